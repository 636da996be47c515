import { type Atom, readAtom } from "./atom.ts";
import { guessColumns, unusedColumns, widthOf } from "./columns.ts";
import { speciesOf } from "./elements.ts";
import { type Header, readHeader } from "./header.ts";
import { checkLabels } from "./labels.ts";
import { XYZ_LIMITS } from "./limits.ts";
import { type Line, listed, type Place, quoted, refusal, wordsOf } from "./line.ts";

/** A file that has been decoded. Its name serves only in messages. */
export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface StructureFile extends TextFile {
  /** The frame that was asked for, from 0, or from the end if negative. */
  readonly frame?: number;
  /** Present where the text was converted from another format: what the user should know of that. */
  readonly conversion?: readonly string[];
}

/** The lines of one frame, not yet read. */
export interface FrameText {
  readonly count: Line;
  readonly comment: Line;
  readonly atoms: readonly Line[];
  readonly vectors: readonly Line[];
}

export interface Frame {
  /** The line that holds the count of atoms. */
  readonly place: Place;
  readonly headerPlace: Place;
  readonly header: Header;
  readonly atoms: readonly Atom[];
  /** What was converted, guessed or not used, as sentences that name the file. */
  readonly notes: readonly string[];
}

/** Cuts an XYZ or extended XYZ file into frames, so that only those that are wanted need be read. */
export function splitFrames(file: StructureFile, field: Place["field"]): FrameText[] {
  const lines = filledLines(file, field);
  const frames: FrameText[] = [];
  let line = lines.next().value;
  while (line) {
    const frame = takeLines(line, readCount(line, frames.at(-1)), lines);
    const vectors: Line[] = [];
    // ORCA puts a > between frames.
    for (line = lines.next().value; line && /^(vec\d|>\s*$)/i.test(line.text); line = lines.next().value) {
      if (line.text[0] !== ">") vectors.push(line);
    }
    frames.push({ ...frame, vectors });
  }
  return frames;
}

export function readFrame(text: FrameText, { name, conversion }: StructureFile): Frame {
  const placed = (line: Line): Line => (conversion ? { ...line, line: 0 } : line);
  const comment = placed(text.comment);
  const header = readHeader(comment, text.vectors);
  const lines = text.atoms.map(placed);
  const rows = lines.map((line) => wordsOf(line.text.replace(/\s[#!].*/, "")));
  const { columns, note } = header.columns
    ? { columns: header.columns, note: "" }
    : guessColumns(rows, lines[0]);
  const atoms = rows.map((words, index) => readAtom(words, index, lines[index], columns, header));
  const width = widthOf(columns);
  const surplus = rows.find((words) => words.length > width)?.slice(width);
  const unused = (kind: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`the ${kind}${names.length > 1 ? "s" : ""} ${listed(names.map(quoted))}`] : [];
  const dropped = [
    ...unused("key", header.unusedKeys),
    ...unused("column", unusedColumns(columns)),
    ...(surplus ? [`the unnamed columns after the first ${width} (${quoted(surplus.join(" "))})`] : []),
  ];
  const notes = [
    ...(conversion ?? []),
    ...header.notes,
    note,
    ...checkLabels(atoms, comment, !columns.has("species")),
    dropped.length > 0 && `no use is made of ${dropped.join(", or of ")}`,
  ];
  return {
    place: placed(text.count),
    headerPlace: comment,
    header,
    atoms,
    notes: notes.flatMap((sentence) => (sentence ? [`In ${name}, ${sentence}.`] : [])),
  };
}

/** The lines that are not blank. */
function* filledLines({ name, text }: TextFile, field: Place["field"]): Generator<Line, undefined> {
  // A BOM counts as white space, and so does the mark that DOS puts at the end of a file.
  const filled = new RegExp(`[^\\s${String.fromCharCode(0x1a)}][^\\r\\n]*`, "g");
  let line = 1;
  let counted = 0;
  for (const { 0: content, index } of text.matchAll(filled)) {
    for (; counted < index; counted++) {
      if (text[counted] === "\n" || (text[counted] === "\r" && text[counted + 1] !== "\n")) line++;
    }
    counted += content.length;
    const found = { file: name, field, line, text: content };
    if (content.length > XYZ_LIMITS.lineLength) {
      throw refusal(
        found,
        `the line is longer than ${XYZ_LIMITS.lineLength} characters. Is this an XYZ file?`,
      );
    }
    yield found;
  }
}

/** Even a mistyped one, so that its fault is named and it is not taken for the comment. */
function looksLikeAtom({ text }: Line): boolean {
  const [first, ...rest] = wordsOf(text);
  const numbers = rest.slice(0, 3).filter((word) => /^[+\-−–]?\.?\d/.test(word)).length;
  return !text.replace(/^\w+\(\S*\)/, "").includes("=") && numbers >= (speciesOf(first) ? 2 : 3);
}

function readCount(line: Line, previous: FrameText | undefined): number {
  const count = Number(/^\+?(\d+)(?:\s+(?:atoms?\b|[#!]).*|\s*)$/i.exec(line.text)?.[1]);
  if (count > XYZ_LIMITS.atoms) {
    throw refusal(line, `${count} atoms are past the limit of ${XYZ_LIMITS.atoms}. Use a smaller model.`);
  }
  if (count >= 1) return count;
  if (previous && looksLikeAtom(line)) {
    const { atoms, count: place } = previous;
    throw refusal(
      line,
      `here is atom ${atoms.length + 1}, but line ${place.line} announces ${atoms.length}. Correct that count.`,
    );
  }
  throw refusal(
    line,
    `an XYZ frame starts with its count of atoms, 1 or more, but this is ${quoted(line.text)}.${previous ? "" : " A file of another format needs that format's own extension."}`,
  );
}

function takeLines(
  place: Line,
  count: number,
  lines: Generator<Line, undefined>,
): Omit<FrameText, "vectors"> {
  const next = (read: number): Line => {
    const line = lines.next().value;
    if (line && !/^\d+\s*$/.test(read < 0 ? "" : line.text)) return line;
    const cut = line ? `line ${line.line} starts another frame` : "the file ends";
    throw refusal(
      place,
      `${count} atoms are announced, but ${cut} before atom ${Math.max(read, 0) + 1}. Correct the count, and keep the comment line below it, even if empty.`,
    );
  };
  const first = next(-1);
  const commentIsBlank = first.line > place.line + 1 && looksLikeAtom(first);
  const atoms = commentIsBlank ? [first] : [];
  while (atoms.length < count) atoms.push(next(atoms.length));
  return {
    count: place,
    comment: commentIsBlank ? { ...place, line: place.line + 1, text: "" } : first,
    atoms,
  };
}
