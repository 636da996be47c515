/// <reference path="../../../../packages/report/src/page/bundled.d.ts" />
import { htmlDocument } from "@birkhoff/report/page/document";
import { markup } from "@birkhoff/report/page/markup";
import { dataElement, scriptElement } from "@birkhoff/report/page/script";
import pageScript from "../page/main.tsx?script";
import workerScript from "../worker/main.ts?script";
import type { PlaneProblem, Start } from "../worker/plane-problem.ts";
import { STYLE } from "./style.ts";

/** Formulas are compiled to functions and to WebAssembly, which needs `unsafe-eval`. */
const ALLOWED = "script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** The live page as one file. `plugin` is the code of the problem's module, from `bundlePlugin`. */
export function livePage(problem?: PlaneProblem, plugin: string = ""): string {
  const start: Start = { problem, worker: `${plugin}\n${workerScript}` };
  return htmlDocument({ title: "birkhoff explore", style: STYLE, allowed: ALLOWED }, [
    markup`<noscript>This page runs the solver in your browser, and so needs JavaScript.</noscript>\n`,
    dataElement("start", start),
    scriptElement(pageScript),
  ]);
}
