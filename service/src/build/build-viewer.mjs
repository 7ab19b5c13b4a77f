// Usage: node build-viewer.mjs VIEWER_FOLDER OUTPUT_FOLDER
// Builds the viewer with npm, installing its packages first if they are missing or older than the lock file.
import { execSync } from "node:child_process";
import { cpSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

const [viewer, output] = process.argv.slice(2);

const modified = (file) => statSync(join(viewer, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { cwd: viewer, stdio: "inherit" });

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  run("npm ci --include=dev --no-audit --no-fund");
}
run("npm run build");

// File names carry content hashes, so an earlier build's files would pile up.
rmSync(output, { recursive: true, force: true });
cpSync(join(viewer, "dist"), output, { recursive: true });
