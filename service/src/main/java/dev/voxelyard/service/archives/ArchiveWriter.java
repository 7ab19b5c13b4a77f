package dev.voxelyard.service.archives;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.persistence.format.PieceFormat;
import dev.voxelyard.persistence.world.WorldSnapshot;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.packs.PackImports;
import dev.voxelyard.service.packs.PackLibrary;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an archive: the pieces, then the packs, then the manifest, which counts the pieces and lists the damage. */
final class ArchiveWriter {
    private final ZipOutputStream zip;
    private final Notes damage;
    private long pieces;

    ArchiveWriter(ZipOutputStream zip, Notes damage) {
        this.zip = zip;
        this.damage = damage;
        // Most of the bytes are compressed already.
        zip.setLevel(Deflater.BEST_SPEED);
    }

    WorldHead writePieces(WorldSnapshot snapshot) {
        PieceFormat format = new PieceFormat();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zip));
        try {
            zip.putNextEntry(new ZipEntry(ArchiveManifest.PIECES));
            snapshot.read(piece -> write(out, format.encode(piece)), damage::add);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return snapshot.head();
    }

    void finish(WorldHead head, PackLibrary library, PackImports packs, String server) throws IOException {
        List<PackVersion> versions = head.packs().isEmpty() ? toRun(head.settings(), library) : head.packs();
        for (PackVersion version : versions) {
            packs.stored(version)
                    .ifPresentOrElse(
                            this::write,
                            () -> damage.add("The pack " + Text.quote(version.id()) + " is damaged, and is left out."));
        }
        zip.putNextEntry(new ZipEntry(ArchiveManifest.FILE));
        zip.write(ArchiveManifest.of(head, versions, server, pieces, damage.list())
                .toBytes());
    }

    /** What a world that never opened would run. */
    private List<PackVersion> toRun(WorldSettings settings, PackLibrary library) {
        try {
            return library.resolve(settings.packs(), settings.ownPacks()).versions();
        } catch (ApiException e) {
            damage.add("Its packs are left out. " + e.detail());
            return List.of();
        }
    }

    private void write(DataOutputStream out, byte[] piece) {
        try {
            out.writeInt(piece.length);
            out.write(piece);
            pieces++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Pack pack) {
        for (String path : pack.files().paths()) {
            try (InputStream in = pack.files().open(path).orElseThrow()) {
                zip.putNextEntry(new ZipEntry(ArchiveManifest.PACKS + "/" + pack.id() + "/" + path));
                in.transferTo(zip);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
