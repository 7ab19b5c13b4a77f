package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import dev.voxelyard.scripting.lua.number.Powers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arithmetic, length, concatenation and comparison in full: conversions, metamethods and errors. */
final class Operators {
    private static final int POWER_FUEL = 8;

    private final LuaState state;
    private final Machine machine;
    private final Meter meter;

    Operators(LuaState state, Machine machine, Meter meter) {
        this.state = state;
        this.machine = machine;
        this.meter = meter;
    }

    static @Nullable Object ref(Frame frame, int operand) {
        return operand < Op.CONSTANT
                ? frame.stack.refs[frame.base + operand]
                : frame.closure().prototype.constants[operand - Op.CONSTANT];
    }

    static double number(Frame frame, int operand) {
        return operand < Op.CONSTANT
                ? frame.stack.numbers[frame.base + operand]
                : frame.closure().prototype.constantNumbers[operand - Op.CONSTANT];
    }

    private static int slot(Frame frame, int operand) {
        return operand < Op.CONSTANT ? frame.base + operand : -1;
    }

    static double modulo(double left, double right) {
        return left - Math.floor(left / right) * right;
    }

    /** Lays a metamethod and two arguments above a frame's registers, with room for a third. */
    void stage(
            Frame frame,
            Object handler,
            @Nullable Object first,
            double firstNumber,
            @Nullable Object second,
            double secondNumber) {
        CallStack stack = frame.stack;
        stack.ensure(frame.top + 4);
        stack.refs[frame.top] = handler;
        stack.set(frame.top + 1, first, firstNumber);
        stack.set(frame.top + 2, second, secondNumber);
    }

    void callStaged(Frame frame, int argumentCount, int pending, int pendingSlot) {
        frame.pending = pending;
        frame.pendingSlot = pendingSlot;
        meter.spend(Fuel.CALL);
        machine.call(frame.stack, frame.top, argumentCount, 1);
    }

    private void callHandler(Frame frame, Object handler, int left, int right, int pending, int pendingSlot) {
        stage(frame, handler, ref(frame, left), number(frame, left), ref(frame, right), number(frame, right));
        callStaged(frame, 2, pending, pendingSlot);
    }

    private @Nullable Object eitherHandler(@Nullable Object left, @Nullable Object right, Event event) {
        Object handler = state.metamethod(left, event);
        return handler != null ? handler : state.metamethod(right, event);
    }

    /** Comparisons use a metamethod only if both sides have the same one. */
    private @Nullable Object commonHandler(@Nullable Object left, @Nullable Object right, Event event) {
        Object handler = state.metamethod(left, event);
        return LuaType.of(left) == LuaType.of(right) && handler == state.metamethod(right, event) ? handler : null;
    }

    void arithmetic(Frame frame, int operation, int to, int left, int right) {
        Object leftRef = ref(frame, left);
        Object rightRef = ref(frame, right);
        if (leftRef == Slots.NUMBER && rightRef == Slots.NUMBER) {
            frame.stack.set(to, Slots.NUMBER, apply(operation, number(frame, left), number(frame, right)));
            return;
        }
        Double first = state.toNumber(Slots.box(leftRef, number(frame, left)));
        Double second = state.toNumber(Slots.box(rightRef, number(frame, right)));
        if (first != null && second != null) {
            frame.stack.set(to, Slots.NUMBER, apply(operation, first, second));
            return;
        }
        Object handler = eitherHandler(leftRef, rightRef, eventOf(operation));
        if (handler == null) {
            int culprit = first == null ? left : right;
            throw VariableName.typeError(
                    frame.stack, slot(frame, culprit), ref(frame, culprit), "perform arithmetic on");
        }
        callHandler(frame, handler, left, right, Frame.STORE, to);
    }

    private double apply(int operation, double left, double right) {
        return switch (operation) {
            case Op.ADD -> left + right;
            case Op.SUBTRACT -> left - right;
            case Op.MULTIPLY -> left * right;
            case Op.DIVIDE -> left / right;
            case Op.MODULO -> modulo(left, right);
            case Op.POWER -> {
                meter.spend(POWER_FUEL);
                yield Powers.pow(left, right);
            }
            default -> -left;
        };
    }

