import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { InvalidInput } from "@birkhoff/core";
import { MEGABYTE } from "../problem/limits.ts";
import { reasonOf } from "./failure.ts";
import { statusOfOpen } from "./status.ts";

const CHUNK_BYTES = 65_536;

/** The characters that Windows-1252 puts at 0x80 to 0x9F, which Node's decoder reads as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** A text file, however it was saved, with `\n` for every line end. The name `-` is standard input. */
export function readText(file: string, mostBytes: number): string {
  const text = readTextIfAny(file, mostBytes);
  if (text !== undefined) return text;
  throw new InvalidInput(`${file} is not a text file. Save it as plain text, in UTF-8.`);
}

/** The same, or nothing for a binary file. */
export function readTextIfAny(file: string, mostBytes: number): string | undefined {
  const text = decodeText(readBytes(file, mostBytes));
  return text.includes("\0") ? undefined : text;
}

/** UTF-8 or UTF-16, with or without a byte-order mark; else Windows-1252. */
export function decodeText(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r?\n|\r/g, "\n");
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return bytes.toString("utf16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const wide = Buffer.allocUnsafe(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    wide.writeUInt16LE(byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, 2 * i);
  }
  return wide.toString("utf16le");
}

/** Reads in chunks, since a pipe or a device has no size to ask for. */
function readBytes(file: string, mostBytes: number): Buffer {
  const chunks: Buffer[] = [];
  let [size, descriptor] = [0, 0];
  try {
    if (file !== "-") descriptor = openSync(file, "r");
    const known = Number(statusOfOpen(descriptor).size);
    if (known > mostBytes) size = known;
    while (size <= mostBytes) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
  } catch (error) {
    throw new InvalidInput(`Cannot read ${file}: ${reasonOf(error)}.`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
  throw new InvalidInput(
    `${file} is past the size limit of ${mostBytes / MEGABYTE} MB for a file of its kind. Check that it is the file you meant.`,
  );
}
