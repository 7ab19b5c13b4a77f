package dev.voxelyard.scripting.lua.compiler;

/**
 * The executor's instructions. They follow those of Lua 5.2 one for one, but reach globals through the function's
 * environment, and hold absolute jump targets.
 *
 * <p>From its lowest bit, an instruction has the code (7 bits), the outcome on which a comparison jumps (1), A (20),
 * B (18) and C (18). A jump's target takes the place of B and C, and a comparison's that of A. An operand of
 * {@link #CONSTANT} or more is a constant, and a smaller one a register.
 */
public final class Op {
    public static final int CONSTANT = 256;
    /** How many items of a table constructor one {@link #SET_LIST} stores. */
    public static final int LIST_BATCH = 50;

    // These set register A and no other.
    public static final int MOVE = 0;
    public static final int LOAD_CONSTANT = 1;
    public static final int LOAD_BOOLEAN = 2;
    public static final int GET_UPVALUE = 3;
    public static final int GET_GLOBAL = 4;
    /** Like {@link #GET_INDEX}, where the key is a constant string. */
    public static final int GET_FIELD = 5;

    public static final int GET_INDEX = 6;
    public static final int NEW_TABLE = 7;
    public static final int ADD = 8;
    public static final int SUBTRACT = 9;
    public static final int MULTIPLY = 10;
    public static final int DIVIDE = 11;
    public static final int MODULO = 12;
    public static final int POWER = 13;
    public static final int NEGATE = 14;
    public static final int NOT = 15;
    public static final int LENGTH = 16;
    public static final int CONCATENATE = 17;
    public static final int TEST_AND_SET = 18;
    public static final int GET_UPVALUE_INDEX = 19;
    public static final int CLOSURE = 20;

    // These set register A and may set those above it.
    public static final int LOAD_NIL = 21;
    public static final int GET_METHOD = 22;
    public static final int CALL = 23;
    public static final int TAIL_CALL = 24;
    public static final int VARARG = 25;

    public static final int SET_UPVALUE = 26;
    public static final int SET_GLOBAL = 27;
    public static final int SET_INDEX = 28;
    public static final int SET_UPVALUE_INDEX = 29;
    public static final int SET_LIST = 30;
    public static final int JUMP = 31;
    public static final int EQUAL = 32;
    public static final int LESS = 33;
    public static final int LESS_OR_EQUAL = 34;
    public static final int TEST = 35;
    public static final int RETURN = 36;
    public static final int FOR_PREPARE = 37;
    public static final int FOR_LOOP = 38;
    public static final int ITERATOR_CALL = 39;
    public static final int ITERATOR_LOOP = 40;

    static final int MAX_A = (1 << 20) - 1;
    static final int MAX_OPERAND = (1 << 18) - 1;

    private static final int JUMPS_IF_TRUE = 1 << 7;
    private static final int A_SHIFT = 8;
    private static final int B_SHIFT = 28;
    private static final int C_SHIFT = 46;

    private Op() {}

    public static int code(long instruction) {
        return (int) instruction & (JUMPS_IF_TRUE - 1);
    }

    public static int a(long instruction) {
        return (int) instruction >> A_SHIFT & MAX_A;
    }

    public static int b(long instruction) {
        return (int) (instruction >>> B_SHIFT) & MAX_OPERAND;
    }

    public static int c(long instruction) {
        return (int) (instruction >>> C_SHIFT);
    }

    public static int target(long instruction) {
        return (int) (instruction >>> B_SHIFT);
    }

    /** Whether a comparison jumps when it holds, or when it does not. Otherwise it skips the instruction after it. */
    public static boolean jumpsIfTrue(long instruction) {
        return (instruction & JUMPS_IF_TRUE) != 0;
    }

    /** Whether an instruction may set a register. */
    public static boolean writes(long instruction, int register) {
        int code = code(instruction);
        if (code == LOAD_NIL) {
            return register >= a(instruction) && register <= a(instruction) + b(instruction);
        }
        return code <= CLOSURE ? register == a(instruction) : code <= VARARG && register >= a(instruction);
    }

    static long of(int code, int a, int b, int c) {
        return code | (long) a << A_SHIFT | (long) b << B_SHIFT | (long) c << C_SHIFT;
    }

    static long jump(int code, int a, int target) {
        return of(code, a, target, 0);
    }

    static long comparison(int code, boolean jumpsIfTrue, int target, int b, int c) {
        return of(code, target, b, c) | (jumpsIfTrue ? JUMPS_IF_TRUE : 0);
    }
}
