import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "./command.ts";
import { linesMissing, PAGES, runPage } from "./docs.ts";

const proseOf = (name) => readFileSync(join(ROOT, name), "utf8").replace(/```[\s\S]*?```/g, "");

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (name) =>
  [...proseOf(name).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (name) => {
  test("its examples run", () => runPage(name), 300_000);

  test("its links lead to files and headings", () => {
    const links = [
      ...proseOf(name)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!\w+:)([^)\s]+)/g),
    ];
    const broken = links
      .map(([, link]) => link)
      .filter((link) => {
        const [file, anchor] = link.split("#");
        const target = file ? join(dirname(name), file) : name;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
    expect(broken).toEqual([]);
  });

  test("the source files that it names exist", () => {
    const paths = [...proseOf(name).matchAll(/`((?:apps|packages|clients|examples)\/[\w./-]+)`/g)];
    expect(paths.map(([, path]) => path).filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

test("output that differs from the page is noticed", () => {
  const shown = ["flight time 0.39987012", "after 100 evaluations"];
  expect(linesMissing(shown, "flight  time 0.39987013\nafter 250 evaluations")).toEqual([]);
  expect(linesMissing(shown, "flight time 0.41987012\nafter 100 calls")).toEqual(shown);
});
