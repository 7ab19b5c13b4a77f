package dev.voxelyard.content.spaceengineers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private static final String PLATES =
            "'Components': [{'Count': 3, 'Definition': {'DefinitionId': {'Type': 'SteelPlate'}, 'Health': 53}}]";

    @TempDir
    private Path top;

    @Test
    void aDefinitionIsKeyedByIdAndType() throws IOException {
        LoadedContent content = load(
                list(block("Door", ""), block("Passage", ""), block("Refinery", "Blast Furnace"), block("Door", "")));

        assertThat(content.blocksOf("se")).containsExactly("se:Door", "se:Passage", "se:Refinery.Blast Furnace");
        assertThat(TestPack.problems(content))
                .singleElement()
                .asString()
                .contains(":4: warning: se:Door is defined twice");
        assertThat(construction(content, "se:Door").work().disassembleRatio()).isEqualTo(3.3);
    }

    @Test
    void recordingsEncodingsCommentsAndLetterCaseReadAlike() throws IOException {
        String clean = list(block("Door", "Tür"));
        Construction wanted = construction(load(clean), "se:Door.Tür");
        String recording = "{'result': null}\n{'result': null}\n{'id': 1, 'result': " + clean + "}\n";
        for (String text : List.of(
                recording,
                "\uFEFF// ours\r\n" + clean.replace("}]}", "},],}"),
                clean.replace("CubeSize': 'Large", "cubesize': 'LARGE"))) {
            assertThat(construction(load(text), "se:Door.Tür")).isEqualTo(wanted);
        }
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            write("BlockDefinitions.json", clean, Charset.forName(charset));
            assertThat(construction(load(), "se:Door.Tür")).isEqualTo(wanted);
        }
    }

    @Test
    void aFaultHasItsFileLineAndCauseAndCostsOnlyItsDefinition() throws IOException {
        LoadedContent content = load(list(
                block("A", ""),
                block("B", "").replace("'X': 1", "'X': 0"),
                block("C", "").replace("Large", "Huge"),
                block("D", "").replace(PLATES, "'Mass': 1")));

        assertThat(content.blocksOf("se")).containsExactly("se:A");
        assertThat(TestPack.problems(content))
                .containsExactly(
                        "se/BlockDefinitions.json:2: error: 'X' must be a whole number from 1 to 16",
                        "se/BlockDefinitions.json:3: error: 'CubeSize' must be Large or Small",
                        "se/BlockDefinitions.json:4: error: 'Components' is missing; it must be a list with at least one component");
        assertThat(TestPack.problems(load("{'result': null}\n{'result': [{'a' 1}]}")))
                .singleElement()
                .asString()
                .startsWith("se/BlockDefinitions.json:2: error:");
    }

    @Test
    void theHierarchyFilesGiveTheClassesAndMayNotLoop() throws IOException {
        write("block-hierarchy.json", "{'Parachute': 'DoorBase'}", StandardCharsets.UTF_8);
        write(
                "block-definition-hierarchy.json",
                "{'MyCubeBlockDefinition': 'A',\n'A': 'MyCubeBlockDefinition'}",
                StandardCharsets.UTF_8);
        LoadedContent content = load(list(block("Parachute", "")));
        Construction.Identity identity = construction(content, "se:Parachute").identity();

        assertThat(identity.className()).isEqualTo("DoorBase");
        assertThat(identity.classes()).containsExactly("Parachute", "DoorBase", "FunctionalBlock", "TerminalBlock");
        assertThat(identity.definitionClasses()).containsExactly("MyCubeBlockDefinition", "A");
        assertThat(TestPack.problems(content))
                .singleElement()
                .asString()
                .contains("block-definition-hierarchy.json:2", "own ancestor");
    }

    @ParameterizedTest
    @CsvSource({
        "CubeBlock,Block,",
        "CargoContainer,TerminalBlock,customName",
        "Warhead,Warhead,isArmed",
        "SolarPanel,FunctionalBlock,enabled",
        "HydrogenEngine,FueledPowerProducer,capacity",
        "GravityGenerator,GravityGenerator,fieldSize",
        "GravityGeneratorSphere,GravityGeneratorSphere,radius",
        "SensorBlock,SensorBlock,fieldMin",
        "TimerBlock,TimerBlock,triggerDelay",
        "ExtendedPistonBase,PistonBase,maxLimit",
        "Thrust,Thrust,thrustOverride",
        "MedicalRoom,MedicalRoom,spawnName"
    })
    void eachClassHasItsProperties(String kind, String className, String property) throws IOException {
        Construction construction = construction(load(list(block(kind, ""))), "se:" + kind);

        assertThat(construction.identity().className()).isEqualTo(className);
        assertThat(construction.machine().properties().keySet())
                .matches(names -> property == null ? names.isEmpty() : names.contains(property));
    }

    @ParameterizedTest
    @CsvSource({
        "MotorStator,LargeStator,MotorRotor,LargeRotor",
        "MotorAdvancedStator,MediumHinge,MotorAdvancedRotor,MediumHingeHead",
        "MotorSuspension,SmallSuspension3x3mirrored,Wheel,SmallRealWheelmirrored",
        "MotorSuspension,Suspension5x5,Wheel,RealWheel5x5"
    })
    void pairsGoByName(String kind, String subtype, String otherKind, String other) throws IOException {
        LoadedContent content = load(list(block(kind, subtype), block(otherKind, other)));

        assertThat(construction(content, "se:" + kind + "." + subtype).partner())
                .isEqualTo("se:" + otherKind + "." + other);
        assertThat(construction(content, "se:" + otherKind + "." + other).partner())
                .isNull();
    }

    @Test
    void componentsAndBuildModelsSayWhatTheWorkIs() throws IOException {
        String more =
                "'BuildTimeSeconds': 4, 'DisassembleRatio': 2, 'Mass': 60, 'BuildProgressModels': [{'BuildRatioUpperBound': 0.7}, {'BuildRatioUpperBound': 0.2}], 'Size'";
        LoadedContent content =
                load(list(block("A", "").replace("'Size'", more), block("B", "").replace("SteelPlate", "Unheard")));

        assertThat(construction(content, "se:A").work()).isEqualTo(new Construction.Work(300, 4, 2, List.of(0.2, 0.7)));
        assertThat(construction(content, "se:B").work().maxIntegrity()).isEqualTo(3 * 53);
        assertThat(TestPack.block(content, "se:A").properties()).containsEntry("Mass", 60L);
    }

    @Test
    void theTwentyFourOrientationsDifferAndMirrorNothing() {
        assertThat(RotationProfile.FULL.orientations())
                .hasSize(24)
                .doesNotHaveDuplicates()
                .allSatisfy(turn -> {
                    Direction x = turn.x();
                    Direction y = turn.y();
                    assertThat(Direction.of(x.y * y.z - x.z * y.y, x.z * y.x - x.x * y.z, x.x * y.y - x.y * y.x))
                            .isEqualTo(turn.z());
                });
    }

    @ParameterizedTest
    @CsvSource({"Mass,1,true", "Public,false,false", "Enabled,false,false"})
    void aBlockThatIsNotPublicOrEnabledHasNoItemAndCannotBePlaced(String key, String value, boolean buildable)
            throws IOException {
        LoadedContent content = load(
                list(block("CubeBlock", "Plate").replace("'CubeSize'", "'" + key + "': " + value + ", 'CubeSize'")));
        assertThat(construction(content, "se:CubeBlock.Plate").buildable()).isEqualTo(buildable);
        assertThat(content.catalog().items().stream()
                        .anyMatch(item -> "se:CubeBlock.Plate".equals(item.placingBlock())))
                .isEqualTo(buildable);
    }

    private static String block(String kind, String subtype) {
        return "{'DefinitionId': {'Id': 'MyObjectBuilder_%s', 'Type': '%s'}, 'CubeSize': 'Large', 'Size': {'X': 1, 'Y': 1, 'Z': 1}, %s}"
                .formatted(kind, subtype, PLATES);
    }

    private static String list(String... definitions) {
        return "[" + String.join(",\n", definitions) + "]";
    }

    private static Construction construction(LoadedContent content, String name) {
        return TestPack.block(content, name).construction();
    }

    private void write(String file, String text, Charset charset) throws IOException {
        Files.writeString(Files.createDirectories(top.resolve("se")).resolve(file), text.replace('\'', '"'), charset);
    }

    private LoadedContent load(String definitions) throws IOException {
        write("BlockDefinitions.json", definitions, StandardCharsets.UTF_8);
        return load();
    }

    private LoadedContent load() {
        return LoadedContent.load(PackFinder.find(top, PackLimits.DEFAULT).packs());
    }
}
