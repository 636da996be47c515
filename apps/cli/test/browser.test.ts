import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { DIST, folderWith, ROOT } from "./command.ts";
import { LINEAR_H, LOW_THROW_TIME, THROW } from "./problems.ts";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

/** esbuild refuses an import of Node's when it bundles for a browser. */
async function bundle() {
  const folder = folderWith({
    "node_modules/birkhoff/package.json": readFileSync(join(ROOT, "package.json")),
  });
  symlinkSync(DIST, join(folder, "node_modules/birkhoff/dist"));
  const stdin = {
    contents: 'export { solve } from "birkhoff"; export { refine } from "birkhoff/lattice";',
    resolveDir: folder,
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    platform: "browser",
    globalName: "birkhoff",
    write: false,
  });
  return outputFiles[0].text;
}

test("the package bundles for a browser with nothing of Node's", async () => {
  expect(await bundle()).not.toMatch(/["']node:|\bprocess\.\w|\bBuffer\.\w/);
});

test("the bundle solves and proves in Chromium", async ({ skip }) => {
  skip(!executablePath && !process.env.CI, "Chromium is not installed");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: await bundle() });
    const solve = (problem, options) =>
      page.evaluate(
        async ([p, o]) => JSON.parse(JSON.stringify(await birkhoff.solve(p, o))),
        [problem, options],
      );
    const [low] = (await solve(THROW, { prove: true })).trajectories;
    expect([low.time, low.proof.proved]).toEqual([expect.closeTo(LOW_THROW_TIME, 8), true]);

    const transition = await solve(
      JSON.parse(readFileSync(join(ROOT, "examples/muller-brown.json"), "utf8")),
    );
    // The least action that an angle scan with SciPy's DOP853 finds.
    expect(transition.trajectories[0].action).toBeLessThan(32.63276);

    const moves = await page.evaluate(
      async (problem) => (await birkhoff.refine(problem, { levels: 3 })).levels.map((level) => level.moves),
      LINEAR_H,
    );
    expect(moves).toEqual([0, 7, 11, 27]);

    expect(await solve({ ...THROW, potential: { module: "./v.mjs" } })).toMatchObject({
      status: "invalid",
      message: expect.stringContaining("browser"),
    });
  } finally {
    await browser.close();
  }
});
