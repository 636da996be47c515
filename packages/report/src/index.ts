export { type Series, seriesChart } from "./chart/series.ts";
export { COLOURS, SERIES_COLOURS } from "./page/colours.ts";
export { type Content, markup } from "./page/markup.ts";
export { digits, headed, measured } from "./page/numbers.ts";
export { columns, facts, figure, page, table, verdict } from "./page/page.ts";
export { resultHtml } from "./result/html.ts";
export { resultSvg } from "./result/result.ts";
export { type Scan, scanHtml, scanSvg } from "./scan.ts";
