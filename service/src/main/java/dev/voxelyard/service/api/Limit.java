package dev.voxelyard.service.api;

import dev.voxelyard.engine.player.PlayerSetup;
import java.util.Locale;

/** Each limit that an operator can set. {@code JSON_BYTES} is the setting {@code VOXELYARD_LIMITS_JSON_BYTES}. */
public enum Limit {
    /** In one read, batch or import. */
    CELLS("cells", 16_777_216, Integer.MAX_VALUE),
    /** Columns of 16×16 in one read, batch or import. */
    COLUMNS("columns", 4_096, Integer.MAX_VALUE),
    /** In one batch. */
    EDITS("edits", 250_000, Integer.MAX_VALUE),
    /** One JSON body or WebSocket message. */
    JSON_BYTES("bytes", 32L << 20, 1L << 30),
    JSON_DEPTH("levels", 64, 500),
    /** How far x and z may lie from zero. The ceiling keeps positions packable. */
    COORDINATE("cells from zero", 1_000_000, 8_000_000),
    RAY_LENGTH("cells", 4_096, 1_000_000),
    /** A view that asks for more is given this. Its memory grows with the square. */
    VIEW_RADIUS("columns", 16, 64),
    /** In one world, as are the present ones. */
    PLAYERS("players", PlayerSetup.DEFAULT_MOST, 1_000_000),
    PRESENT_PLAYERS("players", PlayerSetup.DEFAULT_MOST_PRESENT, 10_000),
    /** How long a player without a socket stays present after it was last driven. */
    PLAYER_IDLE_SECONDS("seconds", PlayerSetup.DEFAULT_IDLE_SECONDS, 1_000_000_000),
    /** How far around a present player the world ticks. */
    PLAYER_RADIUS("columns", 4, 32),
    /** In one world. */
    ENTITIES("entities", 10_000, 1_000_000),
    /** Alive in one world. */
    SPEAKERS("speakers", 256, 4_096),
    /** Any body that is not JSON, as it is sent. */
    UPLOAD_BYTES("bytes", 512L << 20, Long.MAX_VALUE),
    /** One world archive or save, unpacked. */
    WORLD_BYTES("bytes", 32L << 30, Long.MAX_VALUE),
    /** Names that no pack defines, which imports may give one world. */
    PLACEHOLDERS("placeholders", 32_768, 60_000),
    /** In one exported model. The ceiling keeps the file under 2 GiB. */
    EXPORT_FACES("faces", 2_000_000, 10_000_000),
    /** One pack, unpacked. */
    PACK_BYTES("bytes", 512L << 20, Long.MAX_VALUE),
    PACK_FILES("files", 50_000, Integer.MAX_VALUE),
    LUA_HANDLER_MILLIS("ms", 1_000, Integer.MAX_VALUE),
    LUA_CHUNK_MILLIS("ms", 10_000, Integer.MAX_VALUE),
    /** One world's Lua memory. */
    LUA_BYTES("bytes", 128L << 20, Long.MAX_VALUE),
    /** All the files that scripts keep with one world. */
    LUA_FILE_BYTES("bytes", 64L << 20, Long.MAX_VALUE),
    /** The process's budget for loaded columns, Lua states, uncommitted change sets and requests. */
    MEMORY_BYTES("bytes", Runtime.getRuntime().maxMemory() / 2, Long.MAX_VALUE),
    ANONYMOUS_REQUESTS("requests a minute", 1_200, 1_000_000_000),
    ANONYMOUS_CONNECTIONS("connections a minute", 60, 1_000_000_000),
    /** New terrain. A view of radius 12 is about 500 columns, and flight at 40 cells a second adds 3,750 a minute. */
    ANONYMOUS_COLUMNS("new columns a minute", 6_000, 1_000_000_000),
    FAILED_SIGN_INS("failed sign-ins a minute", 30, 1_000_000_000);

    private final String unit;
    private final long standard;
    private final long ceiling;

    Limit(String unit, long standard, long ceiling) {
        this.unit = unit;
        this.standard = standard;
        this.ceiling = ceiling;
    }

    /** As an environment variable. */
    public String setting() {
        return "VOXELYARD_LIMITS_" + name();
    }

    /** As a Spring property. */
    public String property() {
        return "voxelyard.limits." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String unit() {
        return unit;
    }

    long standard() {
        return standard;
    }

    long ceiling() {
        return ceiling;
    }
}
