package dev.voxelyard.content.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.content.bake.BakedModels.Quad;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.engine.block.BlockTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelFilesBakeTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 2 0\nvt 1.25 0\nusemtl blocks:bark\nf 1/1 2/1 3/1";

    private final TestPack pack = new TestPack("yard")
            .file("textures/blocks/bark.png", TestPack.png(4, 4))
            .file("textures/blocks/moss.png", TestPack.png(8, 8));

    @Test
    void aBlocksModelFileIsTurnedAndItsSlotsAreFilled() {
        LoadedContent content = TestPack.load(pack.block(
                        "slab", "{'model': 'custom', 'model-name': 'slab', 'texture': 'moss', 'rotation': 'pipe'}")
                .file("models/slab.vcm", "@box from 0 to (1,0.5,1) { @part tags (top) texture 'blocks:bark' }"));
        assertThat(content.problems()).isEmpty();
        BakedModels baked = bake(content);
        assertThat(quads(baked, "yard:slab", 4))
                .extracting(quad -> baked.tiles().get(quad.tile()).width() + " " + quad.hiddenBy())
                .containsExactly("8 0", "8 1", "8 2", "4 -1", "8 4", "8 5");
        assertThat(quads(baked, "yard:slab", 5).get(3).normal()).containsExactly(0f, -1f, 0f);
    }

    @Test
    void aTriangleOfAnExtendedBlockRepeatsItsLastCornerAndStaysOnItsTile() {
        LoadedContent content =
                TestPack.load(pack.block("sail", "{'model': 'custom', 'model-name': 'sail', 'size': [1, 2, 1]}")
                        .file("models/sail.obj", TRIANGLE));
        Quad quad = quads(bake(content), "yard:sail", 0).get(0);
        assertThat(quad.positions()).containsExactly(0f, 0f, 0f, 1f, 0f, 0f, 0f, 2f, 0f, 0f, 2f, 0f);
        assertThat(quad.uvs()).containsOnly(0.25f, 0f);
    }

    @Test
    void theFormatDecidesBeforeThePackDoes() {
        LoadedContent content = TestPack.load(
                pack.file("models/a.obj", TRIANGLE).file("models/b.vcm", "@box from 0 to 1"),
                new TestPack("later")
                        .file("models/a.vcm", "@box from 0 to 1")
                        .file("models/b.vcm", "@rect from 0 right (1,0,0) up (0,1,0)"));
        assertThat(content.models().find("a").orElseThrow().triangles()).isEqualTo(1);
        assertThat(content.models().find("b").orElseThrow().triangles()).isEqualTo(2);
    }

    @Test
    void problemsNameTheFileAndTheLine() {
        LoadedContent content = TestPack.load(pack.file("models/bad.obj", "\nv 1 x 2")
                .file("models/bare.vcm", "@box from 0 to 1 texture entities/none"));
        assertThat(TestPack.problems(content))
                .containsExactly(
                        "yard/models/bad.obj:2: error: 'x' is not a number",
                        "yard/models/bare.vcm: warning: No loaded pack has the texture textures/entities/none.png");
    }

    @Test
    void itemsAndBlocksHaveAutomaticModels() {
        byte[] axe = TestPack.png(2, 2);
        NamedAssets assets = new NamedAssets(TestPack.load(pack.block("log", "{'texture': 'bark'}")
                .item("axe", "{'icon': 'items:axe'}")
                .file("textures/items/axe.png", axe)));
        Mesh dropped =
                assets.model("yard:log.item.model").orElseThrow().meshes().get(0);
        assertThat(dropped.texture()).isEqualTo("blocks:bark");
        assertThat(dropped.vertices())
                .extracting(vertex -> (float) vertex.position().y())
                .containsOnly(-0.1f, 0.1f);
        assertThat(assets.model("yard:log.model").orElseThrow().meshes().get(0).vertices())
                .extracting(vertex -> vertex.position().y())
                .containsOnly(0.0, 1.0);
        assertThat(assets.model("yard:axe.model").orElseThrow().meshes())
                .extracting(Mesh::texture)
                .containsExactly("items:axe");
        assertThat(assets.texturePng("items:axe")).isEqualTo(axe);
        assertThat(assets.texturePng("items:saw")).isEqualTo(Png.write(StandIn.NOT_FOUND.draw()));
        assertThat(assets.model("yard:saw.model")).isEmpty();
    }

    @Test
    void theHashChangesWithAModelThatOnlyEntitiesUse() {
        LoadedContent before = TestPack.load(pack);
        LoadedContent after = TestPack.load(pack.file("models/pig.obj", TRIANGLE));
        assertThat(Baker.bake(new BlockTable(after.catalog()), after).hash())
                .isNotEqualTo(
                        Baker.bake(new BlockTable(before.catalog()), before).hash());
    }

    private static BakedModels bake(LoadedContent content) {
        BlockTable table = new BlockTable(content.catalog());
        BlockFacets facets = new BlockFacets(content.catalog(), content.models());
        return ModelBaker.bake(
                table, Baker.atlas(table, name -> content.blockTexture(name).orElse(null), facets), facets);
    }

    private static List<Quad> quads(BakedModels baked, String name, int rotation) {
        BakedModels.Block block = baked.blocks().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return baked.models().get(block.models().get(0).get(rotation)).quads();
    }
}
