package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The instructions, and the cases of instructions, that no {@link Step} handles by itself. */
final class SlowPaths {
    private static final int MAX_METATABLE_CHAIN = 100;
    private static final List<String> LOOP_PARTS = List.of("initial value", "limit", "step");

    private final LuaState state;
    private final Machine machine;
    private final Meter meter;
    private final Operators operators;

    SlowPaths(LuaState state, Machine machine, Meter meter) {
        this.state = state;
        this.machine = machine;
        this.meter = meter;
        this.operators = new Operators(state, machine, meter);
    }

    void execute(Frame frame, long instruction) {
        CallStack stack = frame.stack;
        int a = frame.base + Op.a(instruction);
        int b = Op.b(instruction);
        int c = Op.c(instruction);
        switch (Op.code(instruction)) {
            case Op.GET_GLOBAL -> get(frame, frame.closure().globals, -1, c, a);
            case Op.GET_FIELD, Op.GET_INDEX -> get(frame, stack.refs[frame.base + b], frame.base + b, c, a);
            case Op.GET_METHOD -> getMethod(frame, a, frame.base + b, c);
            case Op.GET_UPVALUE_INDEX -> get(frame, upvalue(frame, b), -1, c, a);
            case Op.SET_GLOBAL -> set(frame, frame.closure().globals, -1, b, c);
            case Op.SET_INDEX -> set(frame, stack.refs[a], a, b, c);
            case Op.SET_UPVALUE_INDEX -> set(frame, upvalue(frame, Op.a(instruction)), -1, b, c);
            case Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MODULO, Op.POWER ->
                operators.arithmetic(frame, Op.code(instruction), a, b, c);
            case Op.NEGATE -> operators.arithmetic(frame, Op.NEGATE, a, b, b);
            case Op.LENGTH -> operators.length(frame, a, b);
            case Op.CONCATENATE -> operators.concatenate(frame, instruction, frame.base + c);
            case Op.EQUAL -> operators.equal(frame, instruction);
            case Op.LESS, Op.LESS_OR_EQUAL -> operators.order(frame, instruction);
            case Op.CALL -> machine.call(stack, a, b == 0 ? stack.top - a - 1 : b - 1, c - 1);
            case Op.TAIL_CALL -> tailCall(frame, a, b == 0 ? stack.top - a - 1 : b - 1);
            case Op.FOR_PREPARE -> convertLoopBounds(frame, a);
            case Op.ITERATOR_CALL -> {
                stack.move(a, a + 3, 3);
                machine.call(stack, a + 3, 2, c);
            }
            case Op.SET_LIST ->
                ((LuaTable) Objects.requireNonNull(stack.refs[a]))
                        .writeList(
                                (c - 1) * Op.LIST_BATCH + 1,
                                stack.refs,
                                stack.numbers,
                                a + 1,
                                b == 0 ? stack.top - a - 1 : b);
            case Op.CLOSURE -> stack.refs[a] = instantiate(frame, b);
            case Op.VARARG -> {
                stack.ensure(a + frame.count);
                stack.deliver(frame.base - frame.count, frame.count, a, b - 1);
            }
            default -> throw new IllegalStateException("Unknown instruction " + Op.code(instruction));
        }
    }

    /** Completes the instruction whose metamethod has returned. */
    void finish(Frame frame) {
        CallStack stack = frame.stack;
        int pending = frame.pending;
        frame.pending = Frame.NOTHING;
        long instruction = frame.closure().prototype.code[frame.pc - 1];
        if (pending == Frame.BRANCH || pending == Frame.BRANCH_NEGATED) {
            frame.decide(Slots.isTrue(stack.refs[frame.top]) == (pending == Frame.BRANCH));
            return;
        }
        Slots.copy(stack.refs, stack.numbers, frame.top, frame.pendingSlot);
        if (pending == Frame.CONCATENATE) {
            operators.concatenate(frame, instruction, frame.pendingSlot);
        }
    }

    private @Nullable Object upvalue(Frame frame, int index) {
        CallStack stack = frame.stack;
        stack.ensure(frame.top + 1);
        frame.closure().upvalues[index].read(stack.refs, stack.numbers, frame.top);
        Object value = stack.refs[frame.top];
        if (!(value instanceof LuaTable) && state.metatableOf(value) == null) {
            throw VariableName.ofUpvalue(frame, index).typeError(value, "index");
        }
        return value;
    }

    private void getMethod(Frame frame, int to, int targetSlot, int keyOperand) {
        CallStack stack = frame.stack;
        // The key may lie in the register that the object is about to take.
        Object key = Operators.ref(frame, keyOperand);
        Slots.copy(stack.refs, stack.numbers, targetSlot, to + 1);
        get(frame, stack.refs[to + 1], targetSlot, key, 0, to);
    }

