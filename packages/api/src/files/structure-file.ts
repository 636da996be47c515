import { existsSync } from "node:fs";
import { basename } from "node:path";
import { InvalidInput } from "@birkhoff/core";
import { convertWithAse } from "@birkhoff/molecules/formats/convert";
import { formatByContent, formatByName } from "@birkhoff/molecules/formats/names";
import type { StructureFile } from "@birkhoff/molecules/xyz/frames";
import { INPUT_LIMITS } from "../problem/limits.ts";
import { structurePath } from "./paths.ts";
import { readText, readTextIfAny } from "./text.ts";

/** Reads structure files of any format, each once however many of its frames are asked for. */
export function structureReader(directory: string): (typed: string) => StructureFile {
  const read = new Map<string, StructureFile>();
  return (typed) => {
    const { path, frame } = structurePath(directory, typed);
    if (/@-?\d*:[\d:-]*$/.test(path) && !existsSync(path)) {
      throw new InvalidInput(
        `${typed} asks for a range of frames. Pick one, as with @0 or @-1, or give the whole file.`,
      );
    }
    const file = read.get(path) ?? readStructureFile(path);
    read.set(path, file);
    return { ...file, frame };
  };
}

function readStructureFile(name: string): StructureFile {
  if (/\.(gz|bz2|xz|zip)$/i.test(name)) throw new InvalidInput(`${name} is compressed. Unpack it first.`);
  const named = formatByName(basename(name));
  const text = (named === "xyz" ? readText : readTextIfAny)(name, INPUT_LIMITS.structureBytes);
  const format = named ?? (text === undefined ? undefined : formatByContent(text));
  if (format === "xyz") return { name, text: text ?? "" };
  return convertWithAse(
    name,
    format ?? { title: "not an XYZ file, which starts with its count of atoms" },
    text,
  );
}
