package dev.voxelyard.scripting.lua;

/** What work costs. A unit is one simple instruction, about four nanoseconds. */
public final class Fuel {
    /** Bytes that are copied, compared or allocated in bulk for one unit. */
    public static final int BYTES_PER_UNIT = 16;

    static final int ALLOCATION = 6;
    static final int CALL = 6;
    static final int COROUTINE_SWITCH = 6;
    static final int CALL_FROM_JAVA = 16;
    static final int SLOW_INSTRUCTION = 6;
    static final int HASH_LOOKUP = 3;
    static final int HASH_INSERT = 12;
    static final int ERROR = 1000;

    private Fuel() {}

    /** The cost of reading a number from a string of some length. */
    static long toParse(int length) {
        return 30 + 16L * length;
    }

    /** The cost of writing a number in decimal, which takes long arithmetic unless it is a small integer. */
    public static int toFormat(double number) {
        return number == (int) number ? 12 : 200 + 2 * Math.abs(Math.getExponent(number));
    }
}
