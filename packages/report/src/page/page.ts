import { type Drawing, svgOf } from "../chart/drawing.ts";
import { htmlDocument } from "./document.ts";
import { type Content, type Markup, markup } from "./markup.ts";
import { scriptElement } from "./script.ts";

export interface Figure {
  readonly title: string;
  readonly drawing: Drawing;
  readonly caption?: string;
}

const STYLE = `
body{margin:0 auto;padding:1.5rem 1rem 3rem;max-width:64rem;background:var(--paper);color:var(--ink);
  font:1rem/1.5 system-ui,sans-serif;overflow-wrap:anywhere}
h1{font-size:1.7rem;line-height:1.2;margin:0 0 .5rem}
h2{font-size:1.3rem;margin:2.2rem 0 .5rem;padding-top:1rem;border-top:1px solid var(--rule)}
h3{font-size:1.05rem;margin:1.6rem 0 .4rem}
p,ul{margin:.5rem 0;max-width:48rem}
a{color:var(--well)}
code{font:.9em ui-monospace,monospace;white-space:pre-wrap}
.columns{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,22rem),1fr));gap:1.2rem 2.5rem;margin:1rem 0}
.columns>*{min-width:0}
.pile>*+*{margin-top:1.4rem}
figure{margin:0}
figure>svg{display:block;width:100%;max-width:34rem;height:auto}
figure>b,.columns h3{display:block;margin:0 0 .3rem;font-size:1rem}
figcaption,.aside{font-size:.875rem;color:var(--faint)}
.scroll{overflow-x:auto;margin:.6rem 0}
table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums;overflow-wrap:normal}
th,td{padding:.3rem .5rem;text-align:right;border-bottom:1px solid var(--rule);white-space:nowrap}
th{color:var(--faint);font-weight:600;white-space:normal;vertical-align:bottom}
.words{text-align:left;white-space:normal}
tr>:first-child{padding-left:0}
dl{display:grid;grid-template-columns:fit-content(40%) minmax(0,1fr);gap:.3rem 1.2rem;margin:.6rem 0}
dt{color:var(--faint)}
dd{margin:0}
details{border-top:1px solid var(--rule);margin-top:.7rem;padding-top:.7rem}
summary{cursor:pointer;font-weight:600}
.good,.bad{font-weight:600;white-space:nowrap}
.good{color:var(--good)}
.bad{color:var(--bad)}
.message{padding:.6rem .9rem;border-left:4px solid var(--bad);background:var(--shade);white-space:pre-line}
`;

interface Extras {
  /** The title, set with more care. */
  readonly heading?: Content;
  readonly style?: string;
  readonly script?: string;
}

/** A whole page, in which no script may run unless it is given one. */
export function page(
  title: string,
  body: Content,
  { heading = title, style = "", script }: Extras = {},
): string {
  return htmlDocument({ title, style: STYLE + style, allowed: script && "script-src 'unsafe-inline'" }, [
    markup`<h1>${heading}</h1>\n`,
    body,
    script && scriptElement(script),
  ]);
}

/** Side by side where there is room, and one under another on a phone. */
export function columns(...parts: readonly Content[]): Markup {
  return markup`<div class="columns">${parts}</div>\n`;
}

export function figure({ title, drawing, caption }: Figure): Markup {
  const words = caption && markup`<figcaption>${caption}</figcaption>`;
  return markup`<figure><b>${title}</b>${svgOf(drawing, title)}${words}</figure>\n`;
}

/** Columns of numbers are set to the right, and all others to the left. */
export function table(header: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const numeric = (cell: Content): boolean => typeof cell !== "object" && !/^\p{L}/u.test(String(cell ?? ""));
  const kinds = header.map((_, i) => !rows.every((row) => numeric(row[i])) && markup` class="words"`);
  const head = header.map((name, i) => markup`<th${kinds[i]}>${name}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, i) => markup`<td${kinds[i]}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>\n`;
}

/** Names beside their values. A name with no value is left out. */
export function facts(entries: readonly (readonly [name: string, value: Content])[]): Markup {
  const given = entries.filter(([, value]) => value !== undefined && value !== false);
  return markup`<dl>${given.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>\n`;
}

export function verdict(good: boolean, words: string): Markup {
  return markup`<span class="${good ? "good" : "bad"}">${words}</span>`;
}
