package dev.voxelyard.content.exchange.schem;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.IndexedCells;
import dev.voxelyard.content.exchange.Site;
import dev.voxelyard.content.exchange.StructureFiles;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All of a schematic but its cells, which may come before the size and the palette that give them meaning. Version 3
 * moved the tags into {@code Schematic} and {@code Blocks}; they are taken wherever they are, as some tools mix the two.
 */
final class SchemOutline {
    private static final int MAX_NAME = 1024;
    private static final int MAX_PALETTE_CHARS = 8 << 20;

    final Int2ObjectMap<String> palette = new Int2ObjectRBTreeMap<>();
    final BlockEntities blockEntities = new BlockEntities();
    int entities;

    /** Where the cells' varints lie in the inflated file; negative if there are none. */
    long dataOffset = -1;

    int dataBytes;

    private final NbtInput in;
    private final Site site;
    private final Map<String, Long> numbers = new HashMap<>();
    private @Nullable String otherFormat;
    private boolean hasBlocks;
    private int paletteChars;

    SchemOutline(NbtInput in, Site site) throws IOException {
        this.in = in;
        this.site = site;
        if (in.unsignedByte() != NbtInput.COMPOUND) {
            throw StructureFiles.unsupported("compressed with gzip, but holds no schematic");
        }
        in.skip(NbtInput.STRING);
        in.compound(this::schematic);
        in.finish();
        requireSponge();
    }

    Pos size() {
        return new Pos(side("Width"), side("Height"), side("Length"));
    }

    private void schematic(String name, int type) throws IOException {
        if (NbtInput.isWhole(type)
                && Set.of("Version", "Width", "Height", "Length").contains(name)) {
            numbers.put(name, type == NbtInput.SHORT ? in.whole(type) & 0xFFFF : in.whole(type));
            if (hasSize()) {
                Pos size = size();
                site.checkCells((long) size.x() * size.y() * size.z(), "The schematic, of the size " + size + ",");
            }
        } else if (type == NbtInput.COMPOUND && name.equals("Schematic")) {
            in.compound(this::schematic);
        } else if (type == NbtInput.COMPOUND && name.equals("Blocks")) {
            in.compound((inner, innerType) -> blocks(inner.equals("Data") ? "BlockData" : inner, innerType));
        } else if (type == NbtInput.LIST && name.equals("Entities")) {
            in.list(element -> {
                entities++;
                in.skip(element);
            });
        } else {
            noteOtherFormat(name, type);
            blocks(name, type);
        }
    }

    private void blocks(String name, int type) throws IOException {
        if (type == NbtInput.COMPOUND && (name.equals("Palette") || name.equals("BlockPalette"))) {
            hasBlocks = true;
            in.compound(this::paletteEntry);
        } else if (type == NbtInput.BYTE_ARRAY && name.equals("BlockData")) {
            hasBlocks = true;
            dataBytes = in.length();
            dataOffset = in.position();
            in.skipBytes(dataBytes);
        } else if (type == NbtInput.LIST && (name.equals("BlockEntities") || name.equals("TileEntities"))) {
            in.list(element -> blockEntities.read(in, element));
        } else {
            in.skip(type);
        }
    }

    private void paletteEntry(String state, int type) throws IOException {
        if (state.isEmpty() || state.length() > MAX_NAME || state.chars().anyMatch(Character::isISOControl)) {
            throw ExchangeException.damaged("a name in its palette is not 1 to " + MAX_NAME + " printable characters");
        }
        long index = NbtInput.isWhole(type) ? in.whole(type) : -1;
        if (index < 0 || index > Integer.MAX_VALUE) {
            throw ExchangeException.damaged("its palette has no index for '" + state + "'");
        }
        String earlier = palette.put((int) index, state);
        if (earlier != null && !earlier.equals(state)) {
            throw ExchangeException.damaged("its palette gives '" + earlier + "' and '" + state + "' the same index");
        }
        paletteChars += state.length();
        if (palette.size() > IndexedCells.MAX_SUBSTANCES || paletteChars > MAX_PALETTE_CHARS) {
            throw NbtInput.tooComplex("has a palette of more than " + IndexedCells.MAX_SUBSTANCES + " names or "
                    + (MAX_PALETTE_CHARS >> 20) + " MiB");
        }
    }

    private void noteOtherFormat(String name, int type) {
        if (type == NbtInput.BYTE_ARRAY && name.equals("Blocks")) {
            otherFormat = "an MCEdit .schematic, the format from before Minecraft 1.13, which numbers its blocks; "
                    + "WorldEdit can load it and save it as a .schem";
        } else if (type == NbtInput.COMPOUND && name.equals("Regions")) {
            otherFormat = "a Litematica .litematic; paste it in Minecraft, and save it with WorldEdit as a .schem";
        } else if (type == NbtInput.LIST && name.equals("blocks")) {
            otherFormat = "a Minecraft structure (.nbt); WorldEdit can load it and save it as a .schem";
        } else if (type == NbtInput.COMPOUND && name.equals("structure")) {
            otherFormat = "a Minecraft Bedrock structure";
        }
    }

    private void requireSponge() {
        if (dataOffset < 0 && otherFormat != null) {
            throw StructureFiles.unsupported(otherFormat);
        }
        if (!hasBlocks && !hasSize()) {
            throw StructureFiles.unsupported("Minecraft data (NBT), but not a schematic");
        }
        // Files of version 1 may not say so.
        long version = numbers.getOrDefault("Version", 1L);
        if (version < 1 || version > 3) {
            throw new ExchangeException(
                    ExchangeException.Fault.UNSUPPORTED,
                    "The file is a Sponge schematic of version " + version + ". Versions 1 to 3 are read.");
        }
        if (dataOffset < 0 && (hasBlocks || version < 3)) {
            throw ExchangeException.damaged("it has no block data");
        }
    }

    private boolean hasSize() {
        return numbers.keySet().containsAll(List.of("Width", "Height", "Length"));
    }

    private int side(String name) {
        Long side = numbers.get(name);
        if (side == null || side < 0 || side > 0xFFFF) {
            throw ExchangeException.damaged(side == null ? "it has no " + name : "its " + name + " is " + side);
        }
        return side.intValue();
    }
}
