import type { Potential } from "@birkhoff/core";
import { moleculeOf } from "../molecule/molecule.ts";
import { resultPage } from "./result.ts";
import type { StoredResult } from "./subject.ts";

/** The page of a result. The viewer is half a megabyte, so only a page with a movie loads and carries it. */
export async function resultHtml(result: StoredResult, potential?: Potential): Promise<string> {
  const hasMovie = result.trajectories.length > 0 && moleculeOf(result) !== undefined;
  return resultPage(result, potential, hasMovie ? (await import("../viewer/script.ts")).default : undefined);
}
