import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** CHROMIUM_PATH names the browser; else the first on the PATH is taken; else Playwright's own. */
const chromium =
  process.env.CHROMIUM_PATH ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/service.ts",
  workers: 1,
  reporter: "list",
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: {
    // Software WebGL pays for every pixel.
    viewport: { width: 640, height: 400 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: chromium,
      args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
    },
  },
});
