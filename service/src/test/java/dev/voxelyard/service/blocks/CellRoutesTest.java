package dev.voxelyard.service.blocks;

import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.METER;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CellRoutesTest {
    private final TestWorld world = TestWorld.create(TestService.shared());

    @Test
    void rotationUserBitsAndVariantGoOverTheStateInThatOrder() {
        JsonNode written = world.put(
                -1, 5, 2, "{'block': 'workshop:sign', 'state': 257, 'rotation': 3, 'userBits': 255, 'variant': 1}");

        assertThat(written)
                .isEqualTo(
                        json(
                                "{'revision': 1, 'changed': 1, 'cells': [{'pos': [-1,5,2], 'block': 'workshop:sign', 'state': 63235}]}"));
        assertThat(world.cell(-1, 5, 2)).isEqualTo(json("""
                {'pos': [-1,5,2], 'block': 'workshop:sign', 'state': 63235, 'rotation': 3, 'userBits': 247, 'variant': 1,
                 'origin': [-1,5,2], 'fields': null, 'inventory': null, 'placeholder': false, 'revision': 1}"""));
    }

    @ParameterizedTest
    @CsvSource({"-1/5/2, 200", "007/0/-0, 200", "0/256/0, 422", "1000001/0/0, 413", "99999999999/0/0, 400"})
    void theShortcutAndTheControllerAnswerAReadAlike(String cell, int status) {
        world.put(-1, 5, 2, "{'block': 'workshop:sign', 'rotation': 3}");

        Answer plain = world.send("GET", "/blocks/" + cell, null);
        Answer withQuery = world.send("GET", "/blocks/" + cell + "?unused=1", null);

        assertThat(plain.status()).isEqualTo(status);
        assertThat(plain.json()).isEqualTo(withQuery.json());
        world.call("GET", "/blocks/-1/5/2", null).anonymously().refused(ErrorCode.WORLD_NOT_FOUND);
    }

    @Test
    void aWriteThatChangesNothingMakesNoRevision() {
        world.set(0, 0, 0, STONE);
        assertThat(world.set(0, 0, 0, STONE)).isEqualTo(json("{'revision': 1, 'changed': 0, 'cells': []}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0/0/0       | {'block': 'base:ston'}                       | UNKNOWN_BLOCK  | base:stone
            0/0/0       | {'block': 'base:stone', 'state': 65536}      | INVALID_VALUE  | 65535
            0/0/0       | {'block': 'workshop:sign', 'rotation': 4}    | INVALID_VALUE  | pane
            0/0/0       | {'block': 'workshop:sign', 'variant': 4}     | INVALID_VALUE  | from 0 to 3
            0/0/0       | {'block': 'base:stone', 'fields': {'a': 1}}  | UNKNOWN_FIELD  | no fields at all
            0/0/0       | {'block': 'base:stone', 'stat': 1}           | MALFORMED      | stat
            0/256/0     | {'block': 'base:stone'}                      | OUT_OF_BOUNDS  | 0 to 255
            0/255/0     | {'block': 'base:wooden_door'}                | OUT_OF_BOUNDS  | y = 256
            1000001/0/0 | {'block': 'base:stone'}                      | LIMIT_EXCEEDED | VOXELYARD_LIMITS_COORDINATE
            """)
    void aBadWriteNamesItsCauseAndChangesNothing(String cell, String body, ErrorCode code, String cause) {
        assertThat(world.send("PUT", "/blocks/" + cell, body).refused(code)).contains(cause);
        assertThat(world.get("").get("revision").asLong()).isZero();
    }

    @Test
    void fieldsOfEveryKindRoundTrip() {
        world.put(1, 1, 1, "{'block': 'workshop:meter', 'fields': {'total': '9007199254740993', 'label': 'мир'}}");
        JsonNode patched = world.send(
                        "PATCH", "/blocks/1/1/1/fields", "{'level': -128, 'ratio': 0.1, 'samples': [1, -2]}")
                .ok();

        JsonNode fields = json(
                "{'level': -128, 'total': '9007199254740993', 'ratio': 0.1, 'samples': [1, -2, 0], 'label': 'мир'}");
        assertThat(world.cell(1, 1, 1).get("fields")).isEqualTo(fields);
        assertThat(patched.get("changed").asInt()).isEqualTo(1);
        assertThat(patched.at("/cells/0/fields")).isEqualTo(fields);

        world.send("PATCH", "/blocks/1/1/1/fields", "{'ratio': 'NaN'}").ok();
        world.unload();
        assertThat(world.cell(1, 1, 1).at("/fields/ratio").asString()).isEqualTo("NaN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'level': 128", "'level': 1.5", "'level': '1'", "'level': null", "'level': [1, 2]",
                        "'total': 9223372036854775808",
                "'ratio': 1e39", "'ratio': true", "'samples': [1, 2, 3, 4]", "'samples': 1", "'samples': [1, null]",
                        "'label': 'привет'",
                "'label': 7", "'label': 'a\\u0000'", "'label': '\\ud800'"
            })
    void aValueThatDoesNotFitItsFieldIsRefused(String member) {
        world.set(1, 1, 1, METER);
        world.send("PATCH", "/blocks/1/1/1/fields", "{" + member + "}").refused(ErrorCode.FIELD_VALUE);
        assertThat(world.cell(1, 1, 1).get("fields").isNull()).isTrue();
    }

    @Test
    void placingAndBreakingADoorReportsBothItsCellsInTheReplyAndOnTheSocket() {
        world.set(15, 15, 0, STONE);
        try (TestSocket socket = world.socket()) {
            socket.call("subscribe", json("{'from': [0,0,0], 'to': [15,31,15]}"));

            JsonNode placed = world.send(
                            "POST", "/blocks/15/16/0/place", "{'block': 'base:wooden_door', 'face': [-1, 0, 0]}")
                    .ok();
            assertThat(placed.get("cells"))
                    .containsExactlyInAnyOrder(
                            json("{'pos': [15,16,0], 'block': 'base:wooden_door', 'state': 3}"),
                            json("{'pos': [15,17,0], 'block': 'base:wooden_door', 'state': 19}"));
            assertThat(socket.notification("blocks.changed").get("cells")).isEqualTo(placed.get("cells"));
            assertThat(world.cell(15, 17, 0).get("origin")).isEqualTo(json("[15,16,0]"));

            JsonNode broken =
                    world.send("POST", "/blocks/15/17/0/destruct", null).ok();
            assertThat(broken.get("cells").valueStream().map(TestWorld::describe))
                    .containsExactly(AIR, AIR);
            assertThat(socket.notification("blocks.changed").get("cells")).isEqualTo(broken.get("cells"));
        }
    }

    @Test
    void placingAndBreakingFollowTheRulesThatAPutIgnores() {
        world.set(0, 0, 0, "base:bazalt");
        assertThat(world.send("POST", "/blocks/0/0/0/place", "{'block': 'base:stone'}")
                        .refused(ErrorCode.NOT_POSSIBLE))
                .contains("not replaceable");
        assertThat(world.send("POST", "/blocks/5/5/5/place", "{'block': 'base:flower'}")
                        .refused(ErrorCode.NOT_POSSIBLE))
                .contains("5,4,5");
        assertThat(world.send("POST", "/blocks/0/0/0/destruct", null).refused(ErrorCode.NOT_POSSIBLE))
                .contains("not breakable");

        world.send("POST", "/blocks/0/1/0/place", "{'block': 'base:flower'}").ok();
        assertThat(world.set(0, 0, 0, AIR).get("changed").asInt()).isEqualTo(2);
        assertThat(world.block(0, 1, 0)).isEqualTo(AIR);
    }

    @Test
    void aRepeatedKeyGetsTheFirstReplyAlsoAfterTheWorldHasClosed() {
        Call put = world.call("PUT", "/blocks/0/0/0", "{'block': 'base:stone'}").key(world.name());
        List<CompletableFuture<Answer>> atOnce = Stream.generate(
                        () -> put.startAs(world.service().adminToken()))
                .limit(8)
                .toList();
        JsonNode first = atOnce.get(0).join().ok();
        assertThat(first.get("changed").asInt()).isEqualTo(1);
        assertThat(atOnce).allSatisfy(answer -> assertThat(answer.join().ok()).isEqualTo(first));

        world.set(0, 0, 0, AIR);
        world.unload();
        assertThat(put.asAdmin().ok()).isEqualTo(first);
        assertThat(world.block(0, 0, 0)).isEqualTo(AIR);
        world.call("PUT", "/blocks/0/1/0", "{'block': 'base:stone'}")
                .key(world.name())
                .asAdmin()
                .refused(ErrorCode.IDEMPOTENCY_KEY_REUSED);
    }

    @Test
    void blockTypesShowTheAuthorsHitboxesWithAndWithoutARotationProfile() {
        assertThat(world.get("/block-types?name=workshop:slab").at("/items/0/hitboxes"))
                .isEqualTo(json("[[0, 0, 0, 1, 0.5, 1]]"));
        JsonNode step = world.get("/block-types?pack=workshop&name=step").at("/items/0");
        assertThat(step.get("hitboxes")).isEqualTo(json("[[0, 0, 0, 1, 0.5, 1], [0, 0.5, 0, 1, 0.5, 0.5]]"));
        assertThat(step.get("rotation").asString()).isEqualTo("stairs");
        assertThat(step.at("/properties/model").asString()).isEqualTo("aabb");
        assertThat(world.get("/block-types?pack=base").get("items")).hasSize(26);
    }
}
