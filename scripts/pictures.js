// Makes the two pictures of the README from the built command. It needs Chromium, and xtb for the reaction.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const PICTURES = {
  explore: {
    words: ["explore"],
    viewport: { width: 1180, height: 660 },
    async pose(page) {
      await page.getByText("The best found").waitFor();
      await page.getByRole("button", { name: "Prove" }).click();
      await page.getByText("Proved.").waitFor();
      await page.locator(".particle").evaluate((particle) => {
        const [flight] = particle.getAnimations();
        flight.pause();
        flight.currentTime = 0.55 * flight.effect.getTiming().duration;
      });
    },
  },
  reaction: {
    words: ["solve", "examples/reactions/claisen/problem.json", "--no-checkpoint"],
    viewport: { width: 1060, height: 858 },
    async pose(page) {
      const [first, second] = await page.locator(".moment").all();
      const [a, b] = [await first.boundingBox(), await second.boundingBox()];
      await page.mouse.click((a.x + b.x + b.width) / 2, a.y);
    },
  },
};

const folder = mkdtempSync(join(tmpdir(), "birkhoff-pictures-"));
const executablePath = process.env.CHROMIUM || execSync("command -v chromium", { encoding: "utf8" }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-background-networking", "--enable-unsafe-swiftshader"],
});
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES)) {
    const { words, viewport, pose } = PICTURES[name];
    const file = join(folder, `${name}.html`);
    execFileSync(process.execPath, ["dist/cli.js", ...words, "--out", file]);
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.25 });
    await page.goto(pathToFileURL(file).href);
    await pose(page);
    // Playwright's own screenshots cannot be WebP, which is a quarter of the size.
    const session = await page.context().newCDPSession(page);
    const clip = { x: 0, y: 0, ...viewport, scale: 1.25 };
    const { data } = await session.send("Page.captureScreenshot", { format: "webp", quality: 70, clip });
    writeFileSync(`docs/${name}.webp`, Buffer.from(data, "base64"));
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
