import fc from "fast-check";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { axisOf, padded } from "../src/chart/axis.ts";
import { resultSvg, scanHtml } from "../src/index.ts";
import { resultPage } from "../src/result/result.ts";
import { oscillators, sampled, solved, throws } from "./results.ts";

function opened(html) {
  const { document } = parseHTML(html);
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return { texts, text: document.body.textContent, count: (selector) => texts(selector).length };
}

describe("pictures", { timeout: 60_000 }, () => {
  test("axes have names and units, with a power of ten where the numbers are small", () => {
    const { result, potential } = throws(1e-6);
    expect(opened(resultPage(result, potential)).texts("text")).toEqual(
      expect.arrayContaining([
        "x (10⁻⁶ m)",
        "time (s)",
        "kinetic energy (J)",
        "potential V (J)",
        "from",
        "to",
      ]),
    );
  });

  test("ticks are short, distinct and true at any size and offset", () => {
    const size = fc.double({ min: -40, max: 40, noNaN: true }).map((power) => 10 ** power);
    const offset = fc.tuple(fc.double({ min: -2, max: 9, noNaN: true }), fc.constantFrom(-1, 1));
    const truthful = (width, [power, sign]) => {
      const low = sign * width * 10 ** power;
      const { ticks, format, label } = axisOf({ name: "x" }, padded([low, low + width], 0.05), 5);
      const [, side, shift = 0, raised = "⁰"] = /^x(?: ([+−]) (\S+))?(?: \(10(.+)\))?$/.exec(label);
      const exponent = [...raised].map((digit) => "0123456789-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(digit)]).join("");
      expect(ticks.length).toBeGreaterThan(2);
      for (const tick of ticks) {
        const read = format(tick).replace("−", "-") * 10 ** exponent + (side === "+" ? -shift : +shift);
        expect(Math.abs(read - tick)).toBeLessThan(1e-4 * width);
        expect(format(tick).length).toBeLessThan(7);
      }
    };
    fc.assert(fc.property(size, offset, truthful), { seed: 1, numRuns: 500 });
  });

  test("of a hundred coordinates, the six that move most are named and the rest are one band", () => {
    const page = opened(resultPage(oscillators(Array.from({ length: 100 }, (_, k) => `q${k + 1}`))));
    const named = new Set(page.texts("text").filter((text) => /^q\d+$/.test(text)));
    expect([...named].sort()).toEqual(["q100", "q95", "q96", "q97", "q98", "q99"]);
    expect(page.text).toContain("range of 94 more");
  });

  test("a molecule shows a path for each atom", () => {
    const names = ["N1", "H2", "H3", "H4"].flatMap((atom) => [..."xyz"].map((axis) => `${atom}.${axis}`));
    const page = opened(resultPage(oscillators(names)));
    expect(page.count(".trajectory")).toBe(4);
    expect(page.texts("text")).toEqual(expect.arrayContaining(["N1", "H4"]));
  });

  test("a barrier, a gap, a fixed time and an estimated index are all stated", () => {
    const [low, high] = throws().result.trajectories;
    const trajectories = [
      { ...low, energy: 12.5, gap: [0, 0.05], morseIndex: 3, morseIndexEstimated: true },
      { ...high, energy: 17.25 },
    ];
    const problem = { potential: { name: "throw" }, from: [0, 0], to: [2.45, 0], time: 0.6 };
    const barrier = { height: 2.5, positions: [1, 0.25] };
    const page = opened(resultPage(solved(12.5, trajectories, { problem, barrier })));
    for (const words of [
      "fixed at 0.6",
      "barrier is 2.5",
      "0.05 at to",
      "3 (estimate)",
      "rising ∫ (K − V) dt",
    ])
      expect(page.text).toContain(words);
    expect(page.texts("td, text")).toEqual(expect.arrayContaining(["17.25", "saddle"]));
  });

  test("a molecule from before results held their structure gets its formula, bonds and barrier", () => {
    const transfer = sampled(100, (t) => [
      [0, 0, 0, 1 + t / 100, 0, 0, 3, 0, 0],
      [0, 0, 0, 0.01, 0, 0, 0, 0, 0],
      -69.5,
    ]);
    const variables = ["O1", "H2", "O3"].flatMap((atom) => [..."xyz"].map((axis) => `${atom}.${axis}`));
    const problem = { potential: { engine: "xtb" }, from: "ends.xyz", kineticEnergy: 1 };
    const barrier = { height: 0.4, positions: transfer.positions[50] };
    const page = opened(resultPage(solved(-69, [transfer], { variables, problem, barrier })));
    expect(page.texts("h1")).toEqual(["HO2"]);
    expect(page.texts("text")).toEqual(
      expect.arrayContaining(["O1–H2 breaks", "barrier 0.4 eV", "total 1 eV"]),
    );
    expect(page.text).toContain("57.5 fs from the first change");
  });

  test("the evidence and the proof are shown, and a bound is never rounded down", () => {
    const [low, high] = throws().result.trajectories;
    const time = [0.5999999999999871, 0.6000000000000132];
    const trajectories = [
      { ...low, proof: { proved: true, time, distance: 1.04e-9, statement: "It exists." } },
      {
        ...high,
        evidence: { ...high.evidence, checkMiss: 1 },
        proof: { proved: false, reason: "Too wide." },
      },
    ];
    const page = opened(resultPage(solved(12.5, trajectories)));
    for (const words of [
      "1.2e-9",
      "3.4e-11",
      "5.6e-10",
      time.join(", "),
      "at most 1.1e-9",
      "Not proved. Too wide.",
    ]) {
      expect(page.text).toContain(words);
    }
    expect(page.texts("td .bad")).toEqual(["✗"]);
  });

  test("a result with no trajectory shows its message, the ends and the forbidden region", () => {
    const { potential } = throws();
    const problem = { potential: { name: "throw" }, from: [0, 0], to: [2.4, 0] };
    const result = { ...solved(5, []), status: "not-found", message: "Too far to throw.", problem };
    const page = opened(resultPage(result, potential));
    expect([page.count(".forbidden"), page.count(".trajectory")]).toEqual([1, 0]);
    expect(page.texts("text")).toEqual(expect.arrayContaining(["from", "to"]));
    expect(page.text).toContain("Too far to throw.");
    expect(resultSvg({ ...result, problem: undefined, energy: undefined })).toContain("Too far to throw.");
  });

  test.each([
    ["is flat", () => 0],
    ["is nowhere defined", () => Number.NaN],
    ["is singular", ([x, y]) => -1 / Math.hypot(x - 1, y)],
    ["overflows", ([x]) => -Math.exp(900 * x)],
    ["throws off the path", ([, y]) => (y < 0 ? [].missing.value : y)],
  ])("a potential that %s is still drawn", (_, value) => {
    const { result, potential } = throws();
    const svg = resultSvg(result, { ...potential, value });
    expect(svg).toContain('class="trajectory"');
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });

  test("a straight path along an axis has room about it", () => {
    const line = sampled(1, (t) => [[t, 1e-17 * Math.sin(40 * t)], [1, 0], 0]);
    const svg = resultSvg(solved(0.5, [line]));
    expect(svg).not.toMatch(/NaN|10⁻/);
  });

  test("a hundred thousand samples make a small page", () => {
    expect(resultPage(oscillators(["x", "y"], 100_000)).length).toBeLessThan(250_000);
  });

  test("a scan breaks its lines where the Morse index changes, and marks its gaps", () => {
    const rows = [3, 3, 2, 2, undefined, 2].map((morseIndex, energy) =>
      morseIndex
        ? { energy, status: "solved", time: 1 / (1 + energy), action: energy, morseIndex }
        : { energy, status: "not-found" },
    );
    const html = scanHtml({ name: "scan", rows });
    const { document } = parseHTML(html);
    const line = document.querySelector('[aria-label="line"] path').getAttribute("d");
    expect(line.match(/M/g)).toHaveLength(3);
    expect(opened(html).text).toMatch(/Solved at 5 of 6 energies.*none found/s);
  });
});
