package dev.voxelyard.artwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.Generators;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BasePackTest {
    private final LoadedContent base = LoadedContent.load(
            PackFinder.find(Path.of("..", "packs", "base"), PackLimits.DEFAULT).packs());

    @Test
    void itLoadsCleanlyUnderTheNamesThatOtherPacksUse() {
        String blocks =
                "bazalt blue_lamp brick coal_ore dirt flower glass grass grass_block green_lamp ice lamp leaves "
                        + "lightbulb metal pane pipe planks red_lamp rust sand stone torch water wood wooden_door";
        assertThat(base.problems()).isEmpty();
        assertThat(base.blocksOf("base")).containsExactlyInAnyOrderElementsOf(inBase(blocks));
        assertThat(base.catalog().materials())
                .extracting(Material::name)
                .containsAll(inBase("carpet glass grass grass_block ground metal sand snow stone wood"));
        assertThat(base.catalog().items()).extracting(ItemDefinition::name).contains("base:bazalt_breaker");
    }

    @Test
    void theTerrainShowsEveryVariantThatThePackDraws() {
        BlockTable table = new BlockTable(base.catalog());
        Generator terrain = Generators.create("terrain", 2, Height.DEFAULT, table);
        Set<String> shown = new HashSet<>();
        for (int i = 0; i < 400; i++) {
            Column column = terrain.generate(i % 20 - 10, i / 20 - 10);
            IntStream.range(0, 256 * 256)
                    .map(at -> column.get(at & 15, at >> 8, (at >> 4) & 15))
                    .filter(cell -> Cell.userBits(cell) != 0)
                    .forEach(cell -> {
                        Appearance appearance = table.of(cell).appearance();
                        shown.add(appearance
                                .look(appearance.variantOf(cell))
                                .textures()
                                .get(0));
                    });
        }
        assertThat(shown)
                .containsExactlyInAnyOrder(
                        "flower_buttercup",
                        "flower_daisy",
                        "flower_lupin",
                        "leaves_pine",
                        "leaves_birch",
                        "leaves_autumn",
                        "leaves_blossom",
                        "wood_birch",
                        "stone_snowy",
                        "snow");
    }

    private static List<String> inBase(String names) {
        return Arrays.stream(names.split(" ")).map(name -> "base:" + name).toList();
    }
}
