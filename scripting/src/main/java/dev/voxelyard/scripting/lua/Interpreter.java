package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Slots.NUMBER;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/**
 * The loop that runs Lua functions. It holds only the common case of each instruction and leaves the rest to
 * {@link SlowPaths}, because HotSpot does not compile a method of more than 8000 bytes, and counts what it inlines
 * towards a like limit.
 *
 * <p>In the switch, {@code continue} goes to the next instruction, {@code break} to the slow path, and
 * {@code continue frames} reloads the locals after anything that may have changed the frame or moved the stack.
 * Instructions are counted in a local and paid for at jumps and calls. {@code frame.pc} is saved before anything that
 * can fail.
 */
final class Interpreter {
    private final Machine machine;
    private final Meter meter;
    private final SlowPaths slowPaths;
    private final Iteration iteration;

    Interpreter(LuaState state, Machine machine, Meter meter) {
        this.machine = machine;
        this.meter = meter;
        this.slowPaths = new SlowPaths(state, machine, meter);
        this.iteration = state.iteration;
    }

    /** Runs until the top frame of a stack is not a Lua function's. */
    @SuppressWarnings({"StatementSwitchToExpressionSwitch", "LabelledBreakTarget"})
    void execute(CallStack stack) {
        frames:
        while (true) {
            Frame frame = stack.frame();
            if (frame.kind != Frame.LUA) {
                return;
            }
            if (frame.pending != Frame.NOTHING) {
                slowPaths.finish(frame);
                continue;
            }
            LuaClosure closure = frame.closure();
            Prototype prototype = closure.prototype;
            long[] code = prototype.code;
            @Nullable Object[] refs = stack.refs;
            double[] numbers = stack.numbers;
            int base = frame.base;
            int pc = frame.pc;
            int steps = 0;
            while (true) {
                long instruction = code[pc++];
                steps++;
                int a = base + Op.a(instruction);
                int b = Op.b(instruction);
                int c = Op.c(instruction);
                switch (Op.code(instruction)) {
                    case Op.MOVE -> {
                        Slots.copy(refs, numbers, base + b, a);
                        continue;
                    }
                    case Op.LOAD_CONSTANT -> {
                        numbers[a] = prototype.constantNumbers[b];
                        Slots.setRef(refs, a, prototype.constants[b]);
                        continue;
                    }
                    case Op.LOAD_BOOLEAN -> {
                        refs[a] = Slots.of(b != 0);
                        pc += c;
                        continue;
                    }
                    case Op.LOAD_NIL -> {
                        for (int slot = a + b; slot >= a; slot--) {
                            refs[slot] = null;
                        }
                        steps += b;
                        continue;
                    }
                    case Op.GET_UPVALUE -> {
                        closure.upvalues[b].read(refs, numbers, a);
                        continue;
                    }
                    case Op.SET_UPVALUE -> {
                        closure.upvalues[b].write(refs[a], numbers[a]);
                        continue;
                    }
                    case Op.GET_GLOBAL, Op.GET_FIELD, Op.GET_METHOD -> {
                        if (c < Op.CONSTANT) {
                            break;
                        }
                        Object target = Op.code(instruction) == Op.GET_GLOBAL ? closure.globals : refs[base + b];
                        if (Op.code(instruction) == Op.GET_METHOD) {
                            Slots.copy(refs, numbers, base + b, a + 1);
                        }
                        frame.pc = pc;
                        steps++;
                        if (Indexing.tryGetField(stack, target, prototype.constants[c - Op.CONSTANT], a)) {
                            continue;
                        }
                    }
                    case Op.GET_INDEX -> {
                        frame.pc = pc;
                        steps++;
                        if (Indexing.tryGet(
                                stack,
                                refs[base + b],
                                ref(prototype, refs, base, c),
                                number(prototype, numbers, base, c),
                                a)) {
                            continue;
                        }
                    }
                    case Op.SET_GLOBAL, Op.SET_INDEX -> {
                        frame.pc = pc;
                        steps += 2;
                        Object target = Op.code(instruction) == Op.SET_GLOBAL ? closure.globals : refs[a];
                        if (Indexing.trySet(
                                target,
                                ref(prototype, refs, base, b),
                                number(prototype, numbers, base, b),
                                ref(prototype, refs, base, c),
                                number(prototype, numbers, base, c))) {
                            continue;
                        }
                    }
                    case Op.NEW_TABLE -> {
                        frame.pc = pc;
                        refs[a] = new LuaTable(meter, b, c);
                        continue;
                    }
                    case Op.ADD -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            Slots.setNumber(
                                    refs,
                                    numbers,
                                    a,
                                    number(prototype, numbers, base, b) + number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.SUBTRACT -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            Slots.setNumber(
                                    refs,
                                    numbers,
                                    a,
                                    number(prototype, numbers, base, b) - number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.MULTIPLY -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            Slots.setNumber(
                                    refs,
                                    numbers,
                                    a,
                                    number(prototype, numbers, base, b) * number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.DIVIDE -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            Slots.setNumber(
                                    refs,
                                    numbers,
                                    a,
                                    number(prototype, numbers, base, b) / number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.MODULO -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            Slots.setNumber(
                                    refs,
                                    numbers,
                                    a,
                                    Operators.modulo(
                                            number(prototype, numbers, base, b), number(prototype, numbers, base, c)));
                            continue;
                        }
                    }
                    case Op.NEGATE -> {
                        if (refs[base + b] == NUMBER) {
                            Slots.setNumber(refs, numbers, a, -numbers[base + b]);
                            continue;
                        }
                    }
                    case Op.NOT -> {
                        refs[a] = Slots.of(!Slots.isTrue(refs[base + b]));
                        continue;
                    }
                    case Op.LENGTH -> {
                        if (refs[base + b] instanceof LuaTable table) {
                            Slots.setNumber(refs, numbers, a, table.length);
                            continue;
                        }
                    }
                    case Op.JUMP -> {
                        frame.pc = pc;
                        meter.spend(steps);
                        steps = 0;
                        if (a != base) {
                            stack.closeUpvalues(a - 1);
                        }
                        pc = Op.target(instruction);
                        continue;
                    }
                    case Op.EQUAL -> {
                        Object left = ref(prototype, refs, base, b);
                        Object right = ref(prototype, refs, base, c);
                        if (left == right) {
                            pc = Op.branch(
                                    instruction,
                                    pc,
                                    left != NUMBER
                                            || number(prototype, numbers, base, b)
                                                    == number(prototype, numbers, base, c));
                            continue;
                        }
                        if (left == null || right == null || left.getClass() != right.getClass()) {
                            if (!(left instanceof LuaUserdata)) {
                                pc = Op.branch(instruction, pc, false);
                                continue;
                            }
                        } else if (left instanceof LuaString string) {
                            frame.pc = pc;
                            pc = Op.branch(instruction, pc, string.sameBytes((LuaString) right, meter));
                            continue;
                        }
                    }
                    case Op.LESS -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            pc = Op.branch(
                                    instruction,
                                    pc,
                                    number(prototype, numbers, base, b) < number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.LESS_OR_EQUAL -> {
                        if (areNumbers(prototype, refs, base, b, c)) {
                            pc = Op.branch(
                                    instruction,
                                    pc,
                                    number(prototype, numbers, base, b) <= number(prototype, numbers, base, c));
                            continue;
                        }
                    }
                    case Op.TEST -> {
                        pc = Op.branch(instruction, pc, Slots.isTrue(refs[base + b]));
                        continue;
                    }
                    case Op.TEST_AND_SET -> {
                        if (Slots.isTrue(refs[base + b]) == (c != 0)) {
                            Slots.copy(refs, numbers, base + b, a);
                        } else {
                            pc++;
                        }
                        continue;
                    }
                    case Op.CALL -> {
                        frame.pc = pc;
                        meter.spend(steps + Fuel.HOST_CALL);
                        steps = 0;
                        int argumentCount = b == 0 ? stack.top - a - 1 : b - 1;
                        Object callee = refs[a];
                        if (callee instanceof LuaClosure function) {
                            stack.enter(function.prototype, a, argumentCount, c - 1);
                            continue frames;
                        }
                        if (callee instanceof HostClosure host) {
                            if (machine.callHost(stack, host, a, argumentCount, c - 1) && refs == stack.refs) {
                                continue;
                            }
                            continue frames;
                        }
                    }
                    case Op.RETURN -> {
                        meter.owe(steps);
                        stack.closeUpvalues(base);
                        stack.leave(frame, a, b == 0 ? stack.top - a : b - 1);
                        continue frames;
                    }
                    case Op.FOR_PREPARE -> {
                        if (refs[a] == NUMBER && refs[a + 1] == NUMBER && refs[a + 2] == NUMBER) {
                            if (isWithinLimit(numbers, a, numbers[a])) {
                                Slots.setNumber(refs, numbers, a + 3, numbers[a]);
                            } else {
                                pc = Op.target(instruction);
                            }
                            continue;
                        }
                    }
                    case Op.FOR_LOOP -> {
                        double next = numbers[a] + numbers[a + 2];
                        if (isWithinLimit(numbers, a, next)) {
                            numbers[a] = next;
                            Slots.setNumber(refs, numbers, a + 3, next);
                            frame.pc = pc;
                            meter.spend(steps);
                            steps = 0;
                            pc = Op.target(instruction);
                        }
                        continue;
                    }
                    case Op.ITERATOR_CALL -> {
                        frame.pc = pc;
                        meter.spend(steps + 2);
                        steps = 0;
                        if (iteration.tryStep(refs, numbers, a, c)) {
                            pc = refs[a + 3] == null ? pc + 1 : Op.target(code[pc]);
                            continue;
                        }
                    }
                    case Op.ITERATOR_LOOP -> {
                        if (refs[a + 1] != null) {
                            Slots.copy(refs, numbers, a + 1, a);
                            pc = Op.target(instruction);
                        }
                        continue;
                    }
                    default -> {}
                }
                frame.pc = pc;
                meter.spend(steps + Fuel.SLOW_INSTRUCTION);
                slowPaths.execute(frame, instruction);
                continue frames;
            }
        }
    }

    private static boolean isWithinLimit(double[] numbers, int loop, double value) {
        return numbers[loop + 2] >= 0 ? value <= numbers[loop + 1] : value >= numbers[loop + 1];
    }

    private static boolean areNumbers(Prototype prototype, @Nullable Object[] refs, int base, int left, int right) {
        return ref(prototype, refs, base, left) == NUMBER && ref(prototype, refs, base, right) == NUMBER;
    }

    static @Nullable Object ref(Prototype prototype, @Nullable Object[] refs, int base, int operand) {
        return operand < Op.CONSTANT ? refs[base + operand] : prototype.constants[operand - Op.CONSTANT];
    }

    static double number(Prototype prototype, double[] numbers, int base, int operand) {
        return operand < Op.CONSTANT ? numbers[base + operand] : prototype.constantNumbers[operand - Op.CONSTANT];
    }
}
