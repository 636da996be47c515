const CLOSING: Readonly<Record<string, string>> = { '"': '"', "'": "'", "{": "}", "[": "]", "“": "”" };
/** A key in quotes, or a bare one, of which dots, slashes and colons are a part. */
const KEY = /(?:"([^"=]{1,80})"|(?<![^\s,;()[\]{}'"])([^\s=,;()[\]{}'"]+))\s*=\s*/g;
/** Truth values that lack their quotes: `pbc=T T F` must not be read as `pbc=T`. */
const BARE_TRUTHS = /(?:(?:true|false|[tf01]),?\s+){1,2}(?:true|false|[tf01])(?!\S)/iy;
/** One word, which ends early in `charge=1,mult=2`. */
const BARE_WORD = /\S*?(?=[,;][a-z_]{1,40}=|\s|$)/iy;

export interface Pair {
  readonly key: string;
  /** Absent where it opens a quote or a bracket that never closes. */
  readonly value?: string;
}

/** The `key=value` pairs of an extended XYZ comment line, and the free text between them. */
export function readPairs(line: string): { pairs: Pair[]; prose: string } {
  const pairs: Pair[] = [];
  const prose: string[] = [];
  // Looking again for a closing mark that is not there would take quadratic time.
  const unclosed = new Set<string>();
  const key = new RegExp(KEY);
  let read = 0;
  for (let match = key.exec(line); match; match = key.exec(line)) {
    prose.push(line.slice(read, match.index));
    const opening = line[key.lastIndex];
    const found = unclosed.has(opening) ? undefined : valueAt(line, key.lastIndex);
    if (found) key.lastIndex = found.end;
    else unclosed.add(opening);
    read = key.lastIndex;
    pairs.push({ key: match[1] ?? match[2], value: found?.value });
  }
  return { pairs, prose: [...prose, line.slice(read)].join(" ").trim() };
}

function valueAt(line: string, start: number): { value: string; end: number } | undefined {
  if (line[start] in CLOSING) {
    const end = closingOf(line, start);
    return end === undefined ? undefined : { value: line.slice(start + 1, end), end: end + 1 };
  }
  BARE_TRUTHS.lastIndex = BARE_WORD.lastIndex = start;
  const [value] = BARE_TRUTHS.exec(line) ?? BARE_WORD.exec(line) ?? [""];
  return { value, end: start + value.length };
}

/** A backslash escapes the character after it. Brackets nest, and may hold quoted text. */
function closingOf(line: string, start: number): number | undefined {
  const [opening, closing] = [line[start], CLOSING[line[start]]];
  const nests = opening === "[" || opening === "{";
  let [depth, inText] = [1, false];
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (nests && line[at] === '"') inText = !inText;
    else if (inText) continue;
    else if (line[at] === closing && --depth === 0) return at;
    else if (nests && line[at] === opening) depth++;
  }
  return undefined;
}
