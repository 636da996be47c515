import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { resultSvg, scanHtml, scanSvg } from "../src/index.ts";
import { resultPage } from "../src/result/result.ts";
import { launchChromium, skipped } from "./chromium.ts";
import { oscillators, throws } from "./results.ts";

const HOSTILE = `</style></title></text><script>alert(1)</script><img src="x">&amp;'\u0000\ud800]]>`;

function hostileResult() {
  const { result } = throws();
  const proof = { proved: true, time: [0.5, 0.7], distance: 1e-9, statement: HOSTILE };
  return {
    ...result,
    status: "interrupted",
    message: HOSTILE,
    variables: [HOSTILE, "<b>y</b>"],
    units: { length: "<i>", energy: "<u>", time: '"><s>' },
    notes: [HOSTILE],
    tried: [{ source: HOSTILE, guesses: 1, converged: 1 }],
    problem: { description: HOSTILE, potential: { formula: HOSTILE, parameters: { [HOSTILE]: 1 } } },
    trajectories: result.trajectories.map((one) => ({ ...one, source: HOSTILE, proof })),
  };
}

const HOSTILE_SCAN = {
  name: HOSTILE,
  units: { energy: "<u>", time: "<s>" },
  rows: [
    { energy: 1, status: HOSTILE, message: HOSTILE },
    { energy: 2, status: "solved", time: 1, action: 2, morseIndex: 0 },
  ],
};

describe.skipIf(skipped)("in Chromium", { timeout: 120_000 }, () => {
  let browser: Browser;
  let page: Page;
  const requests = [];
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ offline: true, viewport: { width: 360, height: 700 } });
    page.on("request", (request) => requests.push(request.url()));
  }, 120_000);
  afterAll(() => browser?.close(), 120_000);

  test("the forbidden region and the marks lie where the closed form puts them", async () => {
    const { result, potential } = throws();
    await page.setContent(resultPage(result, potential));
    const drawn = await page.evaluate(() => {
      const path = document.querySelector(".trajectory path");
      const [start, end] = [0, path.getTotalLength()].map((length) => path.getPointAtLength(length));
      const pixels = (end.x - start.x) / 2.4;
      const region = document.querySelector(".forbidden path");
      const forbidden = (y) => region.isPointInFill(new DOMPoint(start.x + pixels, start.y - y * pixels));
      const marks = [...document.querySelectorAll(".equal-times")].map((group) =>
        [...group.querySelectorAll("circle")].map((dot) => (dot.cx.baseVal.value - start.x) / pixels),
      );
      return { forbidden: [0, 1.23, 1.27, 1.7].map(forbidden), marks, text: document.body.textContent };
    });
    expect(drawn.forbidden).toEqual([false, false, true, true]);
    expect(drawn.text).toContain("marks every 0.02 s");
    const expected = (speed, count) =>
      Array.from({ length: count }, (_, k) => expect.closeTo(speed * 0.02 * (k + 1), 2));
    expect(drawn.marks).toEqual([expected(3, 40), expected(4, 30)]);
  });

  test.each([
    ["a plane", () => resultPage(throws().result, throws().potential)],
    ["nanometres in SI", () => resultPage(throws(1e-9).result, throws(1e-9).potential)],
    ["a line", () => resultPage(oscillators(["x"]), { dimension: 1, value: ([x]) => (x * x) / 2 })],
    ["many coordinates", () => resultPage(oscillators(Array.from({ length: 100 }, (_, k) => `q${k}`)))],
    ["long names", () => resultPage(hostileResult())],
  ])("%s fits a phone, offline, with every label whole and large enough", async (_, html) => {
    await page.setContent(html());
    const seen = await page.evaluate(() => {
      const labels = [...document.querySelectorAll("svg text")].filter((text) => text.checkVisibility());
      const cut = labels.filter((text) => {
        const [inner, outer] = [text, text.closest("svg")].map((element) => element.getBoundingClientRect());
        return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.height < 10;
      });
      const { scrollWidth } = document.documentElement;
      return { labels: labels.length, cut: cut.map((text) => text.textContent), scrollWidth };
    });
    expect(seen.labels).toBeGreaterThan(20);
    expect(seen).toMatchObject({ cut: [], scrollWidth: 360 });
    expect(requests).toEqual([]);
  });

  test.each(["light", "dark"])("text and lines stand out on a %s page", async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await page.setContent(resultPage(throws().result, throws().potential));
    const [paper, ...inks] = await page.evaluate(() => {
      const styles = (selector, key) =>
        [...document.querySelectorAll(selector)].map((element) => getComputedStyle(element)[key]);
      const inks = [
        styles("p, dt, td, .good", "color"),
        styles("text", "fill"),
        styles(".trajectory path", "stroke"),
      ];
      return [...styles("body", "backgroundColor"), ...new Set(inks.flat())];
    });
    // Relative luminance and contrast as WCAG 2 defines them.
    const luminance = (colour) => {
      const [r, g, b] = colour.match(/\d+/g).map((byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    expect(luminance(paper) > 0.5).toBe(colorScheme === "light");
    const contrasts = inks.map((ink) => Math.exp(Math.abs(Math.log(luminance(ink) / luminance(paper)))));
    expect(inks.length).toBeGreaterThan(4);
    expect(Math.min(...contrasts)).toBeGreaterThan(4.4);
  });

  test.each([
    ["a result page", "text/html", () => resultPage(hostileResult(), throws().potential)],
    ["a result picture", "image/svg+xml", () => resultSvg(hostileResult(), throws().potential)],
    ["a scan page", "text/html", () => scanHtml(HOSTILE_SCAN)],
    ["a scan picture", "image/svg+xml", () => scanSvg(HOSTILE_SCAN)],
  ])("hostile names stay text in %s", async (_, type, source) => {
    const seen = await page.evaluate(
      ([source, type]) => {
        const parsed = new DOMParser().parseFromString(source, type);
        const strays = parsed.querySelectorAll("script, img, i, u, s, text b, parsererror");
        return {
          strays: [...strays].map((stray) => stray.outerHTML),
          text: parsed.documentElement.textContent,
        };
      },
      [source(), type],
    );
    expect(seen.strays).toEqual([]);
    expect(seen.text).toContain(`<script>alert(1)</script><img src="x">&amp;'`);
  });
});
