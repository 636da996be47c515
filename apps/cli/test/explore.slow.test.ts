import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, skipped } from "../../../packages/report/test/chromium.ts";
import { birkhoff, folderWith } from "./command.ts";

const HOSTILE = `</script><script>window.hacked = true</script><!-- <script>`;
const BALL = {
  description: HOSTILE,
  potential: { formula: "g*y", variables: ["x", "y"], parameters: { g: 10 } },
  from: [0, 0],
  to: [2.4, 0],
  energy: 12.5,
  count: 2,
};

/** Of a unit mass thrown from the origin to (x, y): the low way, then the high. */
function throwTimes([x, y], energy, g = 10) {
  const b = 2 * energy - g * y;
  const root = Math.sqrt(b * b - g * g * (x * x + y * y));
  return [b - root, b + root].map((sum) => Math.sqrt(2 * sum) / g);
}

describe.skipIf(skipped)("the live page in Chromium", () => {
  let browser: Browser;
  let page: Page;
  let faults = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function open(problem, { files, ...options } = {}) {
    const cwd = folderWith({ "problem.json": problem ?? {}, ...files });
    await birkhoff(["explore", ...(problem ? ["problem.json"] : []), "--out", "page.html"], { cwd });
    page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 750 }, ...options });
    faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);
    return cwd;
  }
  const soon = (read) => expect.poll(read, { timeout: 60_000 });
  const status = () => page.getByRole("status").textContent();
  const flightTime = async () => Number(/flight time (\S+)/.exec(await status())?.[1]);
  const field = (name) => page.getByRole("spinbutton", { name, exact: true });
  const button = (name) => page.getByRole("button", { name });
  const end = () => Promise.all(["to x", "to y"].map(async (name) => Number(await field(name).inputValue())));
  const centre = async (name) => {
    const { x, y, width, height } = await button(name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const follows = async (energy, way = 0, g = 10) =>
    soon(flightTime).toBeCloseTo(throwTimes(await end(), energy, g)[way], 6);

  test("the mouse, the keys and the sliders move the trajectory as the closed form says", async () => {
    await open(BALL);
    await soon(flightTime).toBeCloseTo(0.6, 6);
    const { x, y } = await centre(/^to:/);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 90, y - 30, { steps: 10 });
    await page.mouse.up();
    const dragged = await end();
    expect([dragged[0] < 2, dragged[1] > 0.1]).toEqual([true, true]);
    await follows(12.5);

    await page.keyboard.press("Shift+ArrowLeft");
    expect(await end()).toEqual([expect.toSatisfy((moved) => moved < dragged[0]), dragged[1]]);
    await follows(12.5);

    await button(/^trajectory 2:.*Morse index 1/).click();
    await page.getByRole("slider", { name: "energy" }).press("PageUp");
    const energy = Number(await field("energy").inputValue());
    expect(energy).toBeGreaterThan(12.5);
    await follows(energy, 1);
    await soon(status).not.toContain("…");
    await follows(energy, 1);

    await button(/^trajectory 1/).click();
    await field("g").fill("8");
    await follows(energy, 0, 8);
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  });

  test("an old answer is gone before the next frame, and the forbidden region is where V > E", async () => {
    await open(BALL);
    await soon(flightTime).toBeCloseTo(0.6, 6);
    const [from, to] = [await centre(/^from:/), await centre(/^to:/)];
    const seen = await field("energy").evaluate(
      async (input, { x, y, pixels }) => {
        input.value = "8";
        input.dispatchEvent(new Event("input"));
        await new Promise(requestAnimationFrame);
        const region = document.querySelector(".forbidden");
        const forbidden = (height) =>
          region.isPointInFill(
            new DOMPoint(x, y - height * pixels).matrixTransform(region.getScreenCTM().inverse()),
          );
        const old = document.querySelectorAll(".trajectory, button.row").length;
        return {
          text: document.querySelector("[role=status]").textContent,
          old,
          at: [0.78, 0.82].map(forbidden),
        };
      },
      { ...from, pixels: (to.x - from.x) / 2.4 },
    );
    expect(seen).toEqual({ text: expect.not.stringMatching(/\d/), old: 0, at: [false, true] });
    await soon(status).toContain("Not found");
  });

  test("a formula gets sliders, a caret under its mistake, and a proof", async () => {
    await open();
    await soon(status).toContain("Solved");
    await page.getByRole("textbox", { name: "formula" }).fill("g*y + * 2");
    await soon(() => page.getByRole("alert").textContent()).toContain("g*y + * 2\n      ^");
    await soon(status).toContain("Invalid");
    await page.getByRole("textbox", { name: "formula" }).fill("g*y");
    const typed = { g: 10, "from x": 0, "from y": 0, "to x": 2.4, "to y": 0, energy: 12.5 };
    for (const [name, value] of Object.entries(typed)) await field(name).fill(String(value));
    await soon(flightTime).toBeCloseTo(0.6, 6);
    await button("Prove").click();
    const [low, high] = /\[(.*), (.*)\]/
      .exec(await page.getByText("An exact solution").first().textContent())
      .slice(1);
    expect([Number(low) <= 0.6, Number(high) >= 0.6]).toEqual([true, true]);
  });

  test("what is saved opens in the command, and a link holds the state but never code", async () => {
    const cwd = await open(BALL);
    await field("energy").fill("15");
    await soon(status).toContain("best found");
    for (const name of ["problem", "result", "picture"]) {
      const [download] = await Promise.all([page.waitForEvent("download"), button(`Save ${name}`).click()]);
      await download.saveAs(join(cwd, download.suggestedFilename()));
    }
    const { json } = await birkhoff(["solve", "problem.json", "--json"], { cwd });
    expect(json.trajectories.map(({ time }) => time)).toEqual(
      throwTimes([2.4, 0], 15).map((t) => expect.closeTo(t, 6)),
    );
    expect((await birkhoff(["prove", "result.json"], { cwd })).code).toBe(0);
    const parsed = await page.evaluate(
      (text) =>
        new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll(".trajectory, .forbidden")
          .length,
      readFileSync(join(cwd, "picture.svg"), "utf8"),
    );
    expect(parsed).toBe(2);

    await page.reload();
    await follows(15);
    const module = "data:text/javascript,self.hacked=true";
    const hash = new URLSearchParams({ problem: JSON.stringify({ ...BALL, potential: { module } }) });
    await page.goto(new URL(`#${hash}`, page.url()).href);
    await page.getByText("The link was not used").waitFor();
    await follows(15);
  });

  test("a plugin is bundled with its imports, and one that hangs does not take the page with it", async () => {
    const files = {
      "weight.mjs": `export const weight = await Promise.resolve((g) => { while (g === 13); return g; }); // ${HOSTILE}`,
      "v.mjs": `import { weight } from "./weight.mjs";
        export default ({ g }) => ({ name: ${JSON.stringify(HOSTILE)}, dimension: 2, variables: ["x", "y"],
          value: (q) => weight(g) * q[1],
          gradient: (q, out) => out.set([0, weight(g)]) });`,
    };
    await open({ ...BALL, potential: { module: "v.mjs", parameters: { g: 10 } } }, { files });
    await soon(flightTime).toBeCloseTo(0.6, 6);
    await field("g").fill("13");
    expect(await status()).toContain("Solving");
    await field("g").fill("9");
    await follows(12.5, 0, 9);
  });

  test("the paper's method shortens the polygon towards the exact length", async () => {
    await open({ potential: "linear-h", from: [-1, 0], to: [1, 0], energy: 0 }, { reducedMotion: "reduce" });
    await button("The paper's method").click();
    const length = async () => Number((await page.getByText(/^length \d/).textContent()).split(" ")[1]);
    expect(await length()).toBe(2);
    await button("Step").click();
    expect(await length()).toBeLessThan(2);
    await page.getByRole("slider", { name: "progress" }).press("End");
    expect(await length()).toBeCloseTo((2 * Math.sin(0.65)) / 0.65, 3);
    expect(await page.getByText(/^bound 2N/).textContent()).toMatch(/= \d/);
  });

  test("on a dark phone it fits, a finger drags an end, and the particle flies", async () => {
    await open(BALL, { viewport: { width: 360, height: 700 }, hasTouch: true, colorScheme: "dark" });
    await soon(flightTime).toBeCloseTo(0.6, 6);
    const { x, y } = await centre(/^to:/);
    const touch = await page.context().newCDPSession(page);
    for (const [type, shift] of [
      ["touchStart", 0],
      ["touchMove", 20],
      ["touchMove", 40],
      ["touchEnd", 40],
    ])
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x - shift, y: y + shift }] });
    await soon(async () => (await end())[1]).toBeLessThan(-0.5);
    await follows(12.5);
    const place = async () => (await page.locator(".particle").boundingBox()).x;
    await soon(place).not.toBe(await place());
    const look = () => [
      document.documentElement.scrollWidth,
      getComputedStyle(document.body).backgroundColor,
    ];
    expect(await page.evaluate(look)).toEqual([360, "rgb(20, 23, 28)"]);
  });
});
