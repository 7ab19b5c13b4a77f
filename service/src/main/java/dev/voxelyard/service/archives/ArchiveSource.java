package dev.voxelyard.service.archives;

import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.player.ImportedPlayers;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.persistence.format.PieceFormat;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.packs.PackLibrary;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads what {@link ArchiveWriter} wrote, in this release or an earlier one. */
final class ArchiveSource implements Source {
    private final Folder top;
    private final Intake intake;
    private final ArchiveManifest manifest;
    private final boolean isForeign;
    private final List<Pack> packs = new ArrayList<>();

    ArchiveSource(Folder top, Intake intake, Notes notes, String server) throws IOException {
        this.top = top;
        this.intake = intake;
        this.manifest = ArchiveManifest.parse(intake.text(file(ArchiveManifest.FILE)));
        this.isForeign = !manifest.server().equals(server);
        manifest.damage().forEach(notes::add);
        Optional<Folder> shelf = Intake.folder(top, ArchiveManifest.PACKS);
        for (PackVersion version : manifest.versions()) {
            Optional<Folder> folder = shelf.isEmpty() ? shelf : Intake.folder(shelf.get(), version.id());
            // Only an archive that tells of damage may lack a pack.
            if (folder.isPresent() || manifest.damage().isEmpty()) {
                List<Pack> found = folder.isEmpty()
                        ? List.of()
                        : intake.packs(folder.get()).packs();
                if (found.size() != 1 || !found.get(0).packVersion().equals(version)) {
                    throw new IOException("The pack '" + version.id() + "' is missing, or does not match its hash");
                }
                packs.add(found.get(0));
            }
        }
    }

    @Override
    public List<Pack> packs() {
        return packs;
    }

    @Override
    public WorldHead head(String name, PackLibrary library, List<PackVersion> own) throws IOException {
        List<PackVersion> versions = manifest.versions();
        if (versions.isEmpty() || packs.size() < versions.size()) {
            versions = library.resolve(manifest.packs(), own).versions();
        }
        return new WorldHead(
                manifest.settings(name, own),
                manifest.revision(),
                manifest.checkpointRevision(),
                manifest.blockNames(),
                manifest.opened() ? versions : List.of());
    }

    @Override
    public void read(Consumer<WorldPiece> pieces) throws IOException {
        Folder.Entry file = file(ArchiveManifest.PIECES);
        intake.limits().check(Limit.WORLD_BYTES, file.size(), "Unpacked, the archive");
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(file.opener().open()))) {
            long left = file.size();
            for (long count = 0; count < manifest.pieces(); count++) {
                int length = in.readInt();
                left -= Integer.BYTES + (long) length;
                if (length < 0 || left < 0) {
                    throw new EOFException();
                }
                intake.take(length);
                WorldPiece piece = decode(in.readNBytes(length));
                pieces.accept(isForeign ? disowned(piece) : piece);
            }
            // At the end, the zip's own checksum is compared.
            if (in.read() >= 0) {
                throw new IOException("it holds more than its " + manifest.pieces() + " pieces");
            }
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "it ends early" : e.getMessage();
            throw new IOException("'" + file.name() + "' cannot be read: " + cause, e);
        }
    }

    private WorldPiece decode(byte[] bytes) throws IOException {
        try {
            return PieceFormat.decode(bytes, intake::take);
        } catch (ApiException pastLimit) {
            throw pastLimit;
        } catch (RuntimeException e) {
            String cause = Objects.requireNonNullElse(e.getMessage(), "a piece ends early");
            throw new IOException(cause.replace(" of world 0", ""), e);
        }
    }

    private static WorldPiece disowned(WorldPiece piece) {
        if (piece instanceof WorldPiece.OfRecord record) {
            return new WorldPiece.OfRecord(record.key(), ImportedPlayers.disowned(record.key(), record.value()));
        }
        if (piece instanceof WorldPiece.OfChangeSet revision) {
            return new WorldPiece.OfChangeSet(revision.changes().withRecords(ArchiveSource::disowned));
        }
        return piece;
    }

    private static RecordChange disowned(RecordChange change) {
        Blob before = change.before();
        Blob after = change.after();
        return new RecordChange(
                change.key(),
                before == null ? null : ImportedPlayers.disowned(change.key(), before),
                after == null ? null : ImportedPlayers.disowned(change.key(), after));
    }

    private Folder.Entry file(String name) throws IOException {
        return Intake.file(top, name).orElseThrow(() -> new IOException("It lacks " + name));
    }
}
