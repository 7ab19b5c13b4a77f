package dev.voxelyard.scripting.lua.compiler;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.luaj.vm2.compiler.LuaC;

/**
 * Compiles in three steps. {@link Grammar} checks the source as LuaJIT would, and rewrites it as a {@link PlainSource}.
 * LuaJ compiles that. {@link Translator} turns LuaJ's prototypes into {@link Bytecode}.
 */
public final class LuaCompiler {
    private static final int MAX_SOURCE_BYTES = 4 << 20;
    private static final int FUEL_PER_CHUNK = 1000;
    private static final int FUEL_PER_BYTE = 6;
    private static final String CHUNK_NAME = "chunk";
    private static final Pattern LINE = Pattern.compile(CHUNK_NAME + ":(\\d+)");
    private static final Pattern UNDEFINED_LABEL =
            Pattern.compile("no visible label '(\\w+)' for <goto> at line (\\d+)");
    private static final Pattern DUPLICATE_LABEL = Pattern.compile("label '(\\w+)'? already defined");
    private static final Pattern SKIPPED_LOCAL =
            Pattern.compile("<goto (\\w+)> at line (\\d+) jumps into the scope of local '(\\w+)'");

    private LuaCompiler() {}

    /**
     * Compiles a chunk's main function.
     *
     * @param spendFuel is told of work before it is done, and may throw to stop it
     * @throws SyntaxException if the source is not valid or passes a limit
     */
    public static Bytecode compile(byte[] source, LongConsumer spendFuel) {
        if (source.length > MAX_SOURCE_BYTES) {
            throw new SyntaxException(1, "chunk is larger than " + (MAX_SOURCE_BYTES >> 20) + " MiB");
        }
        spendFuel.accept(FUEL_PER_CHUNK + (long) FUEL_PER_BYTE * source.length);
        PlainSource plain = Grammar.rewrite(source, spendFuel);
        org.luaj.vm2.Prototype main = generate(plain);
        if (instructionCount(main) > Op.MAX_A) {
            throw new SyntaxException(1, "chunk has more than " + Op.MAX_A + " instructions");
        }
        return Translator.translate(main, plain);
    }

    private static long instructionCount(org.luaj.vm2.Prototype function) {
        return function.code.length
                + Arrays.stream(function.p)
                        .mapToLong(LuaCompiler::instructionCount)
                        .sum();
    }

    private static org.luaj.vm2.Prototype generate(PlainSource plain) {
        try {
            return LuaC.instance.compile(new ByteArrayInputStream(plain.toBytes()), "=" + CHUNK_NAME);
        } catch (IOException | RuntimeException e) {
            throw reword(String.valueOf(e.getMessage()), plain);
        }
    }

    /** What gets past the grammar is a misplaced {@code goto}, or a function that is too large in some way. */
    private static SyntaxException reword(String message, PlainSource plain) {
        Matcher undefined = UNDEFINED_LABEL.matcher(message);
        if (undefined.find()) {
            return new SyntaxException(
                    Integer.parseInt(undefined.group(2)),
                    "undefined label '" + plain.resolveName(undefined.group(1)) + "'");
        }
        Matcher skipped = SKIPPED_LOCAL.matcher(message);
        if (skipped.find()) {
            return new SyntaxException(
                    Integer.parseInt(skipped.group(2)),
                    "<goto " + plain.resolveName(skipped.group(1)) + "> jumps into the scope of local '"
                            + plain.resolveName(skipped.group(3)) + "'");
        }
        Matcher position = LINE.matcher(message);
        int line = position.find() ? Integer.parseInt(position.group(1)) : 1;
        Matcher duplicate = DUPLICATE_LABEL.matcher(message);
        if (duplicate.find()) {
            return new SyntaxException(line, "duplicate label '" + plain.resolveName(duplicate.group(1)) + "'");
        }
        return new SyntaxException(
                line,
                message.contains("control structure")
                        ? "control structure too long"
                        : "function or expression too complex");
    }
}
