package dev.voxelyard.service.far;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FarLayerTest {
    private static final Map<String, Object> NORTH_WEST = Map.of("tiles", List.of(List.of(-1, -1)));

    private final TestService service = TestService.shared();

    @Test
    void aTileFollowsEditsAndOutlastsTheWorldsClosing() throws IOException {
        String world = service.world(Map.of("generator", "flat", "visibility", "public"));
        try (TestSocket socket = service.socket(world, service.token(Role.VIEWER, world))) {
            assertThat(heightAt(socket.call("far.get", NORTH_WEST), 30, 31)).isEqualTo(3);
            fill(world, List.of(-8, 40, -4), List.of(-5, 40, -1), "base:brick");

            assertThat(socket.notification("far.changed").get("tiles").toString())
                    .isEqualTo("[[-1,-1]]");
            JsonNode edited = socket.call("far.get", NORTH_WEST);
            assertThat(heightAt(edited, 30, 31)).isEqualTo(40);
            assertThat(heightAt(edited, 31, 30)).isEqualTo(3);
        }
        service.bean(Worlds.class).unload(world);
        fill(world, List.of(-4, 50, -8), List.of(-1, 50, -5), "base:brick");
        try (TestSocket socket = service.socket(world, service.token(Role.VIEWER, world))) {
            JsonNode reopened = socket.call("far.get", NORTH_WEST);
            assertThat(heightAt(reopened, 30, 31)).isEqualTo(40);
            assertThat(heightAt(reopened, 31, 30)).isEqualTo(50);
        }
    }

    @Test
    void refusesTilesThatAreMalformedTooManyOrTooFarOut() {
        String world = service.world(Map.of("generator", "empty"));
        try (TestSocket socket = service.socket(world, service.token(Role.VIEWER, world))) {
            socket.refused("far.get", Map.of("tiles", List.of(List.of(1))), ErrorCode.MALFORMED);
            socket.refused("far.get", Map.of("tiles", Collections.nCopies(17, List.of(0, 0))), ErrorCode.INVALID_VALUE);
            socket.refused(
                    "far.get", Map.of("tiles", List.of(List.of(Integer.MIN_VALUE, 0))), ErrorCode.LIMIT_EXCEEDED);
        }
    }

    @Test
    void theMapShowsWhatWasBuiltWithNorthUp() throws IOException {
        String world = service.world(Map.of("generator", "empty"));
        Answer blank = map(world);
        fill(world, List.of(-32, 0, -32), List.of(31, 0, -1), "base:grass_block");
        fill(world, List.of(-32, 0, 0), List.of(-1, 0, 31), "base:brick");
        Answer built = map(world);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(built.bytes()));
        var north = new java.awt.Color(image.getRGB(200, 50), true);
        var southWest = new java.awt.Color(image.getRGB(50, 200), true);
        assertThat(north.getGreen()).isGreaterThan(north.getRed());
        assertThat(southWest.getRed()).isGreaterThan(southWest.getGreen());
        assertThat(image.getRGB(200, 200)).isZero();
        assertThat(built.header("ETag"))
                .isNotEqualTo(blank.header("ETag"))
                .isEqualTo(map(world).header("ETag"));
    }

    private Answer map(String world) {
        return service.call("GET", "/api/v1/worlds/" + world + "/map.png").asAdmin();
    }

    private void fill(String world, List<Integer> from, List<Integer> to, String block) {
        service.ok(
                "POST",
                "/api/v1/worlds/" + world + "/edits",
                Map.of("edits", List.of(Map.of("op", "fill", "from", from, "to", to, "block", block))));
    }

    private static int heightAt(JsonNode reply, int x, int z) throws IOException {
        byte[] deflated = Base64.getDecoder()
                .decode(reply.get("tiles").get(0).get("samples").asString());
        try (var stream = new InflaterInputStream(new ByteArrayInputStream(deflated), new Inflater(true))) {
            return ByteBuffer.wrap(stream.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getShort(6 * (32 * z + x));
        }
    }
}
