import { configDefaults, defineConfig } from "vitest/config";

const SLOW = "test/**/*.slow.test.ts";

// For every package. `--mode quick` leaves the slow files out, `--mode slow` runs only those, and no mode runs all.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? SLOW : "test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "quick" ? [SLOW] : [])],
    passWithNoTests: mode !== "test",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
