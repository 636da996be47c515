import { colourProperties, DARK_CHARTS } from "./colours.ts";
import { type Content, Markup, markup } from "./markup.ts";

const COLOUR_STYLE = `
:root{color-scheme:light dark;${colourProperties("light")}}
@media (prefers-color-scheme:dark){:root{${colourProperties("dark")}}}
${DARK_CHARTS}`;

interface Head {
  readonly title: string;
  /** It may use the colours, as `var(--ink)` and so on. */
  readonly style: string;
  /** What the content security policy allows beside styles. */
  readonly allowed?: string;
}

/** An HTML file, in light and dark. Its policy forbids every request, so it is the same offline. */
export function htmlDocument({ title, style, allowed }: Head, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${allowed && new Markup(`; ${allowed}`)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(COLOUR_STYLE + style)}</style>
</head>
<body>
${body}
</body>
</html>
`.source;
}
