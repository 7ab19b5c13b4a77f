package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.TextDecoder;
import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** OpenMiner's mods. The content module finds this class as a service provider. */
public final class OpenMinerFormat implements PackFormat {
    public static final String NAME = "openminer";

    private static final LuaLimits LIMITS = LuaLimits.DEFAULT.withHeapBytes(64L << 20);
    private static final int SNIFFED_BYTES = 64 * 1024;
    private static final int CHECKED_BYTES = 4 << 20;
    private static final Pattern MOD_CALL = Pattern.compile("\\b(openminer\\b|LuaMod\\b|mod\\s*:|dofile\\b)");

    /** The mods among some packs, in their order. */
    public static List<Pack> among(List<Pack> packs) {
        return packs.stream().filter(pack -> pack.format().name().equals(NAME)).toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    /** Lua libraries have an {@code init.lua} too, so without a {@code config.lua} it must look like a mod's. */
    @Override
    public boolean recognises(Folder folder) throws IOException {
        Optional<Folder.Entry> init = folder.file(ModLoader.INIT);
        if (init.isEmpty() || folder.file(ModConfig.FILE).isPresent()) {
            return init.isPresent();
        }
        try (InputStream in = init.get().opener().open()) {
            return MOD_CALL.matcher(TextDecoder.decode(in.readNBytes(SNIFFED_BYTES)))
                    .find();
        }
    }

    @Override
    public Manifest manifest(String folderName, FileTree files) {
        return ModConfig.read(folderName, files);
    }

    @Override
    public Optional<String> blockTexturePath(Pack pack, String texture) {
        return TextureNames.pathIn(pack, texture);
    }

    @Override
    public void read(List<Pack> packs, ContentBuilder content) {
        if (packs.isEmpty()) {
            return;
        }
        LuaState state = Sandbox.newState(LIMITS);
        ModLoader loader = new ModLoader(state, content::report);
        for (Pack pack : packs) {
            checkTexts(pack, content);
            LuaError error = state.run(Budget.HANDLER, loader.opening(pack)).error();
            if (error != null) {
                content.report(ModLoader.problemOf(pack.id(), ModLoader.INIT, error));
            }
        }
        CatalogEntries.add(loader.registry(), content);
    }

    /** Warns of the files that load with no error, though perhaps not as their author meant. */
    private static void checkTexts(Pack pack, ContentBuilder content) {
        for (String file : pack.files().paths()) {
            if (file.toLowerCase(Locale.ROOT).endsWith(".lua") && pack.files().size(file) <= CHECKED_BYTES) {
                byte[] bytes = pack.files().read(file).orElseThrow();
                Place place = new Place(pack.id(), file, 0);
                TextDecoder.warningFor(bytes).ifPresent(cause -> content.report(place.warning(cause)));
                if (file.equalsIgnoreCase(ModLoader.INIT)
                        && TextDecoder.decode(bytes).isBlank()) {
                    content.report(place.warning("It is empty, so the mod defines nothing"));
                }
            }
        }
    }
}
