import binary from "./binary.json" with { type: "json" };
import { Kernels } from "./kernels.ts";

/** Node's typings leave WebAssembly out, and this is all that is used of it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE = 1 << 16;
/** In bytes, as in packages/core/assembly/memory.ts. */
const HEAP = 1 << 18;
/** For fewer numbers than this, setting WebAssembly up takes longer than it saves. */
const LEAST_FOR_SIMD = 2048;

let compiled: object | undefined;
/** Each refusal of a memory costs several full collections, so it is asked for no more. */
let refused = false;

/** The module is a few kilobytes and compiles in a millisecond, so it is loaded on the spot, with no `await`. */
function instantiate(length: number): { heap: Float64Array; kernels: Kernels } | undefined {
  if (refused || typeof WebAssembly === "undefined") return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary.base64), (byte) => byte.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil((HEAP + 8 * length) / PAGE) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { heap: new Float64Array(memory.buffer, HEAP), kernels: exports };
  } catch {
    // There is no SIMD, a page's policy forbids WebAssembly, or a limit on address space leaves it no room.
    refused = true;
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
  /** All that the WebAssembly module exports, if it is in use. */
  simdKernels: object | undefined;
  private reserved = 0;

  constructor(
    length = 0,
    private readonly leastForSimd = LEAST_FOR_SIMD,
  ) {
    this.reserve(length);
  }

  /** Makes the heap at least so long, and keeps what it holds. */
  reserve(length: number): void {
    if (length > this.heap.length) {
      // A memory is replaced and never grown. Growing detaches its buffer, and once any buffer has been
      // detached, V8 checks for that at every use of every typed array, which slows the whole solver.
      const room = Math.max(length, 2 * this.heap.length);
      const simd = room >= this.leastForSimd ? instantiate(room) : undefined;
      const heap = simd?.heap ?? new Float64Array(room);
      heap.set(this.heap.subarray(0, this.reserved));
      this.heap = heap;
      this.kernels = simd?.kernels ?? new Kernels(heap);
      this.simdKernels = simd?.kernels;
    }
    this.reserved = Math.max(this.reserved, length);
  }
}

/** For work that begins and ends within one synchronous call, which no other solve can interrupt. */
export const scratch: Workspace = new Workspace();
