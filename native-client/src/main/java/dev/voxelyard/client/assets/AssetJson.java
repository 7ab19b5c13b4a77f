package dev.voxelyard.client.assets;

import java.io.IOException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads the documents of the baked assets. A later server may add members to them. */
final class AssetJson {
    private static final int VERSION = 1;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    private AssetJson() {}

    static <T> T read(byte[] json, Class<T> type) throws IOException {
        try {
            int version = MAPPER.readValue(json, Versioned.class).version();
            if (version != VERSION) {
                throw new IOException("The server's models have version " + version + ", and this client reads version "
                        + VERSION + ". Use the client of the server's release.");
            }
            return MAPPER.readValue(json, type);
        } catch (JacksonException failure) {
            throw new IOException("The server's models cannot be read: " + failure.getOriginalMessage(), failure);
        }
    }

    private record Versioned(int version) {}
}