    private static Event eventOf(int operation) {
        return switch (operation) {
            case Op.ADD -> Event.ADD;
            case Op.SUBTRACT -> Event.SUB;
            case Op.MULTIPLY -> Event.MUL;
            case Op.DIVIDE -> Event.DIV;
            case Op.MODULO -> Event.MOD;
            case Op.POWER -> Event.POW;
            default -> Event.UNM;
        };
    }

    /** The length of a value that has none of its own. Tables always do: Lua 5.1 ignores their {@code __len}. */
    void length(Frame frame, int to, int operand) {
        Object value = ref(frame, operand);
        Object handler = state.metamethod(value, Event.LEN);
        if (handler == null) {
            throw VariableName.typeError(frame.stack, slot(frame, operand), value, "get length of");
        }
        stage(frame, handler, value, 0, null, 0);
        callStaged(frame, 2, Frame.STORE, to);
    }

    /** Joins the registers from the instruction's first up to a slot, from the right. */
    void concatenate(Frame frame, long instruction, int lastSlot) {
        CallStack stack = frame.stack;
        int first = frame.base + Op.b(instruction);
        int last = lastSlot;
        int start = last + 1;
        while (start > first && isText(stack.refs[start - 1])) {
            start--;
        }
        if (start < last) {
            LuaString joined = join(stack, start, last);
            stack.refs[start] = joined;
            last = start;
        }
        if (last == first) {
            Slots.copy(stack.refs, stack.numbers, first, frame.base + Op.a(instruction));
            return;
        }
        Object handler = eitherHandler(stack.refs[last - 1], stack.refs[last], Event.CONCAT);
        if (handler == null) {
            int culprit = isText(stack.refs[last - 1]) ? last : last - 1;
            throw VariableName.typeError(stack, culprit, stack.refs[culprit], "concatenate");
        }
        callHandler(frame, handler, last - 1 - frame.base, last - frame.base, Frame.CONCATENATE, last - 1);
    }

    private static boolean isText(@Nullable Object ref) {
        return ref == Slots.NUMBER || ref instanceof LuaString;
    }

    private LuaString join(CallStack stack, int first, int last) {
        long length = 0;
        for (int slot = first; slot <= last; slot++) {
            LuaString part =
                    stack.refs[slot] instanceof LuaString string ? string : state.numberToString(stack.numbers[slot]);
            stack.refs[slot] = part;
            length += part.length();
        }
        meter.spend(2L * (last - first));
        meter.charge(LuaString.OVERHEAD_BYTES + length);
        byte[] joined = new byte[(int) length];
        int offset = 0;
        for (int slot = first; slot <= last; slot++) {
            byte[] part = ((LuaString) Objects.requireNonNull(stack.refs[slot])).bytes;
            System.arraycopy(part, 0, joined, offset, part.length);
            offset += part.length;
            stack.refs[slot] = null;
        }
        return new LuaString(joined, 0);
    }

    /** Compares two values that are not the same object, and not both strings. */
    void equal(Frame frame, long instruction) {
        Object handler = commonHandler(ref(frame, Op.b(instruction)), ref(frame, Op.c(instruction)), Event.EQ);
        if (handler == null) {
            frame.decide(false);
        } else {
            callHandler(frame, handler, Op.b(instruction), Op.c(instruction), Frame.BRANCH, 0);
        }
    }

    void order(Frame frame, long instruction) {
        boolean orEqual = Op.code(instruction) == Op.LESS_OR_EQUAL;
        int b = Op.b(instruction);
        int c = Op.c(instruction);
        Object left = ref(frame, b);
        Object right = ref(frame, c);
        if (left instanceof LuaString first && right instanceof LuaString second) {
            int order = first.compare(second, meter);
            frame.decide(orEqual ? order <= 0 : order < 0);
            return;
        }
        Object handler = commonHandler(left, right, orEqual ? Event.LE : Event.LT);
        if (handler != null) {
            callHandler(frame, handler, b, c, Frame.BRANCH, 0);
            return;
        }
        Object reversed = orEqual ? commonHandler(left, right, Event.LT) : null;
        if (reversed == null) {
            throw comparisonError(left, right);
        }
        callHandler(frame, reversed, c, b, Frame.BRANCH_NEGATED, 0);
    }

    static LuaError comparisonError(@Nullable Object left, @Nullable Object right) {
        LuaType first = LuaType.of(left);
        LuaType second = LuaType.of(right);
        return new LuaError(
                first == second
                        ? "attempt to compare two " + first + " values"
                        : "attempt to compare " + first + " with " + second);
    }
}
