/// <reference path="../../../../packages/report/src/page/bundled.d.ts" />
import { colourProperties, DARK_CHARTS } from "@birkhoff/report/page/colours";
import { Markup, markup } from "@birkhoff/report/page/markup";
import { dataElement, scriptElement } from "@birkhoff/report/page/script";
import pageScript from "../page/main.tsx?script";
import workerScript from "../worker/main.ts?script";
import type { PlaneProblem, Start } from "../worker/plane-problem.ts";
import { STYLE } from "./style.ts";

/** No request of any kind is allowed. Formulas are compiled to functions, which needs `unsafe-eval`. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** The live page as one file. `plugin` is the code of the problem's module, from `bundlePlugin`. */
export function livePage(problem?: PlaneProblem, plugin: string = ""): string {
  const start: Start = { problem, worker: `${plugin}\n${workerScript}` };
  const colours = `:root{color-scheme:light dark;${colourProperties("light")}}
@media (prefers-color-scheme:dark){:root{${colourProperties("dark")}}}${DARK_CHARTS}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>birkhoff explore</title>
<style>${new Markup(colours + STYLE)}</style>
</head>
<body>
<noscript>This page runs the solver in your browser, and so needs JavaScript.</noscript>
${dataElement("start", start)}${scriptElement(pageScript)}</body>
</html>
`.source;
}