    private void get(Frame frame, @Nullable Object target, int targetSlot, int keyOperand, int to) {
        get(frame, target, targetSlot, Operators.ref(frame, keyOperand), Operators.number(frame, keyOperand), to);
    }

    private void get(
            Frame frame, @Nullable Object target, int targetSlot, @Nullable Object key, double keyNumber, int to) {
        CallStack stack = frame.stack;
        Object holder = target;
        for (int link = 0; link < MAX_METATABLE_CHAIN; link++) {
            if (Indexing.tryGet(holder, key, keyNumber, stack.refs, stack.numbers, to)) {
                return;
            }
            Object handler = state.metamethod(holder, Event.INDEX);
            if (handler == null) {
                if (!(holder instanceof LuaTable)) {
                    throw VariableName.typeError(stack, link == 0 ? targetSlot : -1, holder, "index");
                }
                stack.refs[to] = null;
                return;
            }
            if (handler instanceof LuaFunction) {
                operators.stage(frame, handler, holder, 0, key, keyNumber);
                operators.callStaged(frame, 2, Frame.STORE, to);
                return;
            }
            meter.spend(Fuel.SLOW_INSTRUCTION);
            holder = handler;
        }
        throw new LuaError("loop in gettable");
    }

    private void set(Frame frame, @Nullable Object target, int targetSlot, int keyOperand, int valueOperand) {
        Object key = Operators.ref(frame, keyOperand);
        double keyNumber = Operators.number(frame, keyOperand);
        Object value = Operators.ref(frame, valueOperand);
        double number = Operators.number(frame, valueOperand);
        Object holder = target;
        for (int link = 0; link < MAX_METATABLE_CHAIN; link++) {
            if (Indexing.trySet(holder, key, keyNumber, value, number)) {
                return;
            }
            Object handler = state.metamethod(holder, Event.NEWINDEX);
            if (handler == null) {
                throw VariableName.typeError(frame.stack, link == 0 ? targetSlot : -1, holder, "index");
            }
            if (handler instanceof LuaFunction) {
                operators.stage(frame, handler, holder, 0, key, keyNumber);
                frame.stack.set(frame.top + 3, value, number);
                operators.callStaged(frame, 3, Frame.NOTHING, 0);
                return;
            }
            meter.spend(Fuel.SLOW_INSTRUCTION);
            holder = handler;
        }
        throw new LuaError("loop in settable");
    }

    private void tailCall(Frame frame, int function, int givenArguments) {
        CallStack stack = frame.stack;
        int argumentCount = givenArguments;
        if (!(stack.refs[function] instanceof LuaFunction)) {
            machine.insertCallHandler(stack, function, argumentCount++);
        }
        if (!(stack.refs[function] instanceof LuaClosure callee)) {
            // The caller of a host function stays, so errors have its position. The next instruction returns.
            machine.call(stack, function, argumentCount, Frame.ALL);
            return;
        }
        stack.top = function + 1 + argumentCount;
        stack.ensure(frame.function + 1 + argumentCount + callee.prototype.registers);
        stack.closeUpvalues(frame.base);
        stack.move(function, frame.function, argumentCount + 1);
        stack.depth--;
        stack.enter(callee.prototype, frame.function, argumentCount, frame.wanted).replaced = true;
    }

    /** Turns strings into numbers, and has the instruction run again. */
    private void convertLoopBounds(Frame frame, int loop) {
        CallStack stack = frame.stack;
        for (int part = 0; part < LOOP_PARTS.size(); part++) {
            Double number = state.toNumber(Slots.box(stack.refs[loop + part], stack.numbers[loop + part]));
            if (number == null) {
                throw new LuaError("'for' " + LOOP_PARTS.get(part) + " must be a number");
            }
            stack.set(loop + part, Slots.NUMBER, number);
        }
        frame.pc--;
    }

    private LuaClosure instantiate(Frame frame, int child) {
        LuaClosure parent = frame.closure();
        Prototype prototype = parent.prototype.children[child];
        int[] captures = prototype.bytecode.captures;
        meter.charge(LuaClosure.BYTES + (4L + Upvalue.BYTES) * captures.length);
        Upvalue[] upvalues = new Upvalue[captures.length];
        for (int index = 0; index < captures.length; index++) {
            int capture = captures[index];
            upvalues[index] = capture >= 0 ? frame.stack.capture(frame.base + capture) : parent.upvalues[~capture];
        }
        return new LuaClosure(prototype, upvalues, parent.globals);
    }
}
