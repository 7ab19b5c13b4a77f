package dev.voxelyard.content;

import static dev.voxelyard.content.TestPack.load;
import static dev.voxelyard.content.TestPack.png;
import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LoadedContentTest {
    @Test
    void theCoreBlocksAndItemComeFirst() {
        LoadedContent content = load();
        assertThat(content.catalog().blocks())
                .extracting(BlockDefinition::name)
                .containsExactly("core:air", "core:obstacle", "core:struct_air");
        assertThat(content.catalog().items())
                .extracting(ItemDefinition::name)
                .containsExactly("core:empty", "core:obstacle.item", "core:struct_air.item");
        assertThat(content.blockTexture("obstacle")).isPresent();
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void theLastPackWinsAssetsAndDefaults() {
        LoadedContent content = load(
                new TestPack("first")
                        .block("rock", "{'texture': 'rock'}")
                        .file("textures/blocks/rock.png", png(16, 16))
                        .file("texts/only.txt", "first")
                        .file("config/defaults.toml", "generator = 'first:a'\nblock-material = 'first:m'"),
                new TestPack("second")
                        .file("Textures/Blocks/Rock.PNG", png(500, 3))
                        .file("config/defaults.toml", "block-material = 'second:m'\nlevels = [1, 2.5, true]"));

        assertThat(content.blockTexture("rock")).contains(png(500, 3));
        assertThat(content.asset("texts/only.txt")).contains("first".getBytes(StandardCharsets.UTF_8));
        assertThat(content.asset("../first/texts/only.txt")).isEmpty();
        assertThat(content.defaults())
                .isEqualTo(
                        Map.of("generator", "first:a", "block-material", "second:m", "levels", List.of(1L, 2.5, true)));
        assertThat(TestPack.block(content, "first:rock").material()).isEqualTo("second:m");
        assertThat(content.problems()).isEmpty();
    }

    @Test
    void aBadTextureIsAWarningAndItsBlockLoads() {
        byte[] whole = png(64, 64);
        LoadedContent content = load(new TestPack("pk")
                .block("a", "{\n'texture-faces': ['absent', 'text', 'cut', 'wide', 'white', 'notfound']}")
                .file("textures/blocks/text.png", "GIF89a")
                .file("textures/blocks/cut.png", Arrays.copyOf(whole, 50))
                .file("textures/blocks/wide.png", png(9000, 1)));

        assertThat(content.blocksOf("pk")).containsExactly("pk:a");
        assertThat(problems(content)).hasSize(4).allMatch(line -> line.startsWith("pk/blocks/a.json:2: warning"));
        assertThat(String.join("\n", problems(content)))
                .contains("'absent'", "not a PNG", "cut.png cannot be used: the PNG is damaged", "9000x1");
        assertThat(List.of("absent", "text", "cut", "wide"))
                .allMatch(name -> content.blockTexture(name).isEmpty());
    }

    @Test
    void onlyAFileThatUsedToLoadIsARegression() {
        TestPack pack =
                new TestPack("pk").block("good", "{}").block("gone", "{}").block("broken", "{");
        LoadedContent running = load(pack);

        assertThat(load(pack.block("fresh", "{oops").block("broken", "{\n{")).regressionsFrom(running))
                .isEmpty();
        assertThat(load(new TestPack("pk").block("good", "{}")).regressionsFrom(running))
                .isEmpty();
        assertThat(load(pack.block("good", "")).regressionsFrom(running))
                .extracting(Problem::file)
                .containsExactly("blocks/good.json");
        assertThat(load(pack.block("good", "{'parent': 'pk:fresh'}")).regressionsFrom(running))
                .hasSize(1);
        assertThat(load(pack.block("good", "{'fields': {'a': {'type': 'int9'}}}"))
                        .regressionsFrom(running))
                .hasSize(1);
    }

    @Test
    void aPacksTextCannotBreakALineOfALog() {
        LoadedContent content =
                load(new TestPack("pk").block("a", "{'bad\\nkey\\u001b[2J" + "x".repeat(5000) + "': 1}"));
        assertThat(problems(content))
                .singleElement()
                .asString()
                .contains("bad?key?[2J")
                .hasSizeLessThan(600);
    }
}
