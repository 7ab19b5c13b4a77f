package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.content.text.TextDecoder;
import dev.voxelyard.content.text.Toml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Parses the definition files of one pack. Parsed text takes many times its size in memory, so it is rationed. */
final class PackReader {
    static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_PACK_BYTES = 16 << 20;

    private final String id;
    private final FileTree files;
    private final List<Problem> guesses = new ArrayList<>();
    private long spent;

    PackReader(String id, FileTree files) {
        this.id = id;
        this.files = files;
    }

    String id() {
        return id;
    }

    FileTree files() {
        return files;
    }

    Place place(String path) {
        return new Place(id, files.find(path).orElse(path), 0);
    }

    Members json(String path) {
        return new Members(parse(path, LenientJson::parseObject), place(path));
    }

    /** The root table; empty if there is no such file. */
    Map<String, Object> toml(String path) {
        return files.contains(path) ? parse(path, Toml::parse) : Map.of();
    }

    /** Counts text that a file brings in, its own or a parent's. */
    void spend(String path, long bytes) {
        if (bytes > MAX_PACK_BYTES - spent) {
            throw new PackException(
                    place(path),
                    "The pack's definitions, with what they inherit, are larger than " + (MAX_PACK_BYTES >> 20)
                            + " MiB");
        }
        spent += bytes;
    }

    /** A warning for each file that was parsed in a code page that had to be guessed. */
    List<Problem> guessedEncodings() {
        return List.copyOf(guesses);
    }

    private <T> T parse(String path, Function<String, T> parser) {
        if (files.size(path) > MAX_FILE_BYTES) {
            throw new PackException(place(path), "The file is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        spend(path, files.size(path));
        byte[] bytes = files.read(path).orElse(new byte[0]);
        TextDecoder.guessedCodePage(bytes)
                .ifPresent(guess -> guesses.add(place(path)
                        .warning("It is not valid Unicode, and is read as " + guess
                                + "; check its text, and save it as UTF-8")));
        try {
            return parser.apply(TextDecoder.decode(bytes));
        } catch (SyntaxException e) {
            throw new PackException(place(path).atLine(e.line()), String.valueOf(e.getMessage()));
        }
    }
}
