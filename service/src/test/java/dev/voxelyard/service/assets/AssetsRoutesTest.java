package dev.voxelyard.service.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AssetsRoutesTest {
    private final TestService service = TestService.shared();

    @Test
    void servesTheModelsOfEveryBlockAndAnAtlasThatHoldsTheirTiles() throws IOException {
        String world = service.world(Map.of("generator", "empty", "visibility", "public"));
        JsonNode models = service.call("GET", folder(world) + "/models.json")
                .anonymously()
                .ok();
        Answer atlas = service.call("GET", folder(world) + "/atlas.png").anonymously();
        var image = ImageIO.read(new ByteArrayInputStream(atlas.bytes()));

        assertThat(models.get("blocks")
                        .valueStream()
                        .map(block -> block.get("name").asString()))
                .containsExactlyElementsOf(content(world).blocks().names());
        assertThat(models.get("tiles").valueStream()).hasSizeGreaterThan(26).allSatisfy(tile -> {
            assertThat(tile.get("x").asInt() + tile.get("width").asInt()).isLessThanOrEqualTo(image.getWidth());
            assertThat(tile.get("y").asInt() + tile.get("height").asInt()).isLessThanOrEqualTo(image.getHeight());
        });
        assertThat(atlas.header("Content-Type")).isEqualTo("image/png");
        assertThat(atlas.header("Cache-Control")).contains("private", "immutable");
        Answer packed = service.call("GET", folder(world) + "/models.json")
                .header("Accept-Encoding", "gzip")
                .anonymously();
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(packed.header("Cache-Control")).contains("immutable");
    }

    @Test
    void aPrivateWorldsAssetsNeedARoleOnIt() {
        String world = service.world(Map.of("generator", "empty"));
        for (String file : List.of("/models.json", "/atlas.png")) {
            service.call("GET", folder(world) + file).anonymously().refused(ErrorCode.WORLD_NOT_FOUND);
            assertThat(service.call("GET", folder(world) + file)
                            .as(service.token(Role.VIEWER, world))
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void worldsWithTheSamePacksShareABakeUntilOneChangesThem() {
        String first = service.world(Map.of("generator", "empty"));
        String second = service.world(Map.of("generator", "empty"));
        WorldAssets assets = service.bean(WorldAssets.class);
        assertThat(assets.of(content(first))).isSameAs(assets.of(content(second)));

        String before = folder(second);
        service.ok("PATCH", "/api/v1/worlds/" + second, Map.of("packs", List.of()));
        assertThat(service.call("GET", before + "/atlas.png").asAdmin().refused(ErrorCode.NOT_FOUND))
                .contains(assets.hash(content(second)));
        JsonNode blocks = service.ok("GET", folder(second) + "/models.json").get("blocks");
        assertThat(blocks.get(content(second).blocks().numberOf("base:stone"))
                        .get("placeholder")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void anItemLeadsToItsModelAndThatToItsTextures() throws IOException {
        String folder = folder(service.world(Map.of("generator", "empty")));
        JsonNode stone = service.ok("GET", folder + "/items.json")
                .get("items")
                .valueStream()
                .filter(item -> item.get("name").asString().equals("base:stone.item"))
                .findFirst()
                .orElseThrow();
        assertThat(stone.get("block").asString()).isEqualTo("base:stone");
        assertThat(stone.get("sprite").isNull()).isTrue();

        JsonNode mesh = service.ok(
                        "GET", folder + "/model?name=" + stone.get("model").asString())
                .get("meshes")
                .get(0);
        assertThat(mesh.get("texture").asString()).isEqualTo("blocks:stone");
        assertThat(mesh.get("positions").size()).isEqualTo(12 * 9);
        Answer texture =
                service.call("GET", folder + "/texture?name=blocks:stone").asAdmin();
        assertThat(ImageIO.read(new ByteArrayInputStream(texture.bytes())).getWidth())
                .isEqualTo(32);
        assertThat(texture.header("Cache-Control")).contains("immutable");
        assertThat(service.call("GET", folder + "/model?name=absent").asAdmin().refused(ErrorCode.NOT_FOUND))
                .contains("absent");
    }

    private WorldContent content(String world) {
        return service.bean(Worlds.class).host(world).content();
    }

    private String folder(String world) {
        return "/api/v1/worlds/" + world + "/assets/"
                + service.bean(WorldAssets.class).hash(content(world));
    }
}
