import type { Start } from "../worker/plane-problem.ts";

export const START: Start = JSON.parse(document.getElementById("start")?.textContent ?? "");
