import type { Workspace } from "../tools/workspace";
import { watchDrops } from "../ui/drop";

/** Offers the export to all, and the import to a builder. */
export function mountExchange(space: Workspace, mayBuild: boolean): void {
  const openImport = (file?: File) =>
    space.attempt(import("./import-panel").then(({ ImportPanel }) => new ImportPanel(space, file)));
  if (mayBuild) {
    space.addTool("Import", "KeyO", "O", () => openImport());
    watchDrops("Drop a .vox or .schem file to place it", openImport, space.signal);
  } else {
    const refusal = "Sign in as a builder to import a file.";
    watchDrops(refusal, () => space.tell(refusal), space.signal);
  }
  space.addTool("Export", "KeyK", "K", () =>
    space.attempt(import("./export-panel").then(({ openExport }) => openExport(space))),
  );
}
