package dev.voxelyard.scripting.lua.library;

import static dev.voxelyard.scripting.lua.library.PatternMatcher.NO_MATCH;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.util.Arrays;

/** {@code string.find}, {@code match}, {@code gmatch} and {@code gsub}. */
final class PatternFunctions {
    private static final String SPECIAL_CHARACTERS = "^$*+?.([%-";
    private static final int SET_UP_FUEL = 8;

    private PatternFunctions() {}

    /** {@code find} returns the positions of a match before its captures; {@code match} does not. */
    static void search(LuaCall call, boolean isFind) {
        LuaState state = call.state();
        LuaString subject = call.string(1);
        LuaString pattern = call.string(2);
        int from = StringLibrary.startOffset(call.integer(3, 1), subject.length());
        state.spend(SET_UP_FUEL);
        if (isFind && (call.isTrue(4) || isPlain(state, pattern))) {
            int found = findPlain(state, subject, pattern, from);
            if (found == NO_MATCH) {
                call.pushNil();
            } else {
                call.push(found + 1).push(found + pattern.length());
            }
            return;
        }
        PatternMatcher matcher = new PatternMatcher(state, subject, pattern);
        boolean anchored = matcher.isAnchored();
        for (int start = from; start <= (anchored ? from : subject.length()); start++) {
            int end = matcher.matchAt(start, anchored ? 1 : 0);
            if (end != NO_MATCH) {
                if (isFind) {
                    call.push(start + 1).push(end);
                }
                if (!isFind || matcher.captureCount() > 0) {
                    pushCaptures(call, matcher, start, end);
                }
                return;
            }
        }
        call.pushNil();
    }

    private static boolean isPlain(LuaState state, LuaString pattern) {
        state.spend(pattern.length());
        for (int index = 0; index < pattern.length(); index++) {
            if (SPECIAL_CHARACTERS.indexOf(pattern.byteAt(index)) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static int findPlain(LuaState state, LuaString subject, LuaString needle, int from) {
        if (needle.length() == 0) {
            return from;
        }
        int first = needle.byteAt(0);
        int last = subject.length() - needle.length();
        int paidUpTo = from;
        for (int start = from; start <= last; start++) {
            if (subject.byteAt(start) == first) {
                state.spend(1L + (start - paidUpTo) / 4 + needle.length() / Fuel.BYTES_PER_UNIT);
                paidUpTo = start;
                if (subject.regionMatches(start, needle, 0, needle.length())) {
                    return start;
                }
            }
        }
        state.spend((last - paidUpTo) / 4);
        return NO_MATCH;
    }

    private static void pushCaptures(LuaCall call, PatternMatcher matcher, int start, int end) {
        for (int index = 0; index < Math.max(1, matcher.captureCount()); index++) {
            call.push(matcher.capture(index, start, end));
        }
    }

    static void iterate(LuaCall call) {
        LuaString subject = call.string(1);
        LuaString pattern = call.string(2);
        call.push(call.state().function("gmatch", new Matches(subject, pattern), subject, pattern));
    }

    private static final class Matches implements HostFunction {
        private final LuaString subject;
        private final LuaString pattern;
        private int next;

        Matches(LuaString subject, LuaString pattern) {
            this.subject = subject;
            this.pattern = pattern;
        }

        @Override
        public void invoke(LuaCall call) {
            PatternMatcher matcher = new PatternMatcher(call.state(), subject, pattern);
            for (int start = next; start <= subject.length(); start++) {
                int end = matcher.matchAt(start, 0);
                if (end != NO_MATCH) {
                    next = Math.max(end, start + 1);
                    pushCaptures(call, matcher, start, end);
                    return;
                }
            }
        }
    }

    static void substitute(LuaCall call) {
        LuaString subject = call.string(1);
        PatternMatcher matcher = new PatternMatcher(call.state(), subject, call.string(2));
        int limit = call.integer(4, Integer.MAX_VALUE);
        Object replacement = switch (call.type(3)) {
            case STRING, NUMBER -> call.string(3);
            case TABLE -> call.table(3);
            case FUNCTION -> call.function(3);
            default -> throw call.argumentError(3, "string/function/table expected");
        };
        LuaBuffer result = call.buffer();
        boolean anchored = matcher.isAnchored();
        int count = 0;
        int copied = 0;
        int start = 0;
        while (count < limit && start <= (anchored ? 0 : subject.length())) {
            int end = matcher.matchAt(start, anchored ? 1 : 0);
            if (end != NO_MATCH) {
                count++;
                result.append(subject, copied, start);
                if (replacement instanceof LuaString template) {
                    expand(result, template, matcher, start, end);
                } else {
                    result.append(lookUp(call.state(), replacement, matcher, start, end));
                }
                copied = end;
            }
            start = Math.max(end, start + 1);
        }
        call.push(
                        count == 0
                                ? subject
                                : result.append(subject, copied, subject.length())
                                        .toLuaString())
                .push(count);
    }

    private static void expand(LuaBuffer result, LuaString template, PatternMatcher matcher, int start, int end) {
        int index = 0;
        while (index < template.length()) {
            int next = template.byteAt(index++);
            if (next != '%') {
                result.appendByte(next);
                continue;
            }
            int escaped = index < template.length() ? template.byteAt(index++) : 0;
            if (escaped == '0') {
                result.append(matcher.subject(), start, end);
            } else if (escaped >= '1' && escaped <= '9') {
                matcher.appendCapture(result, escaped - '1', start, end);
            } else {
                result.appendByte(escaped);
            }
        }
    }

    /** What a table or a function gives for a match; nil and false keep the match. */
    private static LuaString lookUp(LuaState state, Object replacement, PatternMatcher matcher, int start, int end) {
        Object value;
        if (replacement instanceof LuaTable) {
            value = state.index(replacement, matcher.capture(0, start, end));
        } else {
            Object[] captures = new Object[Math.max(1, matcher.captureCount())];
            Arrays.setAll(captures, index -> matcher.capture(index, start, end));
            value = state.call(replacement, captures);
        }
        if (!LuaType.isTrue(value)) {
            return state.substring(matcher.subject(), start, end);
        }
        if (value instanceof LuaString || value instanceof Double) {
            return state.toLuaString(value);
        }
        throw new LuaError("invalid replacement value (a " + LuaType.of(value) + ")");
    }
}
