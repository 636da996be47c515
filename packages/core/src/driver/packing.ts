// Numbers in a checkpoint, as little-endian doubles in Base64: exact, and half the size of their digits.

/** The most arguments that are safe in one call. */
const CHUNK = 8192;

export function pack(numbers: readonly number[]): string {
  const bytes = new Uint8Array(8 * numbers.length);
  const view = new DataView(bytes.buffer);
  for (let i = 0; i < numbers.length; i++) view.setFloat64(8 * i, numbers[i], true);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  }
  return btoa(text);
}

export function unpack(packed: string): number[] {
  const text = atob(packed);
  const view = new DataView(new ArrayBuffer(text.length));
  for (let at = 0; at < text.length; at++) view.setUint8(at, text.charCodeAt(at));
  return Array.from({ length: text.length / 8 }, (_, i) => view.getFloat64(8 * i, true));
}
