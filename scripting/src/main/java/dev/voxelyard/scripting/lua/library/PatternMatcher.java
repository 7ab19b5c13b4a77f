package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import java.util.Arrays;

/** Matches a Lua pattern by backtracking, paying fuel for every step. As in Lua 5.1, a zero byte ends the pattern. */
final class PatternMatcher {
    static final int NO_MATCH = -1;

    private static final int MAX_CAPTURES = 32;
    private static final int MAX_DEPTH = 200;
    private static final int UNFINISHED = -1;
    private static final int POSITION = -2;

    private final LuaState state;
    private final LuaString subject;
    private final LuaString pattern;
    /** The start and the length of each capture. The length may be {@link #UNFINISHED} or {@link #POSITION}. */
    private int[] captures = new int[4];

    private int captureCount;
    private int depth;

    PatternMatcher(LuaState state, LuaString subject, LuaString pattern) {
        this.state = state;
        this.subject = subject;
        this.pattern = pattern;
    }

    boolean isAnchored() {
        return patternAt(0) == '^';
    }

    /** The end of a match that starts at an offset, or {@link #NO_MATCH}. */
    int matchAt(int offset, int patternStart) {
        captureCount = 0;
        depth = 0;
        return match(offset, patternStart);
    }

    int captureCount() {
        return captureCount;
    }

    /** A capture of the last match, as a string or a position. Without captures, the first is the whole match. */
    Object capture(int index, int matchStart, int matchEnd) {
        if (index >= captureCount) {
            if (index != 0) {
                throw new LuaError("invalid capture index");
            }
            return state.substring(subject, matchStart, matchEnd);
        }
        int start = captures[2 * index];
        int length = captures[2 * index + 1];
        if (length == UNFINISHED) {
            throw new LuaError("unfinished capture");
        }
        return length == POSITION ? Double.valueOf(start + 1) : state.substring(subject, start, start + length);
    }

    /** Appends a capture without making a string of it. */
    void appendCapture(LuaBuffer buffer, int index, int matchStart, int matchEnd) {
        if (index < captureCount && captures[2 * index + 1] >= 0) {
            buffer.append(subject, captures[2 * index], captures[2 * index] + captures[2 * index + 1]);
        } else if (index == 0 && captureCount == 0) {
            buffer.append(subject, matchStart, matchEnd);
        } else {
            buffer.append(state.toLuaString(capture(index, matchStart, matchEnd)));
        }
    }

    LuaString subject() {
        return subject;
    }

    private int patternAt(int index) {
        return index < pattern.length() ? pattern.byteAt(index) : 0;
    }

    private int match(int offset, int item) {
        if (++depth > MAX_DEPTH) {
            throw new LuaError("pattern too complex");
        }
        int end = matchItems(offset, item);
        depth--;
        return end;
    }

    @SuppressWarnings("OrphanedFormatString") // The message quotes a pattern item.
    private int matchItems(int startOffset, int firstItem) {
        int offset = startOffset;
        int item = firstItem;
        while (offset != NO_MATCH) {
            state.spend(4);
            int first = patternAt(item);
            int second = patternAt(item + 1);
            if (first == 0) {
                return offset;
            }
            if (first == '(') {
                return second == ')'
                        ? openCapture(offset, item + 2, POSITION)
                        : openCapture(offset, item + 1, UNFINISHED);
            }
            if (first == ')') {
                return closeCapture(offset, item + 1);
            }
            if (first == '$' && second == 0) {
                return offset == subject.length() ? offset : NO_MATCH;
            }
            if (first == '%' && second == 'b') {
                offset = matchBalanced(offset, item + 2);
                item += 4;
            } else if (first == '%' && second == 'f') {
                if (patternAt(item + 2) != '[') {
                    throw new LuaError("missing '[' after '%f' in pattern");
                }
                int end = classEnd(item + 2);
                offset = isFrontier(offset, item + 2, end) ? offset : NO_MATCH;
                item = end;
            } else if (first == '%' && second >= '0' && second <= '9') {
                offset = matchCaptured(offset, second - '1');
                item += 2;
            } else {
                int end = classEnd(item);
                int quantifier = patternAt(end);
                if (quantifier == '*') {
                    return matchLongest(offset, item, end);
                }
                if (quantifier == '-') {
                    return matchShortest(offset, item, end);
                }
                boolean matches = matchesAt(offset, item, end);
                if (quantifier == '+') {
                    return matches ? matchLongest(offset + 1, item, end) : NO_MATCH;
                }
                if (quantifier == '?') {
                    int withIt = matches ? match(offset + 1, end + 1) : NO_MATCH;
                    if (withIt != NO_MATCH) {
                        return withIt;
                    }
                    item = end + 1;
                } else {
                    offset = matches ? offset + 1 : NO_MATCH;
                    item = end;
                }
            }
        }
        return NO_MATCH;
    }

