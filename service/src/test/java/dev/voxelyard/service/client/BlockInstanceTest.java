package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.client.BlocksClient;
import dev.voxelyard.protocol.client.ClientJson;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.instance.BlockInstance;
import dev.voxelyard.protocol.instance.ButtonPanel;
import dev.voxelyard.protocol.instance.DoorBase;
import dev.voxelyard.protocol.instance.FueledPowerProducer;
import dev.voxelyard.protocol.instance.FunctionalBlock;
import dev.voxelyard.protocol.instance.GravityGenerator;
import dev.voxelyard.protocol.instance.GravityGeneratorBase;
import dev.voxelyard.protocol.instance.GravityGeneratorSphere;
import dev.voxelyard.protocol.instance.MedicalRoom;
import dev.voxelyard.protocol.instance.PistonBase;
import dev.voxelyard.protocol.instance.SensorBlock;
import dev.voxelyard.protocol.instance.TerminalBlock;
import dev.voxelyard.protocol.instance.Thrust;
import dev.voxelyard.protocol.instance.TimerBlock;
import dev.voxelyard.protocol.instance.Warhead;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class BlockInstanceTest {
    /** A kind of block in the game's catalogue, and its class in the client. */
    private static final Map<String, Class<?>> KINDS = Map.ofEntries(
            Map.entry("CubeBlock", BlockInstance.class),
            Map.entry("CargoContainer", TerminalBlock.class),
            Map.entry("Warhead", Warhead.class),
            Map.entry("InteriorLight", FunctionalBlock.class),
            Map.entry("AirtightSlideDoor", DoorBase.class),
            Map.entry("ButtonPanel", ButtonPanel.class),
            Map.entry("Reactor", FueledPowerProducer.class),
            Map.entry("GravityGeneratorBase", GravityGeneratorBase.class),
            Map.entry("GravityGenerator", GravityGenerator.class),
            Map.entry("GravityGeneratorSphere", GravityGeneratorSphere.class),
            Map.entry("SensorBlock", SensorBlock.class),
            Map.entry("TimerBlock", TimerBlock.class),
            Map.entry("ExtendedPistonBase", PistonBase.class),
            Map.entry("Thrust", Thrust.class),
            Map.entry("MedicalRoom", MedicalRoom.class));

    @Test
    void eachKindArrivesAsItsClassWhoseMethodsGiveItsProperties(@TempDir Path folder) throws Exception {
        TestService service = TestService.shared();
        VoxelyardClient client = VoxelyardClient.connect(service.uri("/").toString(), service.adminToken());
        client.packs().upload(catalogue(folder));
        BlocksClient blocks = client.world(service.world(Map.of("packs", List.of("client_kinds"))))
                .blocks();
        Pos pos = new Pos(0, 0, 0);

        assertThat(KINDS.values())
                .containsExactlyInAnyOrderElementsOf(family(BlockInstance.class).toList());
        for (Map.Entry<String, Class<?>> kind : KINDS.entrySet()) {
            blocks.set(pos, "client_kinds:" + kind.getKey() + ".Test");
            BlockInstance instance = blocks.get(pos).instance();

            assertThat(instance)
                    .isExactlyInstanceOf(kind.getValue())
                    .isEqualTo(blocks.get(pos).instance());
            for (Method method : kind.getValue().getMethods()) {
                if (TerminalBlock.class.isAssignableFrom(method.getDeclaringClass())) {
                    assertThat(ClientJson.MAPPER.convertValue(
                                    instance.properties().get(method.getName()), method.getReturnType()))
                            .as("%s of %s", method.getName(), instance)
                            .isEqualTo(method.invoke(instance));
                    assertThat(instance.properties()).containsKey(method.getName());
                }
            }
        }
    }

    @Test
    void aClassOfANewerServiceArrivesAsItsNearestKnownAncestor() {
        JsonNode beacon = TestWorld.json(
                "{'class': 'Beacon', 'properties': {'customName': 'Home', 'enabled': true, 'radius': 5}}");

        assertThat(ClientJson.read(beacon, BlockInstance.class)).isExactlyInstanceOf(FunctionalBlock.class);
    }

    private static Stream<Class<?>> family(Class<?> type) {
        Stream<Class<?>> children = type.isSealed() ? Stream.of(type.getPermittedSubclasses()) : Stream.empty();
        return Stream.concat(Stream.of(type), children.flatMap(BlockInstanceTest::family));
    }

    private static Path catalogue(Path folder) throws IOException {
        String definitions =
                KINDS.keySet().stream().map(kind -> """
                        {"DefinitionId": {"Id": "MyObjectBuilder_%s", "Type": "Test"}, "CubeSize": "Large", "Size": {"X": 1, "Y": 1, "Z": 1},
                         "MaxPowerOutput": 15, "FuelCapacity": 40, "ButtonCount": 2, "Components": [{"Count": 1,
                         "Definition": {"DefinitionId": {"Id": "MyObjectBuilder_Component", "Type": "SteelPlate"}}}]}""".formatted(kind)).collect(Collectors.joining(",", "[", "]"));
        return Files.write(
                folder.resolve("kinds.zip"), TestZips.of(Map.of("client_kinds/BlockDefinitions.json", definitions)));
    }
}
