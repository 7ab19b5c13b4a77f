package dev.voxelyard.scripting.lua;

/** Says where a script is: the positions in error messages, and tracebacks. */
final class Tracebacks {
    private static final int FIRST_LINES = 12;
    private static final int LAST_LINES = 10;
    private static final int FUEL_PER_LINE = 100;

    private Tracebacks() {}

    /** Gives an error its position when the machine first sees it. */
    static void locate(LuaError error, LuaCoroutine running) {
        for (LuaCoroutine next = running; next != null && error.line() == 0; next = next.resumer) {
            Frame frame = next.stack.nearestLuaFrame();
            if (frame != null) {
                error.locate(frame.closure().chunkName(), frame.line());
            }
        }
        CallStack stack = running.stack;
        if (error.needsPosition()) {
            if (error.kind() != LuaError.Kind.RUNTIME && error.line() != 0) {
                addPosition(error, stack, error.chunkName() + ":" + error.line() + ": ");
            } else if (stack.frame().kind == Frame.LUA) {
                addPosition(error, stack, position(stack.frame()));
            } else {
                addCallerPosition(error, stack);
            }
        }
    }

    /** Adds the position of the function that called the top frame, if that is written in Lua. */
    static void addCallerPosition(LuaError error, CallStack stack) {
        addPosition(error, stack, position(stack.frameAt(Math.max(0, stack.depth - 1))));
    }

    private static void addPosition(LuaError error, CallStack stack, String position) {
        error.addPosition(position);
        if (error.value() instanceof LuaString message) {
            stack.meter.account(LuaString.OVERHEAD_BYTES + (long) message.length());
        }
    }

    /** {@code "chunk:line: "} for a Lua function, and nothing for another. */
    static String position(Frame frame) {
        return frame.kind == Frame.LUA ? frame.closure().chunkName() + ":" + frame.line() + ": " : "";
    }

    /** The depth of the function that is a number of levels below the running one, or -1. */
    static int depthOfLevel(CallStack stack, int level) {
        int remaining = level;
        for (int depth = stack.depth; depth > 0 && remaining >= 0; depth--) {
            stack.meter.owe(1);
            if (stack.frameAt(depth).kind != Frame.BOUNDARY && remaining-- == 0) {
                return depth;
            }
        }
        return -1;
    }

    static void attach(LuaError error, CallStack stack) {
        if (error.traceback().isEmpty()) {
            error.setTraceback(describe(stack, 0));
        }
    }

    static String describe(CallStack stack, int level) {
        StringBuilder text = new StringBuilder("stack traceback:");
        int lines = 0;
        for (int depth = depthOfLevel(stack, level); depth > 0; depth--) {
            if (lines == FIRST_LINES && depth > LAST_LINES + 1) {
                text.append("\n\t...");
                depth = LAST_LINES + 1;
                lines++;
            } else if (stack.frameAt(depth).kind != Frame.BOUNDARY) {
                stack.meter.owe(FUEL_PER_LINE);
                text.append("\n\t").append(describeFrame(stack, depth));
                lines++;
            }
        }
        return text.toString();
    }

    private static String describeFrame(CallStack stack, int depth) {
        Frame frame = stack.frameAt(depth);
        VariableName name = VariableName.ofFunction(stack, depth);
        if (frame.kind != Frame.LUA) {
            String registered = stack.refs[frame.function] instanceof HostClosure host ? host.name : "?";
            return "[C]: in function '" + (name == null ? registered : name.name()) + "'";
        }
        int firstLine = frame.closure().prototype.bytecode.firstLine;
        if (name != null) {
            return position(frame) + "in function '" + name.name() + "'";
        }
        return position(frame)
                + (firstLine == 0
                        ? "in main chunk"
                        : "in function <" + frame.closure().chunkName() + ":" + firstLine + ">");
    }
}
