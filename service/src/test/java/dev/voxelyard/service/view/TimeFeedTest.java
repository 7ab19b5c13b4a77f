package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TimeFeedTest {
    private final TestService service = TestService.shared();

    @Test
    void aViewIsToldTheTimeAtFirstAndWhenAScriptSetsIt() {
        String world = service.world(Map.of("generator", "empty"));
        try (TestSocket socket = service.socket(world, service.token(Role.ADMIN))) {
            socket.call("view.start", Map.of("version", 1, "radius", 0));
            assertThat(socket.notification("view.time").get("daysPerSecond").asDouble())
                    .isEqualTo(1.0 / 1440);

            socket.call("lua.run", Map.of("code", "world.set_day_time_speed(0) world.set_day_time(0.875)"));
            JsonNode stopped = socket.message(
                    message -> message.path("params").path("daysPerSecond").asDouble(1) == 0);
            assertThat(stopped.get("params").get("dayTime").asDouble()).isEqualTo(0.875);
        }
    }
}
