import { test } from "vitest";
import { lacks } from "../../../packages/molecules/test/programs.ts";
import { blocksOf, PAGES, runPage } from "./docs.ts";

const pages = PAGES.filter((name) => blocksOf(name).some(({ slow, manual }) => slow && !manual));

test.skipIf(lacks("ASE", "xtb")).each(pages)(
  "the slow examples of %s run",
  (name) => runPage(name, { slowToo: true }),
  900_000,
);
