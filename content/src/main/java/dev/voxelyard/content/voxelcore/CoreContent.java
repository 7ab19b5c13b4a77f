package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import java.util.List;

/** The blocks and the item that exist before any pack. Packs can inherit from them and override them. */
final class CoreContent {
    static final String PACK = "core";

    private CoreContent() {}

    static Draft<ItemSettings> emptyItem(ItemKind kind) {
        return draft(kind, ItemDefinition.EMPTY, "{'icon-type': 'none'}");
    }

    /** In the order of their numbers. */
    static List<Draft<BlockSettings>> blocks(BlockKind kind) {
        return List.of(
                draft(kind, BlockDefinition.AIR.name(), """
                        {'model': 'none', 'replaceable': true, 'obstacle': false, 'selectable': false, 'draw-group': 1,
                         'light-passing': true, 'sky-light-passing': true}"""),
                draft(kind, "core:obstacle", "{'texture': 'obstacle', 'breakable': false}"),
                draft(kind, "core:struct_air", """
                        {'texture': 'struct_air', 'obstacle': false, 'draw-group': 255,
                         'light-passing': true, 'sky-light-passing': true}"""));
    }

    private static <S> Draft<S> draft(Definitions.Kind<S> kind, String name, String keys) {
        Members json = new Members(LenientJson.parseObject(keys), new Place(PACK, "", 0));
        DefinitionFile file = new DefinitionFile(name, "", new PackReader(PACK, FileTree.empty()), json);
        return new Draft<>(name, PACK, kind.apply(kind.defaults(name, PACK), file));
    }
}