    /** Where the single character, class or set at an index ends. */
    private int classEnd(int item) {
        int first = patternAt(item);
        if (first == '%') {
            if (patternAt(item + 1) == 0) {
                throw new LuaError("malformed pattern (ends with '%')");
            }
            return item + 2;
        }
        if (first != '[') {
            return item + 1;
        }
        int index = patternAt(item + 1) == '^' ? item + 2 : item + 1;
        do {
            state.spend(1);
            if (patternAt(index) == 0) {
                throw new LuaError("malformed pattern (missing ']')");
            }
            index += patternAt(index) == '%' && patternAt(index + 1) != 0 ? 2 : 1;
        } while (patternAt(index) != ']');
        return index + 1;
    }

    private boolean matchesAt(int offset, int item, int end) {
        if (offset >= subject.length()) {
            return false;
        }
        state.spend(1);
        int value = subject.byteAt(offset);
        int first = pattern.byteAt(item);
        return switch (first) {
            case '.' -> true;
            case '%' -> CharacterClasses.matches(value, pattern.byteAt(item + 1));
            case '[' -> isInSet(value, item, end);
            default -> first == value;
        };
    }

    private boolean isInSet(int value, int item, int end) {
        state.spend((end - item) / 2);
        boolean isComplement = pattern.byteAt(item + 1) == '^';
        int index = isComplement ? item + 2 : item + 1;
        boolean found = false;
        while (!found && index < end - 1) {
            int first = pattern.byteAt(index);
            if (first == '%') {
                found = CharacterClasses.matches(value, pattern.byteAt(index + 1));
                index += 2;
            } else if (pattern.byteAt(index + 1) == '-' && index + 2 < end - 1) {
                found = first <= value && value <= pattern.byteAt(index + 2);
                index += 3;
            } else {
                found = first == value;
                index++;
            }
        }
        return found != isComplement;
    }

    private boolean isFrontier(int offset, int set, int end) {
        return !isInSet(offset == 0 ? 0 : subject.byteAt(offset - 1), set, end)
                && isInSet(offset < subject.length() ? subject.byteAt(offset) : 0, set, end);
    }

    private int matchLongest(int offset, int item, int end) {
        int longest = offset;
        while (matchesAt(longest, item, end)) {
            longest++;
        }
        int result = NO_MATCH;
        for (int rest = longest; rest >= offset && result == NO_MATCH; rest--) {
            result = match(rest, end + 1);
        }
        return result;
    }

    private int matchShortest(int offset, int item, int end) {
        for (int rest = offset; ; rest++) {
            int result = match(rest, end + 1);
            if (result != NO_MATCH || !matchesAt(rest, item, end)) {
                return result;
            }
        }
    }

    private int matchBalanced(int offset, int delimiters) {
        int opening = patternAt(delimiters);
        int closing = patternAt(delimiters + 1);
        if (opening == 0 || closing == 0) {
            throw new LuaError("unbalanced pattern");
        }
        if (offset >= subject.length() || subject.byteAt(offset) != opening) {
            return NO_MATCH;
        }
        int open = 1;
        for (int index = offset + 1; index < subject.length(); index++) {
            state.spend(1);
            int value = subject.byteAt(index);
            open += value == closing ? -1 : value == opening ? 1 : 0;
            if (open == 0) {
                return index + 1;
            }
        }
        return NO_MATCH;
    }

    private int matchCaptured(int offset, int index) {
        if (index < 0 || index >= captureCount || captures[2 * index + 1] == UNFINISHED) {
            throw new LuaError("invalid capture index");
        }
        int length = captures[2 * index + 1];
        if (length == POSITION || length > subject.length() - offset) {
            return NO_MATCH;
        }
        state.spend(length / Fuel.BYTES_PER_UNIT);
        return subject.regionMatches(offset, subject, captures[2 * index], length) ? offset + length : NO_MATCH;
    }

    private int openCapture(int offset, int rest, int length) {
        if (captureCount == MAX_CAPTURES) {
            throw new LuaError("too many captures");
        }
        if (2 * captureCount == captures.length) {
            captures = Arrays.copyOf(captures, 2 * captures.length);
        }
        captures[2 * captureCount] = offset;
        captures[2 * captureCount + 1] = length;
        captureCount++;
        int result = match(offset, rest);
        if (result == NO_MATCH) {
            captureCount--;
        }
        return result;
    }

    private int closeCapture(int offset, int rest) {
        int index = captureCount - 1;
        while (index >= 0 && captures[2 * index + 1] != UNFINISHED) {
            index--;
        }
        if (index < 0) {
            throw new LuaError("invalid pattern capture");
        }
        captures[2 * index + 1] = offset - captures[2 * index];
        int result = match(offset, rest);
        if (result == NO_MATCH) {
            captures[2 * index + 1] = UNFINISHED;
        }
        return result;
    }
}
