import { Markup, markup } from "./markup.ts";

/** Our own code. In a script, `</script` and `<!--` can stand only in strings and patterns, where `\x3C` is `<`. */
export function scriptElement(code: string): Markup {
  return new Markup(`<script>${code.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>\n`);
}

/** Data for a script to read. It is never run. */
export function dataElement(id: string, data: unknown): Markup {
  const json = new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
  return markup`<script type="application/json" id="${id}">${json}</script>\n`;
}
