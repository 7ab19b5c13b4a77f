package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.content.text.TextDecoder;
import dev.voxelyard.content.text.Toml;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.scripting.utility.Allowance;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Finds and parses one generator's files. What is wrong with them ends in a {@link PackException}. */
final class GeneratorFiles {
    private static final int MAX_TOML_BYTES = 1 << 20;
    private static final int MAX_FRAGMENT_BYTES = 8 << 20;

    /** About what the largest fragment takes while it is decoded. */
    private static final long MAX_DECODING_BYTES = 64L * Fragment.MAX_CELLS;

    private final LoadedContent content;
    private final String pack;
    private final String name;
    private final LongConsumer meter;

    /** {@code meter} hears the size of each TOML file before it is parsed. */
    GeneratorFiles(LoadedContent content, String fullName, LongConsumer meter) {
        this.content = content;
        this.pack = fullName.substring(0, fullName.indexOf(':'));
        this.name = fullName.substring(pack.length() + 1);
        this.meter = meter;
    }

    /** Where the generator is declared. */
    Place place() {
        return new Place(pack, "generators/" + name + ".toml", 0);
    }

    /** The folder of its other files, in any pack. */
    String folder() {
        return "generators/" + name + ".files";
    }

    /** Its script, which only its own pack can supply. */
    Optional<Place> script() {
        String path = folder() + "/script.lua";
        return content.pack(pack).filter(own -> own.files().contains(path)).map(own -> new Place(pack, path, 0));
    }

    TomlTable settings() {
        return content.pack(pack).map(own -> toml(own, place().file())).orElseGet(this::empty);
    }

    /** A listing must not fail for one broken generator, so this falls back on the name. */
    String caption() {
        try {
            return settings().text("caption");
        } catch (PackException absent) {
            return name.replace('_', ' ');
        }
    }

    /** A file of its folder, with every pack's version merged in load order. */
    TomlTable merged(String file) {
        String path = folder() + "/" + file;
        return content.packs().stream()
                .filter(each -> each.files().contains(path))
                .map(each -> toml(each, path))
                .reduce(empty(), TomlTable::mergedWith);
    }

    /** From the last pack that has it. */
    Fragment fragment(TomlTable structures, String structure, BlockTable blocks) {
        String path = folder() + "/fragments/" + structure + ".vox";
        Pack holder = content.packs().stream()
                .filter(each -> each.files().contains(path))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> structures.error(structure, "needs the file " + path));
        try {
            return Fragment.decode(read(holder, path, MAX_FRAGMENT_BYTES), blocks, Allowance.upTo(MAX_DECODING_BYTES));
        } catch (IllegalArgumentException e) {
            throw new PackException(new Place(holder.id(), path, 0), "It cannot be used: " + e.getMessage());
        }
    }

    private TomlTable empty() {
        return new TomlTable(Map.of(), place(), "");
    }

    private TomlTable toml(Pack holder, String path) {
        Place place = new Place(holder.id(), path, 0);
        meter.accept(holder.files().size(path));
        try {
            return new TomlTable(Toml.parse(TextDecoder.decode(read(holder, path, MAX_TOML_BYTES))), place, "");
        } catch (SyntaxException e) {
            throw new PackException(place.atLine(e.line()), String.valueOf(e.getMessage()));
        }
    }

    private static byte[] read(Pack holder, String path, int maxBytes) {
        if (holder.files().size(path) > maxBytes) {
            throw new PackException(
                    new Place(holder.id(), path, 0), "The file is larger than " + (maxBytes >> 20) + " MiB");
        }
        return holder.files().read(path).orElseThrow();
    }
}
