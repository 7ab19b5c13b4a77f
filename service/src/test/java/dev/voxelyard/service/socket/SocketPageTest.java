package dev.voxelyard.service.socket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SocketPageTest {
    @Test
    void theManualListsEveryMethodWithItsRoleAndNoOther() throws IOException {
        String page = Files.readString(Path.of("../docs/websocket.md"));
        List<String> listed = Pattern.compile("(?m)^\\| (`[^|]+`) \\| (viewer|builder|admin) \\|")
                .matcher(page)
                .results()
                .flatMap(row ->
                        Stream.of(row.group(1).replace("`", "").split(", ")).map(method -> method + " " + row.group(2)))
                .toList();
        List<String> served = TestService.shared().context().getBeansOfType(SocketMethods.class).values().stream()
                .flatMap(bean -> bean.methods().stream())
                .map(method -> method.name() + " " + method.role())
                .toList();

        assertThat(listed).as("The table of methods in docs/websocket.md").containsExactlyInAnyOrderElementsOf(served);
    }
}
