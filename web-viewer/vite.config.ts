import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative URLs, so that the viewer works under a proxy's sub-path.
  base: "./",
  // Nothing is inlined, since the Content-Security-Policy allows no data: URL.
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false }, chunkSizeWarningLimit: 700 },
  worker: { format: "es" },
  server: { proxy: { "/api": { target: process.env.VOXELYARD_URL ?? "http://127.0.0.1:8080", ws: true } } },
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, maxWorkers: 1 },
});
