package dev.voxelyard.service.archives;

import dev.voxelyard.content.files.Folder;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.saves.VoxelCoreSave;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an uploaded world as {@link WorldImports} does, short of the database. */
public final class UploadedWorlds {
    private static final Limits LIMITS = Limits.defaults();

    private UploadedWorlds() {}

    public static List<WorldPiece> pieces(Folder top) throws IOException {
        Intake intake = new Intake(LIMITS);
        Optional<Folder.Entry> manifest = Intake.file(top, ArchiveManifest.FILE);
        Source source;
        if (manifest.isPresent()) {
            source = new ArchiveSource(top, intake, new Notes(), "another server");
            ArchiveManifest.parse(intake.text(manifest.get())).settings("sample", List.of());
        } else {
            source = new VoxelCoreSave(top, intake, new Notes());
        }
        source.packs();
        List<WorldPiece> pieces = new ArrayList<>();
        source.read(pieces::add);
        return pieces;
    }
}
