package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.ExportType;
import dev.voxelyard.protocol.api.ImportResult;
import java.nio.file.Path;
import java.util.Locale;

/** Files into and out of a world. They are streamed, and a download replaces its target only when it is whole. */
public final class FilesClient {
    private final Routes routes;

    FilesClient(Routes routes) {
        this.routes = routes;
    }

    /** Imports a {@code .vox} or a {@code .schem}, all or nothing, with its lowest corner at a cell. */
    public ImportResult importFile(Path file, Pos at) {
        return importFile(file, at, 0);
    }

    /** Imports one frame of an animated {@code .vox}. */
    public ImportResult importFile(Path file, Pos at, int frame) {
        return routes.send(upload(file, at, frame)).as(ImportResult.class);
    }

    /** What {@link #importFile} would do. */
    public ImportResult previewImport(Path file, Pos at, int frame) {
        return routes.send(upload(file, at, frame).query("dryRun", true)).as(ImportResult.class);
    }

    public void export(CellBox box, ExportType type, Path target) {
        routes.transport()
                .download(
                        routes.query("/export")
                                .query("format", type.name().toLowerCase(Locale.ROOT))
                                .box(box),
                        target);
    }

    /**
     * Saves the whole world as a zip, for {@link WorldsClient#importArchive}.
     *
     * @return how many damaged parts of the world the archive lacks
     */
    public long archive(Path target) {
        return routes.transport()
                .download(routes.query("/archive"), target)
                .header("Voxelyard-Damaged")
                .map(Long::parseLong)
                .orElse(0L);
    }

    private RestRequest upload(Path file, Pos at, int frame) {
        return routes.request("POST", "/imports")
                .query("at", at)
                .query("frame", frame)
                .file(file);
    }
}
