package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.space.Pos;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An instance's id: its origin, and the serial number that it got when it was written. No two blocks share an origin,
 * so all that one fill or copy writes can share a serial, and an id leads to its block with no index.
 */
public record InstanceId(Pos origin, long serial) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,38}");

    /** Null if the text is no id. */
    public static @Nullable InstanceId parse(String text) {
        if (!DIGITS.matcher(text).matches()) {
            return null;
        }
        BigInteger number = new BigInteger(text);
        return new InstanceId(
                Pos.unpack(number.longValue()), number.shiftRight(Long.SIZE).longValue());
    }

    /** A decimal number: the serial above the 64 bits of the packed origin. */
    @Override
    public String toString() {
        return BigInteger.valueOf(serial)
                .shiftLeft(Long.SIZE)
                .or(new BigInteger(Long.toUnsignedString(origin.pack())))
                .toString();
    }
}
