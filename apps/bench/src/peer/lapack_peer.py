"""Times LAPACK's banded factorisations, for lapack.ts. Answers one JSON request a line."""

import json
import sys
import time
from typing import Any

import numpy as np
import scipy
from numpy.typing import NDArray
from scipy.linalg import lapack


def time_factorisation(request: dict[str, Any]) -> float:
    """The least seconds for a banded Cholesky factorisation, real or complex, within the time allowed."""
    size, width = request["size"], request["width"]
    factor, kind = (lapack.zpbtrf, complex) if request["damped"] else (lapack.dpbtrf, float)
    band: NDArray[Any] = np.random.default_rng(0).uniform(-0.5, 0.5, (width + 1, size)).astype(kind)
    band[0] = 2 * width
    end = time.perf_counter() + request["seconds"]
    times: list[float] = []
    while len(times) < 3 or time.perf_counter() < end:
        work = np.array(band, order="F")
        start = time.perf_counter()
        _, info = factor(work, lower=1, overwrite_ab=1)
        times.append(time.perf_counter() - start)
        if info != 0:
            raise RuntimeError(f"LAPACK's factorisation failed with code {info}")
    return min(times)


if __name__ == "__main__":
    print(json.dumps({"scipy": scipy.__version__}), flush=True)
    for line in sys.stdin:
        print(json.dumps(time_factorisation(json.loads(line))), flush=True)
