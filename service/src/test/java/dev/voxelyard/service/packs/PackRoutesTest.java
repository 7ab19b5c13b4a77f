package dev.voxelyard.service.packs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PackRoutesTest {
    private final TestService service = TestService.shared();
    private final String id = PackFiles.uniqueId();

    @Test
    void theBundledBaseIsListedAndClean() {
        JsonNode base = listed("base").orElseThrow();
        assertThat(base.get("format").asString()).isEqualTo("voxelcore");
        assertThat(base.get("source").asString()).isEqualTo("bundled");
        assertThat(base.get("blocks").asInt()).isGreaterThanOrEqualTo(26);
        assertThat(base.get("problems")).isEmpty();
    }

    @Test
    void anUploadWithOneBadBlockIsInstalledWithItsProblem() throws IOException {
        byte[] zip = new PackFiles(id, "1.0", "base", "?extra")
                .block("good", "{\"parent\": \"base:stone\"}")
                .block("bad", "{\n\"size\": 2}")
                .zip();
        Answer answer = service.call("POST", "packs", zip)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .asAdmin();

        assertThat(answer.status()).as("%s", answer).isEqualTo(201);
        JsonNode pack = answer.json().get("items").get(0);
        assertThat(pack.get("blocks").asInt()).isEqualTo(1);
        assertThat(pack.get("dependencies").toString()).isEqualTo("[\"base\"]");
        assertThat(pack.get("problems").toString())
                .isEqualTo("[{\"severity\":\"error\",\"pack\":\"" + id
                        + "\",\"file\":\"blocks/bad.json\",\"line\":2,\"cause\":\"'size' needs a list, not 2\"}]");
        assertThat(listed(id)).contains(pack);
    }

    @Test
    void theOpenApiDocumentOffersAFileToUpload() {
        JsonNode body = service.ok("GET", "/v3/api-docs")
                .at("/paths/~1api~1v1~1packs/post/requestBody/content/application~1zip");
        assertThat(body.at("/schema/format").asString()).isEqualTo("binary");
    }

    @Test
    void aRepeatedUploadDoesNotUndoALaterOne() throws IOException {
        byte[] first = new PackFiles(id, "1").zip();
        JsonNode reply = service.call("POST", "packs", first).key(id).asAdmin().ok();
        service.ok("POST", "packs", new PackFiles(id, "2").zip());

        assertThat(service.call("POST", "packs", first).key(id).asAdmin().ok()).isEqualTo(reply);
        service.call("POST", "packs", new PackFiles(id, "3").zip())
                .key(id)
                .asAdmin()
                .refused(ErrorCode.IDEMPOTENCY_KEY_REUSED);
        assertThat(listed(id).orElseThrow().get("version").asString()).isEqualTo("2");
    }

    @Test
    void aBadUploadIsRefusedWithItsCauseAndInstallsNothing() throws IOException {
        assertThat(refused(new byte[0])).contains("not a zip");
        assertThat(refused(new PackFiles(id, "1").file("../../escape", "x").zip()))
                .contains("points outside");
        assertThat(refused(new PackFiles(id, "1")
                        .file("package.json", "{\"name\": \"npm\"}")
                        .zip()))
                .contains("No pack was found");
        assertThat(refused(new PackFiles("a b", "1").zip())).contains("package.json:1", "'a b'");
        assertThat(listed(id)).isEmpty();
    }

    @Test
    void anUploadPastALimitNamesTheSetting() throws IOException {
        byte[] zip = new PackFiles(id, "1").file("big", "x".repeat(2000)).zip();
        for (Map.Entry<Limit, String> low :
                Map.of(Limit.PACK_BYTES, "2000", Limit.PACK_FILES, "1").entrySet()) {
            PackUploads uploads = new PackUploads(new Limits(limit -> limit == low.getKey() ? low.getValue() : null));
            assertThatThrownBy(() -> uploads.read(new ByteArrayInputStream(zip)))
                    .isInstanceOfSatisfying(
                            ApiException.class,
                            refusal -> assertThat(refusal.code().status()).isEqualTo(413))
                    .hasMessageContaining(low.getKey().setting());
        }
    }

    @Test
    void aWorldCannotBeMadeOfUnknownOrUnmetPacks() throws IOException {
        service.ok("POST", "packs", new PackFiles(id, "1", "not_installed").zip());
        assertThat(listed(id).orElseThrow().get("problems").toString())
                .contains("'not_installed', which is not installed");
        assertThat(newWorld("bsae").refused(ErrorCode.UNKNOWN_PACK)).contains("'bsae'", "did you mean 'base'?");
        assertThat(newWorld(id).refused(ErrorCode.PACK_INVALID)).contains("'not_installed'");
    }

    @Test
    void aRunningWorldFollowsTheFolderButNotIntoASyntaxError() throws IOException {
        PackFiles files = new PackFiles(id, "1").block("tin", "{\"caption\": \"First\"}");
        Path folder = files.writeTo(service.packsDir().resolve(id));
        await().atMost(Call.PATIENCE)
                .until(() -> listed(id)
                        .filter(pack -> pack.get("blocks").asInt() == 1)
                        .isPresent());
        String world = service.world(Map.of("packs", List.of(id)));
        service.ok("PUT", "worlds/" + world + "/blocks/0/0/0", Map.of("block", id + ":tin"));

        files.block("tin", "{\"caption\": \"Second\"}").writeTo(folder);
        await().atMost(Call.PATIENCE).until(() -> caption(world).equals("Second"));

        files.block("tin", "{\"caption\": \"Third\"").writeTo(folder);
        await().atMost(Call.PATIENCE)
                .until(() -> !listed(id).orElseThrow().get("problems").isEmpty());
        assertThat(service.call("PATCH", "worlds/" + world, Map.of("packs", List.of(id)))
                        .asAdmin()
                        .refused(ErrorCode.PACK_INVALID))
                .contains("blocks/tin.json:1");
        assertThat(caption(world)).isEqualTo("Second");

        files.block("tin", "{\"caption\": \"Third\"}").writeTo(folder);
        await().atMost(Call.PATIENCE).until(() -> caption(world).equals("Third"));
    }

    private String caption(String world) {
        return service.ok("GET", "worlds/" + world + "/block-types?pack=" + id)
                .at("/items/0/caption")
                .asString();
    }

    private Answer newWorld(String... packs) {
        return service.call(
                        "POST",
                        "worlds",
                        Map.of("name", TestService.uniqueName("world"), "generator", "empty", "packs", packs))
                .asAdmin();
    }

    private String refused(byte[] zip) {
        return service.call("POST", "packs", zip).asAdmin().refused(ErrorCode.PACK_INVALID);
    }

    private Optional<JsonNode> listed(String wanted) {
        return service.ok("GET", "packs?limit=1000")
                .get("items")
                .valueStream()
                .filter(pack -> pack.get("id").asString().equals(wanted))
                .findFirst();
    }
}
