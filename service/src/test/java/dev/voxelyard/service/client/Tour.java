package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.protocol.client.ClientJson;
import dev.voxelyard.protocol.client.Pages;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.service.testing.TestService;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A client whose traffic is kept, for the parts of {@link ClientCoverageTest}. */
final class Tour {
    final TestService service = TestService.shared();
    final Recorder recorder = new Recorder();
    final VoxelyardClient client = VoxelyardClient.builder(service.uri("/").toString())
            .token(service.adminToken())
            .httpClient(recorder)
            .build();

    /** Fails unless the record that a call gave holds all that was in its reply. */
    <T> T whole(T record) {
        assertHolds(
                recorder.last().uri() + " ",
                ClientJson.MAPPER.valueToTree(record),
                recorder.last().reply());
        return record;
    }

    /** The same for the first part of a list, which must not be empty. */
    <T> List<T> whole(Pages<T> list) {
        List<T> items = list.pageSize(1000).part(null).items();
        assertThat(items).as("%s", recorder.last().uri()).isNotEmpty();
        assertHolds(
                recorder.last().uri() + " ",
                ClientJson.MAPPER.valueToTree(items),
                recorder.last().reply().get("items"));
        return list.pageSize(1000).toList();
    }

    private static void assertHolds(String place, JsonNode record, JsonNode reply) {
        if (reply.isObject()) {
            reply.forEachEntry((name, member) -> assertHolds(place + "/" + name, record.path(name), member));
        } else if (reply.isArray()) {
            assertThat(record.size()).as(place).isEqualTo(reply.size());
            for (int index = 0; index < reply.size(); index++) {
                assertHolds(place + "/" + index, record.get(index), reply.get(index));
            }
        } else if (reply.isNumber()) {
            assertThat(record.asDouble(Double.NaN)).as(place).isEqualTo(reply.asDouble());
        } else if (!reply.isNull()) {
            assertThat(record.asString("(no member)")).as(place).isEqualTo(reply.asString());
        }
    }
}
