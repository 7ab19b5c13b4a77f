package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.StateModel;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Direction;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Baked assets as an exporter needs them: the faces and the colour of each cell. One thread at a time uses it. */
public final class CellLooks {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    /** For a block that draws nothing. */
    private static final int GREY = 0x808080;

    /** In texels. It keeps the edge of a face from showing the next tile. */
    private static final float INSET = 1 / 64f;

    private static final int RECENT_BITS = 12;

    private final BakedModels baked;
    private final byte[] atlasPng;
    private final Png.Size atlasSize;
    private final Int2ObjectMap<Drawn> byModel = new Int2ObjectOpenHashMap<>();
    private final Map<Integer, Integer> tileColours = new HashMap<>();

    /** By a hash of the cell. A mesher asks seven times for each cell, and a box may hold any number of states. */
    private final int[] recentCells = new int[1 << RECENT_BITS];

    private final @Nullable Drawn[] recentLooks = new Drawn[1 << RECENT_BITS];
    private @Nullable Pixels atlas;

    /** How a face's alpha is used. */
    public enum Alpha {
        OPAQUE,
        CUTOUT,
        TRANSLUCENT
    }

    /** A corner, from the lowest of its cell, and its place in the atlas, with v downwards. */
    public record Corner(float x, float y, float z, float u, float v) {}

    /**
     * Four corners, anticlockwise from the front.
     *
     * @param hiddenBy where the neighbour lies that may hide it
     */
    public record Panel(
            List<Corner> corners,
            List<Float> normal,
            int tile,
            int tint,
            @Nullable Direction hiddenBy) {}

    /** What a cell draws. */
    public record Drawn(Alpha alpha, List<Panel> panels, boolean isCube, int group, boolean hiddenByGroup) {
        private static final Drawn NOTHING = new Drawn(Alpha.CUTOUT, List.of(), false, 0, false);

        public boolean hides(Drawn neighbour) {
            return isCube && (alpha == Alpha.OPAQUE || (neighbour.hiddenByGroup && neighbour.group == group));
        }
    }

    public CellLooks(BakedAssets assets) {
        baked = JSON.readValue(assets.modelsJson(), BakedModels.class);
        atlasPng = assets.atlasPng();
        try {
            atlasSize = Png.size(atlasPng);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] atlasPng() {
        return atlasPng.clone();
    }

    /** A segment draws nothing: its origin draws the whole block. */
    public Drawn of(int cell) {
        int slot = (cell * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
        Drawn drawn = recentLooks[slot];
        if (drawn == null || recentCells[slot] != cell) {
            boolean isSegment = Cell.segment(cell) != 0
                    && baked.blocks().get(Cell.block(cell)).extended();
            drawn = isSegment ? Drawn.NOTHING : whole(cell);
            recentCells[slot] = cell;
            recentLooks[slot] = drawn;
        }
        return drawn;
    }

    /** A cube's colour is that of its top, and another model's the mean of its faces. */
    public int colourOf(int cell) {
        Drawn drawn = whole(cell);
        List<Panel> panels = drawn.isCube() ? List.of(drawn.panels().get(Direction.POS_Y.index)) : drawn.panels();
        if (panels.isEmpty()) {
            return GREY;
        }
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            long sum = 0;
            for (Panel panel : panels) {
                sum += ((tileColour(panel.tile()) >> shift) & 255) * ((panel.tint() >> shift) & 255) / 255;
            }
            colour |= (int) (sum / panels.size()) << shift;
        }
        return colour;
    }

    private Drawn whole(int cell) {
        BakedModels.Block block = baked.blocks().get(Cell.block(cell));
        int variant = (Cell.userBits(cell) >> block.variantOffset()) & ((1 << block.variantBits()) - 1);
        List<Integer> rotations = block.models().get(variant < block.models().size() ? variant : 0);
        int rotation = rotations.size() > 8 ? Cell.rotation(cell) : cell & 7;
        int model = rotations.get(rotation < rotations.size() ? rotation : 0);
        Drawn known = byModel.get(model);
        if (known == null) {
            known = drawn(baked.models().get(model));
            byModel.put(model, known);
        }
        return known;
    }

    private Drawn drawn(StateModel model) {
        List<BakedModels.Face> cube = model.cube();
        List<Panel> panels = cube == null
                ? model.quads().stream().map(this::panel).toList()
                : Direction.ALL.stream()
                        .map(side -> panel(side, cube.get(side.index)))
                        .toList();
        return new Drawn(
                Alpha.valueOf(model.layer().name()),
                panels,
                cube != null,
                model.group(),
                model.culling() != BakedModels.Culling.DISABLED);
    }

    private Panel panel(BakedModels.Quad quad) {
        List<Float> xyz = quad.positions();
        List<Corner> corners = IntStream.range(0, 4)
                .mapToObj(i -> corner(
                        xyz.get(3 * i),
                        xyz.get(3 * i + 1),
                        xyz.get(3 * i + 2),
                        quad.tile(),
                        quad.uvs().get(2 * i),
                        quad.uvs().get(2 * i + 1)))
                .toList();
        return new Panel(
                corners,
                quad.normal(),
                quad.tile(),
                quad.tint(),
                quad.hiddenBy() < 0 ? null : Direction.ALL.get(quad.hiddenBy()));
    }

    /** Turning a texture anticlockwise moves each of its corners on to the face's next. */
    private Panel panel(Direction side, BakedModels.Face face) {
        FaceFrame frame = FaceFrame.of(side);
        int[] across = {0, 1, 1, 0};
        int[] upwards = {0, 0, 1, 1};
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            float right = across[i] - 0.5f;
            float up = upwards[i] - 0.5f;
            int ofTexture = (i - face.turn()) & 3;
            corners.add(corner(
                    0.5f + side.x / 2f + right * frame.right().x + up * frame.up().x,
                    0.5f + side.y / 2f + right * frame.right().y + up * frame.up().y,
                    0.5f + side.z / 2f + right * frame.right().z + up * frame.up().z,
                    face.tile(),
                    across[ofTexture],
                    upwards[ofTexture]));
        }
        return new Panel(
                corners, List.of((float) side.x, (float) side.y, (float) side.z), face.tile(), face.tint(), side);
    }

    private Corner corner(float x, float y, float z, int tileIndex, float u, float v) {
        BakedModels.Tile tile = baked.tiles().get(tileIndex);
        return new Corner(
                x,
                y,
                z,
                (tile.x() + INSET + u * (tile.width() - 2 * INSET)) / atlasSize.width(),
                (tile.y() + INSET + (1 - v) * (tile.height() - 2 * INSET)) / atlasSize.height());
    }

    private int tileColour(int index) {
        return tileColours.computeIfAbsent(index, unused -> {
            BakedModels.Tile tile = baked.tiles().get(index);
            return atlas().mean(tile.x(), tile.y(), tile.x() + tile.width(), tile.y() + tile.height());
        });
    }

    private Pixels atlas() {
        if (atlas == null) {
            try {
                atlas = Png.read(atlasPng);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return atlas;
    }
}
