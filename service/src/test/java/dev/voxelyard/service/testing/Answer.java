package dev.voxelyard.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the service answered to a {@link Call}. */
public final class Answer {
    private final HttpResponse<byte[]> response;

    Answer(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** The header's first value, or null. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    /** A missing node if there is no body. */
    public JsonNode json() {
        return JsonMapper.shared().readTree(response.body());
    }

    /** Fails unless the status is a success, and gives the JSON. */
    public JsonNode ok() {
        assertThat(status()).as("%s", this).isBetween(200, 299);
        return json();
    }

    /** Fails unless this is a well-formed problem with a code, and gives its detail. */
    public String refused(ErrorCode code) {
        assertThat(status()).as("%s", this).isEqualTo(code.status());
        assertThat(header("Content-Type")).as("%s", this).startsWith("application/problem+json");
        assertThat(json().path("code").asString()).as("%s", this).isEqualTo(code.code());
        assertThat(json().path("status").asInt()).isEqualTo(code.status());
        if (status() == 429 || status() == 503) {
            assertThat(header("Retry-After")).matches("[1-9][0-9]*");
        }
        return json().get("detail").asString();
    }

    @Override
    public String toString() {
        return response.request().method() + " " + response.uri() + ": " + status() + " " + Text.shorten(text(), 500);
    }
}
