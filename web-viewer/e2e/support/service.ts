import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writePaintPack } from "./paint-pack";

const JAR = fileURLToPath(new URL("../../../service/target/voxelyard.jar", import.meta.url));
const SIGN_IN_LINK = /(http:\/\/\S+)\/#\/sign-in\/\S+\s/;

/** Starts the real jar on a free port with a scratch data folder, and gives the function that stops it. */
export default async function startService(): Promise<() => Promise<void>> {
  if (!existsSync(JAR)) {
    throw new Error(`${JAR} is missing. Build it with: mvn -DskipTests package`);
  }
  const folder = mkdtempSync(join(tmpdir(), "voxelyard-e2e-"));
  // For a service run by root, PostgreSQL runs as another user, who must be able to reach the folder.
  chmodSync(folder, 0o755);
  writePaintPack(join(folder, "packs", "paint"));
  const token = randomBytes(24).toString("hex");
  // The developer's own settings could point the tests at a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(SPRING|SERVER|VOXELYARD)_/.test(name));
  const service = spawn("java", ["-XX:TieredStopAtLevel=1", "-jar", JAR], {
    cwd: folder,
    env: {
      ...Object.fromEntries(inherited),
      SERVER_PORT: "0",
      VOXELYARD_DATA_DIR: join(folder, "data"),
      VOXELYARD_PACKS_DIR: join(folder, "packs"),
      VOXELYARD_ADMIN_TOKEN: token,
    },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(service, "exit");
  const [link, url] = await new Promise<string[]>((resolve, reject) => {
    let output = "";
    service.stdout.on("data", (chunk) => {
      output += chunk;
      const found = SIGN_IN_LINK.exec(output);
      if (found) {
        resolve(found);
      }
    });
    exited.then(() => reject(new Error(`The service ended as it started:\n${output}`)), reject);
  });
  Object.assign(process.env, { E2E_URL: url, E2E_SIGN_IN_LINK: link.trim(), E2E_TOKEN: token });
  return async () => {
    service.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
}
