package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/**
 * What the source calls a value, found by reading the code backwards from the running instruction.
 *
 * @param kind local, global, field, upvalue, method or metamethod
 */
record VariableName(String kind, String name) {
    private static final int MAX_NAME_BYTES = 200;

    /** The error for an operation on a value of the wrong type. The slot is negative if the value is in none. */
    static LuaError typeError(CallStack stack, int slot, @Nullable Object value, String operation) {
        Frame frame = stack.frame();
        boolean isRegister = frame.kind == Frame.LUA && slot >= frame.base && slot < frame.top;
        VariableName variable = isRegister ? ofRegister(frame, frame.pc - 1, slot - frame.base) : null;
        return variable == null
                ? new LuaError("attempt to " + operation + " a " + LuaType.of(value) + " value")
                : variable.typeError(value, operation);
    }

    LuaError typeError(@Nullable Object value, String operation) {
        return new LuaError(
                "attempt to " + operation + " " + kind + " '" + name + "' (a " + LuaType.of(value) + " value)");
    }

    static VariableName ofUpvalue(Frame frame, int index) {
        return new VariableName("upvalue", frame.closure().prototype.bytecode.upvalueName(index));
    }

    /** What the caller calls the function of the frame at a depth. */
    static @Nullable VariableName ofFunction(CallStack stack, int depth) {
        if (depth == 0 || stack.frameAt(depth - 1).kind != Frame.LUA || stack.frameAt(depth).replaced) {
            return null;
        }
        Frame caller = stack.frameAt(depth - 1);
        long instruction = caller.closure().prototype.code[Math.max(0, caller.pc - 1)];
        return switch (Op.code(instruction)) {
            case Op.CALL, Op.TAIL_CALL, Op.ITERATOR_CALL -> ofRegister(caller, caller.pc - 1, Op.a(instruction));
            case Op.GET_GLOBAL, Op.GET_FIELD, Op.GET_INDEX, Op.GET_METHOD -> new VariableName("metamethod", "__index");
            case Op.SET_GLOBAL, Op.SET_INDEX -> new VariableName("metamethod", "__newindex");
            default -> null;
        };
    }

    private static @Nullable VariableName ofRegister(Frame frame, int startPc, int startRegister) {
        Prototype prototype = frame.closure().prototype;
        int pc = startPc;
        int register = startRegister;
        while (true) {
            frame.meter.owe(prototype.bytecode.localCount());
            String local = prototype.bytecode.localName(register, pc);
            if (local != null) {
                return new VariableName("local", local);
            }
            pc = lastWrite(frame, pc, register);
            if (pc < 0) {
                return null;
            }
            long instruction = prototype.code[pc];
            if (Op.code(instruction) != Op.MOVE) {
                return ofResult(frame, pc, instruction);
            }
            register = Op.b(instruction);
        }
    }

    private static @Nullable VariableName ofResult(Frame frame, int pc, long instruction) {
        return switch (Op.code(instruction)) {
            case Op.GET_GLOBAL -> ofKey("global", frame, pc, Op.c(instruction));
            case Op.GET_FIELD, Op.GET_INDEX, Op.GET_UPVALUE_INDEX -> ofKey("field", frame, pc, Op.c(instruction));
            case Op.GET_METHOD -> ofKey("method", frame, pc, Op.c(instruction));
            case Op.GET_UPVALUE -> ofUpvalue(frame, Op.b(instruction));
            default -> null;
        };
    }

    /** A function with many constants loads a key into a register just before it is used. */
    private static @Nullable VariableName ofKey(String kind, Frame frame, int pc, int operand) {
        Prototype prototype = frame.closure().prototype;
        int constant = operand - Op.CONSTANT;
        long previous = prototype.code[Math.max(0, pc - 1)];
        if (constant < 0
                && Op.code(previous) == Op.LOAD_CONSTANT
                && Op.a(previous) == operand
                && Op.b(previous) >= Op.CONSTANT) {
            constant = Op.b(previous);
        }
        return constant >= 0 && prototype.constants[constant] instanceof LuaString key
                ? new VariableName(kind, key.abbreviate(MAX_NAME_BYTES))
                : null;
    }

    /** The last instruction before {@code pc} that sets a register, or -1. */
    private static int lastWrite(Frame frame, int pc, int register) {
        long[] code = frame.closure().prototype.code;
        int found = pc - 1;
        while (found >= 0 && !Op.writes(code[found], register)) {
            found--;
        }
        frame.meter.owe(pc - found);
        return found;
    }
}
