import { spawnSync } from "node:child_process";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM || spawnSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).stdout?.trim();

export const skipped = !executablePath && !process.env.CI;
if (skipped) console.warn("Skipping tests that need Chromium, which is not installed.");

/** WebGL is drawn in software, so that no graphics card is needed. */
export function launchChromium() {
  const args = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-gpu",
    "--enable-unsafe-swiftshader",
  ];
  return chromium.launch({ executablePath, args });
}
