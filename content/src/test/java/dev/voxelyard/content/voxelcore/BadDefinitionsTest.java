package dev.voxelyard.content.voxelcore;

import static dev.voxelyard.content.TestPack.block;
import static dev.voxelyard.content.TestPack.load;
import static dev.voxelyard.content.TestPack.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.engine.block.BlockDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadDefinitionsTest {
    private final TestPack pack = new TestPack("pk").block("good", "{}");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'caption' 'x'| Expected ':'",
                "'obstacle': 'false'| 'obstacle' needs true or false, not the text 'false'",
                "'texture-faces': ['a']| needs 6 names",
                "'hitbox': [0, 0, 0]| needs 6 numbers, and has 3",
                "'hitbox': [0, 0, 0, 1, nan, 1]| finite",
                "'hitboxes': [0, 0, 0, 1, 1, 1]| needs a list, not 0",
                "'size': [1, 17, 1]| from 1 to 16",
                "'model': 'custom'| needs 'model-name' or 'model-primitives'",
                "'state-based': {'offset': 5, 'variants': []}| past the 8 user bits",
                "'fields': {'a': {'type': 'int'}}| 'int', which is none of",
                "'fields': {'.a': {'type': 'int8'}}| cannot name a field",
                "'fields': {'a': {'type': 'int64', 'length': 31}}| take 248 bytes; a block has 240",
                "'parent': 'pk:goud'| did you mean 'pk:good'?",
                "'parent': 'good'| such as 'pk:good'",
                "'parent': 'pk:bad'| its own ancestor",
                "'tags@prepend': []| unknown method",
                "'caption': 'x', 'caption@append': 'y'| not a list",
                "'inventory-size': -1| from 0 to 4096"
            })
    void aBadBlockIsLeftOutWithItsLineAndCause(String member, String cause) {
        LoadedContent content = load(pack.block("bad", "{\n\n" + member + "\n}"));
        assertThat(content.blocksOf("pk")).containsExactly("pk:good");
        assertThat(problems(content))
                .singleElement()
                .asString()
                .startsWith("pk/blocks/bad.json:3: error: ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'hitboox': [1]| did you mean 'hitbox'?",
                "'other:fuel': 5| is not declared",
                "'model': 'cube'| nothing is drawn",
                "'rotation': 'wheel'| does not turn",
                "'culling': 'never'| is ignored",
                "'material': 'pk:none'| is silent",
                "'picking-item': 'pk:good'| gives nothing",
                "'script-name': 'absent'| no scripts/absent.lua",
                "'model': 'custom', 'model-name': 'absent'| models/",
                "'size': [2, 1, 1], 'hitbox': [0, 0, 0, 1, 1, 1]| choose 'aabb'",
                "'tick-interval': -2| 1 is used",
                "'base:durability': 'long'| number of seconds"
            })
    void aDoubtfulBlockLoadsWithAWarningAndKeepsWhatWasWritten(String member, String cause) {
        LoadedContent content = load(pack.block("odd", "{\n" + member + "}"));
        assertThat(block(content, "pk:odd").properties()).isEqualTo(LenientJson.parse("{" + member + "}"));
        assertThat(problems(content))
                .singleElement()
                .asString()
                .startsWith("pk/blocks/odd.json:2: warning: ")
                .contains(cause);
    }

    @Test
    void aBadOverrideLeavesTheBlockAsItWas() {
        LoadedContent content =
                load(pack, new TestPack("patch").block("pk/good", "{'caption': 'New', 'tags': ['t'], 'size': 3}"));
        BlockDefinition good = block(content, "pk:good");
        assertThat(List.of(good.caption(), good.tags(), good.properties())).containsExactly("good", Set.of(), Map.of());
        assertThat(problems(content)).singleElement().asString().startsWith("patch/blocks/pk/good.json:1: error");
    }

    @Test
    void aChildOfABrokenParentPointsAtThatFile() {
        assertThat(problems(load(pack.block("a", "{'parent': 'pk:b'}").block("b", "{"))))
                .first()
                .asString()
                .endsWith("'pk:b' did not load from blocks/b.json");
    }

    @Test
    void anOverrideThatMakesABlockItsOwnAncestorEnds() {
        LoadedContent content = load(
                pack.block("child", "{'parent': 'pk:good', 'caption': 'C'}"),
                new TestPack("patch").block("pk/good", "{'parent': 'pk:child'}"));
        assertThat(block(content, "pk:good").caption()).isEqualTo("C");
    }

    @Test
    void badTomlIsAnErrorOfItsFileAlone() {
        LoadedContent content = load(pack.file("config/defaults.toml", "a = 1\nb = = 2")
                .file("config/user-props.toml", "a = " + "[".repeat(100_000))
                .file("tags.toml", "a" + ".a".repeat(100_000) + " = 1"));
        assertThat(content.blocksOf("pk")).containsExactly("pk:good");
        assertThat(problems(content))
                .hasSize(3)
                .allMatch(line -> line.contains(": error: "))
                .first()
                .asString()
                .startsWith("pk/config/defaults.toml:2:");
    }

    @Test
    void hostileSizesAreProblems() {
        pack.block("huge", "{" + " ".repeat(2 << 20) + "}").block("deep", "{'a': " + "[".repeat(50_000));
        pack.block("fat", "{'pk:text': '" + "x".repeat(1_000_000) + "'}").block("line0", "{}");
        for (int i = 0; i < 70; i++) {
            pack.block("line" + (i + 1), "{'parent': 'pk:line" + i + "'}");
        }
        assertThat(String.join("\n", problems(load(pack))))
                .contains("larger than 1 MiB", "nested more than", "more than 64 ancestors");
        for (int i = 0; i < 20; i++) {
            pack.block("heir" + i, "{'parent': 'pk:fat'}");
        }
        assertThat(String.join("\n", problems(load(pack)))).contains("with what they inherit, are larger than 16 MiB");
    }

    @Test
    void anyValueUnderAnyKeyLoadsOrIsAnError() {
        List<String> keys = new ArrayList<>(new TreeSet<>(new BlockKind(null).keys()));
        keys.addAll(new TreeSet<>(new ItemKind(null).keys()));
        keys.addAll(List.of("tags@append", "base:loot@append"));
        Random random = new Random(11);
        TestPack noise = new TestPack("noise");
        int count = 1500;
        for (int i = 0; i < count; i++) {
            String json = random.ints(2, 0, keys.size())
                    .mapToObj(key -> "'" + keys.get(key) + "': " + value(random, 3))
                    .collect(Collectors.joining(",", random.nextInt(4) == 0 ? "{'model': 'custom'," : "{", "}"));
            noise.block("b" + i, json).item("i" + i, json);
        }
        LoadedContent content = load(noise);
        long errors = content.problems().stream()
                .filter(problem -> problem.isError() && problem.file().startsWith("blocks/"))
                .count();
        assertThat(content.blocksOf("noise")).hasSize(count - (int) errors).hasSizeGreaterThan(50);
    }

    private static String value(Random random, int depth) {
        List<String> atoms = List.of(
                "null", "true", "0", "1", "-1", "0.5", "17", "1e300", "nan", "''", "'aabb'", "'int8'", "'noise:b1'");
        List<String> inner =
                List.of("aabbs", "tetragons", "variants", "bits", "offset", "type", "length", "item", "min", "model");
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0, 1 -> atoms.get(random.nextInt(atoms.size()));
            case 2 ->
                Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(8))
                        .collect(Collectors.joining(",", "[", "]"));
            default ->
                random.ints(random.nextInt(4), 0, inner.size())
                        .mapToObj(key -> "'" + inner.get(key) + "': " + value(random, depth - 1))
                        .collect(Collectors.joining(",", "{", "}"));
        };
    }
}
