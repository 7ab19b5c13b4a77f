package dev.voxelyard.scripting.lua.compiler;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The tokens of a source, copied to a {@link PlainSource} as they are taken, and paid for. */
final class TokenStream {
    private static final int FUEL_PER_TOKEN = 120;
    /** Bounds the time that LuaJ spends searching its lists, which grows with the square of their length. */
    private static final long MAX_SEARCH_STEPS = 200_000_000;

    final PlainSource output = new PlainSource();
    private final Lexer lexer;
    private final LongConsumer spendFuel;
    private Token current;
    private @Nullable Token ahead;
    private int lastLine = 1;
    private long searchSteps;

    TokenStream(byte[] source, LongConsumer spendFuel) {
        this.lexer = new Lexer(source);
        this.spendFuel = spendFuel;
        current = lexer.next();
    }

    Token current() {
        return current;
    }

    /** The line of the last token that was taken. */
    int lastLine() {
        return lastLine;
    }

    Token ahead() {
        if (ahead == null) {
            ahead = lexer.next();
        }
        return ahead;
    }

    boolean at(String kind) {
        return current.is(kind);
    }

    /** Moves on without copying the current token. */
    Token skip() {
        spendFuel.accept(FUEL_PER_TOKEN);
        Token taken = current;
        output.moveTo(taken.line());
        lastLine = taken.line();
        current = ahead();
        ahead = null;
        return taken;
    }

    void take() {
        output.add(skip());
    }

    boolean accept(String kind) {
        boolean found = at(kind);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String kind) {
        if (!accept(kind)) {
            throw current.error("'" + kind + "' expected");
        }
    }

    void expectClosing(String closing, Token opening) {
        if (!at(closing) && opening.line() != current.line()) {
            throw current.error(
                    "'" + closing + "' expected (to close '" + opening.kind() + "' at line " + opening.line() + ")");
        }
        expect(closing);
    }

    /** Notes that LuaJ will search a list of this length here. */
    void search(long length) {
        spendFuel.accept(length / 2);
        searchSteps += length;
        if (searchSteps > MAX_SEARCH_STEPS) {
            throw new SyntaxException(current.line(), "chunk is too complex");
        }
    }
}
