package dev.voxelyard.service.archives;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.io.IOException;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * An archive's {@link #FILE}. It is a stored format: members may be added, and none is ever renamed or dropped.
 *
 * @param server tells whether token ids mean here what they meant there
 * @param seed in decimal digits, since a JSON number may not hold it
 * @param keepLoaded six numbers for each box: its lowest corner, then its highest
 * @param packs the ids that the world is set to run
 * @param packVersions those that it ran, in load order; each is in the archive unless it was damaged
 * @param opened false if its scripts have yet to see it as a new world
 * @param damage what the archive lacks
 */
record ArchiveManifest(
        int version,
        String server,
        String name,
        String generator,
        String seed,
        int minY,
        int maxY,
        String grid,
        boolean isPublic,
        boolean paused,
        List<List<Integer>> keepLoaded,
        List<String> packs,
        List<Version> packVersions,
        boolean opened,
        long revision,
        long checkpointRevision,
        long pieces,
        List<String> damage,
        List<String> blockNames) {
    static final String FILE = "voxelyard-world.json";
    static final String PIECES = "world.bin";
    static final String PACKS = "packs";
    static final int VERSION = 1;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .changeDefaultNullHandling(unused -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    record Version(String id, String hash) {}

    static ArchiveManifest of(
            WorldHead head, List<PackVersion> versions, String server, long pieces, List<String> damage) {
        WorldSettings settings = head.settings();
        return new ArchiveManifest(
                VERSION,
                server,
                settings.name(),
                settings.generator(),
                Long.toString(settings.seed()),
                settings.height().minY(),
                settings.height().maxY(),
                settings.grid(),
                settings.isPublic(),
                settings.paused(),
                settings.keepLoaded().stream()
                        .map(box -> List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()))
                        .toList(),
                settings.packs(),
                versions.stream()
                        .map(pack -> new Version(pack.id(), pack.hash()))
                        .toList(),
                !head.packs().isEmpty(),
                head.revision(),
                head.checkpointRevision(),
                pieces,
                damage,
                head.blockNames());
    }

    static ArchiveManifest parse(String text) throws IOException {
        try {
            JsonNode tree = JSON.readTree(text);
            // Before all else, since a later version may differ in all else.
            long version = tree.path("version").asLong(0);
            if (version > VERSION) {
                throw new ApiException(
                        ErrorCode.ARCHIVE_INVALID,
                        "The archive is of format version " + version + ", and this release reads up to " + VERSION
                                + ". Upgrade the server. Nothing was changed.");
            }
            if (version < 1) {
                throw new IOException(FILE + " has no version");
            }
            return JSON.treeToValue(tree, ArchiveManifest.class);
        } catch (JacksonException e) {
            throw new IOException(FILE + " is malformed: " + e.getOriginalMessage(), e);
        }
    }

    byte[] toBytes() {
        return JSON.writeValueAsBytes(this);
    }

    List<PackVersion> versions() {
        return packVersions.stream()
                .map(pack -> new PackVersion(pack.id(), pack.hash()))
                .toList();
    }

    WorldSettings settings(String newName, List<PackVersion> ownPacks) throws IOException {
        try {
            List<CellBox> boxes = keepLoaded.stream()
                    .map(box -> new CellBox(box.get(0), box.get(1), box.get(2), box.get(3), box.get(4), box.get(5)))
                    .toList();
            return new WorldSettings(
                    newName,
                    generator,
                    Long.parseLong(seed),
                    new Height(minY, maxY),
                    grid,
                    isPublic,
                    paused,
                    packs,
                    boxes,
                    ownPacks);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(FILE + " has a setting that is not valid: " + e.getMessage(), e);
        }
    }
}
