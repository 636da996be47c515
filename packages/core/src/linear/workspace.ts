import binary from "./binary.json" with { type: "json" };
import { Kernels } from "./kernels.ts";

/** Node's typings leave WebAssembly out, and this is all that is used of it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: Kernels & { HEAP: { value: number } } };
};

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

const PAGE = 1 << 16;
/** For fewer numbers than this, setting WebAssembly up takes longer than it saves. */
const LEAST_FOR_SIMD = 2048;

let compiled: object | undefined;

/** A few kilobytes, so it compiles in a millisecond and nobody has to wait for it. */
function instantiate(): { memory: Memory; kernels: Kernels; heapAt: number } | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary.base64), (byte) => byte.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: 1 });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { memory, kernels: exports, heapAt: exports.HEAP.value };
  } catch {
    // There is no SIMD, a page's policy forbids WebAssembly, or a limit on address space leaves it no room.
    return undefined;
  }
}

/**
 * An array of numbers and the kernels that work on it: plain ones while it is small, then WebAssembly's.
 * Each workspace has a memory of its own, so it is collected like any object and disturbs no other.
 */
export class Workspace {
  /** `reserve` replaces both of these, so hold neither across a call of it. */
  heap: Float64Array = new Float64Array(0);
  kernels: Kernels = new Kernels(this.heap);
  private simd: ReturnType<typeof instantiate>;

  constructor(
    length = 0,
    private readonly leastForSimd = LEAST_FOR_SIMD,
  ) {
    this.reserve(length);
  }

  /** All that the WebAssembly module exports, if it is in use. */
  get simdKernels(): object | undefined {
    return this.simd?.kernels;
  }

  /** Makes the heap at least so long, and keeps what it holds. */
  reserve(length: number): void {
    const old = this.heap;
    if (length <= old.length) return;
    const wasPlain = !this.simd;
    if (length >= this.leastForSimd) this.simd ??= instantiate();
    if (this.simd) {
      const { memory, kernels, heapAt } = this.simd;
      memory.grow(Math.ceil((heapAt + 8 * length - memory.buffer.byteLength) / PAGE));
      this.heap = new Float64Array(memory.buffer, heapAt);
      this.kernels = kernels;
    } else {
      this.heap = new Float64Array(Math.max(length, Math.ceil(1.5 * old.length)));
      this.kernels = new Kernels(this.heap);
    }
    if (wasPlain) this.heap.set(old);
  }
}

/** For work that begins and ends within one synchronous call, which no other solve can interrupt. */
export const scratch: Workspace = new Workspace();
