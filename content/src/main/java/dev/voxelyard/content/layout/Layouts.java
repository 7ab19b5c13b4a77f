package dev.voxelyard.content.layout;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.LenientXml;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.content.text.XmlElement;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.screen.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The layouts of a list of packs. Each is read when it is first asked for. It is safe to share. */
public final class Layouts {
    private static final String FOLDER = "layouts/";
    private static final String SUFFIX = ".xml";
    private static final int MAX_FILE_BYTES = 256 * 1024;

    private final List<Pack> packs;
    private final Images images;
    private final Map<Place, Reading> readings = new ConcurrentHashMap<>();

    public Layouts(List<Pack> packs, Images images) {
        this.packs = packs;
        this.images = images;
    }

    /** The layout {@code pack:name}; empty if there is none, or its file cannot be read. */
    public Optional<Layout> find(String name) {
        int colon = name.indexOf(':');
        return packs.stream()
                .filter(pack -> colon > 0 && pack.id().equals(name.substring(0, colon)))
                .findFirst()
                .flatMap(pack -> pack.files()
                        .find(FOLDER + name.substring(colon + 1) + SUFFIX)
                        .flatMap(path -> reading(pack, path).layout));
    }

    /**
     * A block's own layout, or else a plain grid. Slots beyond those that the block defines are added to it.
     *
     * @param size the size of the block's inventory
     * @return empty for a block with neither a layout nor slots
     */
    public Optional<Layout> ofBlock(BlockDefinition block, int size) {
        return find(block.container().layout())
                .map(layout -> layout.withGrid(block.container().slots(), size))
                .or(() -> size == 0 ? Optional.empty() : Optional.of(Layout.grid(block.name(), size)));
    }

    /** What is wrong with a pack's layouts. The folders below theirs hold templates for scripts, which are not read. */
    public List<Problem> problems(Pack pack) {
        return pack.files().under("layouts").stream()
                .filter(path ->
                        path.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && path.indexOf('/', FOLDER.length()) < 0)
                .flatMap(path -> reading(pack, path).problems.stream())
                .distinct()
                .toList();
    }

    private Reading reading(Pack pack, String path) {
        return readings.computeIfAbsent(new Place(pack.id(), path, 0), file -> read(pack, file));
    }

    private Reading read(Pack pack, Place file) {
        String path = file.file();
        if (pack.files().size(path) > MAX_FILE_BYTES) {
            return unreadable(file, "It is larger than " + MAX_FILE_BYTES / 1024 + " KiB");
        }
        try {
            XmlElement root = LenientXml.parse(pack.files().text(path).orElseThrow());
            String name = pack.id() + ":" + path.substring(FOLDER.length(), path.length() - SUFFIX.length());
            List<Problem> problems = new ArrayList<>();
            Layout layout = new LayoutReader(file, images, problems).read(name, root);
            return new Reading(Optional.of(layout), List.copyOf(problems));
        } catch (SyntaxException e) {
            return unreadable(file.atLine(e.line()), Objects.requireNonNull(e.getMessage()));
        }
    }

    private static Reading unreadable(Place place, String cause) {
        return new Reading(Optional.empty(), List.of(place.warning(cause + ", so the layout is not used")));
    }

    private record Reading(Optional<Layout> layout, List<Problem> problems) {}
}
