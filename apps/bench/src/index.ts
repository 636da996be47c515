export { type BenchReport, PART_NAMES, runBenchmark } from "./benchmark.ts";
export { benchHtml } from "./page/page.ts";
export { gapsOf } from "./potential/study.ts";
export type { Product } from "./speed/product.ts";
export { paperTable, ratesSummary } from "./tables/rates.ts";
export { speedSummaries } from "./tables/speed.ts";
export { targetsOf } from "./tables/targets.ts";
