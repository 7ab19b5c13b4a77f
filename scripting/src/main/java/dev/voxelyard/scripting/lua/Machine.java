package dev.voxelyard.scripting.lua;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drives a state's frames: calls, {@code pcall}, switches between coroutines, and errors. All of that happens in one
 * loop, so the Java stack grows only when a host function calls Lua.
 */
final class Machine {
    private static final int MAX_WAITING_COROUTINES = 200;

    final LuaCoroutine main;
    final SlowPaths slowPaths;
    LuaCoroutine current;
    private final LuaState state;
    private final Meter meter;
    private final int maxNesting;
    private int nesting;

    Machine(LuaState state, Meter meter, int maxNesting) {
        this.state = state;
        this.meter = meter;
        this.maxNesting = maxNesting;
        main = new LuaCoroutine(new CallStack(state, meter));
        main.status = LuaCoroutine.Status.RUNNING;
        current = main;
        slowPaths = new SlowPaths(state, this, meter);
    }

    /** Calls a value from Java, and returns all its results. */
    @Nullable
    Object[] callFromJava(@Nullable Object function, @Nullable Object[] arguments) {
        meter.spend(Fuel.CALL_FROM_JAVA + 2L * arguments.length);
        if (nesting >= maxNesting) {
            throw new LuaError("stack overflow (host functions nested too deeply)");
        }
        LuaCoroutine caller = current;
        CallStack stack = caller.stack;
        int depth = stack.depth;
        int slot = stack.frame().top;
        stack.ensure(slot + 2 + arguments.length);
        Frame boundary = stack.push(Frame.BOUNDARY, slot, 0, Frame.ALL);
        stack.refs[slot] = null;
        nesting++;
        stack.boundaries++;
        try {
            boundary.push(function);
            for (Object argument : arguments) {
                boundary.push(argument);
            }
            boundary.becomeCaller(Frame.BOUNDARY, boundary.base);
            drive();
            return stack.boxed(boundary.base, stack.top - boundary.base);
        } finally {
            nesting--;
            stack.boundaries--;
            while (!current.equals(caller)) {
                switchToResumer(LuaCoroutine.Status.DEAD);
            }
            stack.unwind(depth, slot);
            meter.hostTakesControl();
        }
    }

    /** Runs until the call of the nearest boundary has returned. */
    private void drive() {
        while (true) {
            try {
                while (step(current.stack)) {
                    meter.spend(Fuel.CALL);
                }
                return;
            } catch (HostAbort e) {
                throw e;
            } catch (LuaError e) {
                recover(e);
            } catch (RuntimeException e) {
                recover(LuaError.unexpected(LuaError.Kind.RUNTIME, "internal error: " + e, e));
            } catch (StackOverflowError e) {
                recover(LuaError.unexpected(LuaError.Kind.RUNTIME, "stack overflow", e));
            }
        }
    }

    private boolean step(CallStack stack) {
        Frame frame = stack.frame();
        if (frame.kind == Frame.LUA) {
            Interpreter.execute(stack);
        } else if (frame.pending == Frame.START) {
            frame.pending = Frame.NOTHING;
            call(stack, frame.pendingSlot, frame.top - frame.pendingSlot - 1, Frame.ALL);
        } else if (frame.kind == Frame.BOUNDARY) {
            return false;
        } else if (frame.kind == Frame.ROOT) {
            returnToResumer(LuaCoroutine.Status.DEAD, 0, stack.top);
            stack.reset();
        } else if (frame.kind == Frame.FORWARD) {
            stack.leave(frame, frame.pendingSlot, stack.top - frame.pendingSlot);
        } else {
            int status = frame.pendingSlot - 1;
            stack.refs[status] = Slots.TRUE;
            stack.leave(frame, status, stack.top - status);
        }
        return true;
    }

    /** Starts a call of the value in a slot. */
    void call(CallStack stack, int function, int argumentCount, int wanted) {
        Object callee = stack.refs[function];
        if (callee instanceof HostClosure host) {
            host.call(stack, function, argumentCount, wanted);
        } else if (callee instanceof LuaClosure closure) {
            stack.enter(closure.prototype, function, argumentCount, wanted);
        } else {
            insertCallHandler(stack, function, argumentCount);
            call(stack, function, argumentCount + 1, wanted);
        }
    }

    /** Puts the {@code __call} of a value that is no function before it, which makes the value the first argument. */
    void insertCallHandler(CallStack stack, int function, int argumentCount) {
        if (!(state.metamethod(stack.refs[function], Event.CALL) instanceof LuaFunction handler)) {
            LuaError error = VariableName.typeError(stack, function, stack.refs[function], "call");
            boolean isProtected = stack.frame().kind == Frame.PCALL || stack.frame().kind == Frame.XPCALL;
            throw isProtected ? LuaError.withValue(error.value()) : error;
        }
        stack.top = function + argumentCount + 1;
        stack.ensure(stack.top + 1);
        meter.spend(Fuel.SLOW_INSTRUCTION + argumentCount);
        System.arraycopy(stack.refs, function, stack.refs, function + 1, argumentCount + 1);
        System.arraycopy(stack.numbers, function, stack.numbers, function + 1, argumentCount + 1);
        stack.refs[function] = handler;
    }

