package dev.voxelyard.client.assets;

import dev.voxelyard.engine.block.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The document {@code models.json}, which finds the model of a cell. After the baked models come three that draw
 * nothing. {@link Cell#NONE} stands for a cell of a damaged section. It is immutable.
 */
public final class ModelTable {
    /** Stands for a cell whose column is not loaded. No block has its number. */
    public static final int UNLOADED = Cell.of(Cell.MAX_BLOCKS, 0);

    private final Document document;
    private final List<BlockModel> models;

    private ModelTable(Document document) {
        this.document = document;
        List<BlockModel> all = new ArrayList<>(document.models());
        all.addAll(List.of(BlockModel.nothing(true), BlockModel.nothing(false), BlockModel.nothing(false)));
        models = List.copyOf(all);
    }

    public static ModelTable parse(byte[] json) throws IOException {
        return new ModelTable(AssetJson.read(json, Document.class));
    }

    public List<Tile> tiles() {
        return document.tiles();
    }

    /** By block number. */
    public List<BakedBlock> blocks() {
        return document.blocks();
    }

    public List<BlockModel> models() {
        return models;
    }

    /** The model of empty space. */
    private int clear() {
        return models.size() - 3;
    }

    /** The model of a cell that stops light, and that is drawn from elsewhere. */
    private int dark() {
        return models.size() - 2;
    }

    /** The model of {@link #UNLOADED}, which hides the faces that touch it. */
    public int unknown() {
        return models.size() - 1;
    }

    public @Nullable BakedBlock blockOf(int cell) {
        return Cell.block(cell) < blocks().size() ? blocks().get(Cell.block(cell)) : null;
    }

    /** A block that the table does not know is solid. */
    public BakedBlock.Body bodyOf(int cell) {
        BakedBlock block = blockOf(cell);
        return block == null ? BakedBlock.Body.SOLID : block.bodyOf(cell);
    }

    /** The model of the block that a cell is, or is a part of. */
    public BlockModel modelOf(int cell) {
        return models.get(wholeIndexOf(cell));
    }

    /** The index of the model that is drawn from a cell. */
    public int indexOf(int cell) {
        int index = wholeIndexOf(cell);
        BakedBlock block = blockOf(cell);
        if (Cell.segment(cell) != 0 && block != null && block.extended()) {
            return models.get(index).passesLight() ? clear() : dark();
        }
        return index;
    }

    private int wholeIndexOf(int cell) {
        BakedBlock block = blockOf(cell);
        if (block == null) {
            return cell == Cell.NONE ? document.damaged() : cell == UNLOADED ? unknown() : clear();
        }
        return block.modelOf(cell);
    }

    private record Document(List<Tile> tiles, List<BakedBlock> blocks, List<BlockModel> models, int damaged) {}
}
