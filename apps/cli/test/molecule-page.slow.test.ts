import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, skipped } from "../../../packages/report/test/chromium.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";

/** A proton flies freely between two fixed oxygens 3 Å apart, from 1 Å to 2 Å. */
const frame = (x) => `3\nProperties=species:S:1:pos:R:3:move_mask:L:1\nO 3 3 3 F\nH ${x} 3 3 T\nO 6 3 3 F\n`;
const FILES = {
  "ends.xyz": frame(4) + frame(5),
  "flat.mjs": "export default { dimension: 9, value: () => 7, gradient: (q, out) => out.fill(0) };",
  "problem.json": {
    description: "</script><img src=x>",
    potential: { module: "./flat.mjs" },
    from: "ends.xyz",
    kineticEnergy: 0.02,
  },
};
/** For 1 Å, in fs. */
const TIME = 10.1805057 * Math.sqrt(1.008 / (2 * 0.02));
/** The bond is gone at 1.25 times the covalent radii, 0.66 and 0.31 Å. */
const BREAKS = (1.25 * 0.97 - 1) * TIME;

let cwd = "";
let printed = "";
beforeAll(async () => {
  cwd = folderWith(FILES);
  printed = (await birkhoff(["solve", "problem.json", "-o", "result.json"], { cwd })).stdout;
  await birkhoff(["report", "result.json"], { cwd });
});
const read = (name) => readFileSync(join(cwd, name), "utf8");

test("the terminal, the JSON and the page give the same moments", () => {
  expect(JSON.parse(read("result.json")).trajectories[0].mechanism).toMatchObject({
    bonds: [
      { name: "O1–H2", change: "breaks", time: expect.closeTo(BREAKS, 4) },
      { name: "H2–O3", change: "forms", time: expect.closeTo(TIME - BREAKS, 4) },
    ],
    timeGap: expect.closeTo(TIME - 2 * BREAKS, 4),
  });
  for (const time of [BREAKS, TIME - BREAKS, TIME - 2 * BREAKS])
    for (const text of [printed, read("result.html")]) expect(text).toContain(`${time.toFixed(1)} fs`);
});

test("the page of a formula carries no script", async () => {
  await birkhoff(["solve", join(ROOT, "examples/throw.yaml"), "-o", "throw.html"], { cwd });
  expect(read("throw.html")).not.toContain("<script");
});

describe.skipIf(skipped)("the page of a molecule in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(before = () => undefined) {
    const page = await browser.newPage({ offline: true, viewport: { width: 380, height: 800 } });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
    await page.addInitScript(before);
    await page.goto(pathToFileURL(join(cwd, "result.html")).href);
    const across = async (selector) => {
      const { left, right } = await page
        .locator(selector)
        .first()
        .evaluate((part) => part.getBoundingClientRect().toJSON());
      return (left + right) / 2;
    };
    return { page, faults, across, slider: page.getByRole("slider", { name: "time" }) };
  }

  test("the movie plays, pauses, seeks and turns, and the cursor follows it", async () => {
    const { page, faults, across, slider } = await open();
    expect(await page.title()).toBe("HO2");
    const picture = () => page.locator(".stage canvas").evaluate((canvas) => canvas.toDataURL());
    const atStart = await picture();
    await slider.fill(String(Math.round((1000 * BREAKS) / TIME)));
    expect(await across(".cursor")).toBeCloseTo(await across(".moment"), 0);
    const later = await picture();
    expect(later).not.toBe(atStart);

    const { x, y } = await page.locator(".stage").boundingBox();
    await page.mouse.move(x + 50, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + 120, y + 90, { steps: 3 });
    await page.mouse.up();
    expect(await picture()).not.toBe(later);

    const before = await slider.inputValue();
    await page.getByRole("button", { name: "Play" }).click();
    await expect.poll(() => slider.inputValue(), { timeout: 30_000 }).not.toBe(before);
    await page.getByRole("button", { name: "Pause" }).click();
    const paused = await slider.inputValue();
    await page.waitForTimeout(200);
    expect(await slider.inputValue()).toBe(paused);
    expect([faults, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([[], 380]);
    await page.close();
  });

  test("without WebGL the plots show, with energies from the start", async () => {
    const { page, faults, across, slider } = await open(() => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
    for (const words of ["needs WebGL", "bond length (Å)", "total 0.02 eV"])
      expect(await page.getByText(words).isVisible(), words).toBe(true);
    const start = await across(".cursor");
    await slider.press("End");
    expect([faults, (await across(".cursor")) > start + 200]).toEqual([[], true]);
    await page.close();
  });
});