    /** Why a coroutine cannot be resumed, or null if it can. */
    @Nullable
    String obstacleToResuming(LuaCoroutine coroutine) {
        if (coroutine.status == LuaCoroutine.Status.DEAD) {
            return "cannot resume dead coroutine";
        }
        if (coroutine.status != LuaCoroutine.Status.SUSPENDED) {
            return "cannot resume running coroutine";
        }
        return current.waiting >= MAX_WAITING_COROUTINES ? "stack overflow (coroutines nested too deeply)" : null;
    }

    /** Switches to a coroutine, passing it the arguments of a host function from an index on. */
    void resume(Frame frame, int kind, LuaCoroutine coroutine, int firstArgument) {
        CallStack target = coroutine.stack;
        Frame waiting = target.frame();
        int start = waiting.top;
        int count = frame.count - firstArgument + 1;
        transfer(frame.stack, frame.base + firstArgument - 1, count, waiting);
        if (waiting.kind == Frame.YIELD) {
            target.leave(waiting, start, count);
        }
        frame.kind = kind;
        current.status = LuaCoroutine.Status.NORMAL;
        coroutine.status = LuaCoroutine.Status.RUNNING;
        coroutine.resumer = current;
        coroutine.waiting = current.waiting + 1;
        current = coroutine;
    }

    boolean canYield() {
        return current.stack.boundaries == 0;
    }

    void suspend(Frame frame) {
        if (!canYield()) {
            throw new LuaError("attempt to yield across C-call boundary");
        }
        frame.kind = Frame.YIELD;
        returnToResumer(LuaCoroutine.Status.SUSPENDED, frame.base, frame.count);
    }

    private void returnToResumer(LuaCoroutine.Status status, int from, int count) {
        CallStack source = current.stack;
        switchToResumer(status);
        Frame waiting = current.stack.frame();
        int start = waiting.top;
        if (waiting.kind == Frame.RESUME) {
            waiting.push(true);
        }
        transfer(source, from, count, waiting);
        current.stack.leave(waiting, start, waiting.top - start);
    }

    private void transfer(CallStack source, int from, int count, Frame receiver) {
        meter.spend(Fuel.COROUTINE_SWITCH + count);
        receiver.stack.ensure(receiver.top + count);
        for (int slot = from; slot < from + count; slot++) {
            receiver.pushSlot(source.refs[slot], source.numbers[slot]);
        }
    }

    private void switchToResumer(LuaCoroutine.Status status) {
        LuaCoroutine left = current;
        current = Objects.requireNonNull(left.resumer);
        current.status = LuaCoroutine.Status.RUNNING;
        left.resumer = null;
        left.status = status;
        // A coroutine that failed keeps its frames, for debug.traceback.
        if (status == LuaCoroutine.Status.DEAD) {
            left.stack.closeUpvalues(0);
        }
    }

    /** Hands an error to the nearest {@code pcall} or {@code resume}, or throws it if a call from Java is nearer. */
    private void recover(LuaError error) {
        Tracebacks.locate(error, current);
        meter.owe(Fuel.ERROR);
        while (true) {
            CallStack stack = current.stack;
            int depth = stack.depth;
            while (!stopsErrors(stack.frameAt(depth))) {
                depth--;
            }
            meter.owe(stack.depth - depth);
            Frame frame = stack.frameAt(depth);
            if (error.isFatal() || frame.kind == Frame.BOUNDARY) {
                Tracebacks.attach(error, stack);
                throw error;
            }
            if (frame.kind != Frame.ROOT) {
                Object value = frame.kind == Frame.XPCALL ? handle(stack, frame, error) : error.value();
                stack.unwind(depth, frame.base);
                fail(frame, value);
                return;
            }
            switchToResumer(LuaCoroutine.Status.DEAD);
            Frame waiting = current.stack.frame();
            if (waiting.kind == Frame.RESUME) {
                fail(waiting, error.value());
                return;
            }
            Tracebacks.attach(error, stack);
            Tracebacks.addCallerPosition(error, current.stack);
        }
    }

    private static boolean stopsErrors(Frame frame) {
        return frame.kind == Frame.PCALL || frame.kind == Frame.XPCALL || frame.kind >= Frame.BOUNDARY;
    }

    /** Runs the handler of an {@code xpcall} on top of the frames that failed. */
    private @Nullable Object handle(CallStack stack, Frame frame, LuaError error) {
        stack.beginHandler();
        try {
            return state.call(stack.refs[frame.base], error.value());
        } catch (LuaError second) {
            if (second.isFatal()) {
                Tracebacks.locate(second, current);
                Tracebacks.attach(second, stack);
                throw second;
            }
            return LuaString.of("error in error handling");
        } finally {
            stack.endHandler();
        }
    }

    /** Returns false and a value from a frame that had an argument, and so has the two slots for them. */
    private void fail(Frame frame, @Nullable Object value) {
        frame.stack.set(frame.function, Slots.FALSE, 0);
        frame.stack.set(frame.base, Slots.refOf(value, meter), Slots.numberOf(value));
        frame.stack.leave(frame, frame.function, 2);
    }
}
