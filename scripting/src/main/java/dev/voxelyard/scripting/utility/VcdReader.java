package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.List;

/** Reads the notation of VoxelCore's model files, <code>@tag name value { children }</code>, into XML's tables. */
final class VcdReader {
    private static final int FUEL_PER_BYTE = 20;
    private static final int END = -1;

    private final LuaState state;
    private final String text;
    private int position;

    private VcdReader(LuaState state, String text) {
        this.state = state;
        this.text = text;
    }

    static void parse(LuaCall call) {
        LuaState state = call.state();
        LuaTable root = Parsing.parse(call, "VCD", "", FUEL_PER_BYTE, text -> new VcdReader(state, text).root());
        if (!call.isNil(2)) {
            call.push(root.set(XmlLibrary.TAG, call.string(2)));
        } else if (root.length() == 1) {
            call.push(root.get(1));
        } else {
            throw new LuaError("one root element expected, got " + root.length());
        }
    }

    private LuaTable root() {
        LuaTable root = state.newTable();
        readChildren(root, END, 0);
        return root;
    }

    private void readChildren(LuaTable parent, int closing, int depth) {
        Values.checkDepth(depth);
        while (!take(closing)) {
            if (!take('@')) {
                throw expected(closing == END ? "'@'" : "'@' or '}'");
            }
            LuaTable element = state.newTable().set(XmlLibrary.TAG, name());
            parent.add(element);
            while (peek() != END && "@{}".indexOf(peek()) < 0) {
                element.set(name(), value());
            }
            if (take('{')) {
                readChildren(element, '}', depth + 1);
            }
        }
    }

    private String name() {
        peek();
        int start = position;
        while (Character.isLetterOrDigit(current()) || current() == '_' || current() == '-') {
            position++;
        }
        if (position == start) {
            throw expected("a name");
        }
        return text.substring(start, position);
    }

    private String value() {
        int first = peek();
        int start = position;
        if (first == '"' || first == '\'') {
            position++;
            while (current() != first) {
                if (next("a closing quote") == '\\') {
                    next("a closing quote");
                }
            }
            position++;
            return String.valueOf(((List<?>) LenientJson.parse("[" + text.substring(start, position) + "]")).get(0));
        }
        if (take('(')) {
            int open = 1;
            while (open > 0) {
                int next = next("')'");
                open += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
            return text.substring(start + 1, position - 1);
        }
        while (current() != END && !Character.isWhitespace(current())) {
            position++;
        }
        return text.substring(start, position);
    }

    private int next(String wanted) {
        if (current() == END) {
            throw expected(wanted);
        }
        return text.charAt(position++);
    }

    private boolean take(int wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    /** The next character that is neither space nor comment. */
    private int peek() {
        while (current() == '#' || Character.isWhitespace(current())) {
            int end = current() == '#' ? text.indexOf('\n', position) : position + 1;
            position = end < 0 ? text.length() : end;
        }
        return current();
    }

    private int current() {
        return position < text.length() ? text.charAt(position) : END;
    }

    private SyntaxException expected(String what) {
        long lineEnds =
                text.chars().limit(position).filter(next -> next == '\n').count();
        return new SyntaxException((int) lineEnds + 1, "Expected " + what);
    }
}
