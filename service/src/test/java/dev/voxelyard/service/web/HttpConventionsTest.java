package dev.voxelyard.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestZips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class HttpConventionsTest {
    private static final String TOKEN = "{\"name\": \"мир 100%\", \"role\": \"viewer\"}";

    private final TestService service = TestService.shared();

    @ParameterizedTest
    @NullSource
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "text/plain;charset=UTF-8",
                "application/json; charset=utf-8"
            })
    void aBodyIsJsonUnlessItSaysOtherwise(String type) {
        Answer answer = service.call("POST", "tokens", TOKEN)
                .header("Content-Type", type)
                .header("Accept", "text/html")
                .asAdmin();

        assertThat(answer.ok().get("name").asString()).isEqualTo("мир 100%");
        assertThat(answer.header("Content-Type")).isEqualTo("application/json");
    }

    @Test
    void anUploadIsNotTakenForAForm() {
        service.call("POST", "packs?note=1", TestZips.pack("as_form", "1"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .asAdmin()
                .ok();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/xml", "multipart/form-data", "nonsense", "*/*", "application/json; charset=none"})
    void anotherMediaTypeIsRefused(String type) {
        Answer answer = service.call("POST", "tokens", TOKEN)
                .header("Content-Type", type)
                .asAdmin();

        assertThat(answer.refused(ErrorCode.UNSUPPORTED_MEDIA_TYPE)).contains(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            GET    | nothing                          |      | NOT_FOUND          | '/api/v1/nothing'
            GET    | /nothing.js                      |      | NOT_FOUND          | '/nothing.js'
            GET    | /error                           |      | NOT_FOUND          | '/error'
            GET    | /actuator/env                    |      | NOT_FOUND          | '/actuator/env'
            PUT    | tokens                           | {}   | METHOD_NOT_ALLOWED | GET, POST
            TRACE  | tokens                           |      | METHOD_NOT_ALLOWED | method
            POST   | tokens                           |      | MALFORMED          | needs a JSON body
            POST   | tokens                           | null | MALFORMED          | needs a JSON body
            POST   | tokens                           | {"a  | MALFORMED          | line 1
            DELETE | tokens/x                         |      | MALFORMED          | 'id' must be a whole number
            GET    | worlds/w/blocks/1/0x10/1         |      | MALFORMED          | 'y' must be a whole number of at most 32 bits, not '0x10'
            GET    | worlds/w/blocks/1/1%202/1        |      | MALFORMED          | not '1 2'
            GET    | worlds/w/blocks/1/%20/1          |      | MALFORMED          | 'y'
            GET    | worlds/w/blocks?from=1,2&to=1,2,3|      | MALFORMED          | 'from' must be a position
            GET    | worlds/w/blocks?from=&to=1,2,3   |      | MALFORMED          | 'from'
            GET    | worlds/w/blocks?from=1,2,3       |      | MALFORMED          | 'to' is missing
            GET    | worlds/w/heightmap?from=1,x&to=1,2 |    | MALFORMED          | 'from'
            GET    | tokens?limit=1001                |      | MALFORMED          | from 1 to 1000, not 1001
            GET    | tokens?limit=ten                 |      | MALFORMED          | not 'ten'
            GET    | tokens?cursor=%00                |      | MALFORMED          | cursor
            """)
    void springsOwnErrorsAreProblems(String method, String path, String body, ErrorCode code, String detail) {
        assertThat(service.call(method, path, body).asAdmin().refused(code)).contains(detail);
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(service.call("PUT", "tokens").asAdmin().header("Allow")).isEqualTo("GET, POST");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /api/v1/worlds/%zz HTTP/1.1\r\n",
                "GET /api/v1/worlds/a%00b HTTP/1.1\r\n",
                "GET /api/v1/worlds/a%2Fb HTTP/1.1\r\n",
                "GET /api/v1/worlds/a;b=%zz HTTP/1.1\r\n",
                "GET /api/v1/worlds?limit=%zz HTTP/1.1\r\n",
                "GET /api/v1/worlds?limit=%ff HTTP/1.1\r\n",
                "GET /api/v1/worlds?from=[1,2] HTTP/1.1\r\n",
                "GET /../x HTTP/1.1\r\n",
                "GET / HTTP/9.9\r\n",
                "GET / HTTP/1.1\r\nno colon\r\n",
                "POST /api/v1/tokens HTTP/1.1\r\nContent-Length: -4\r\n",
                "POST /api/v1/tokens HTTP/1.1\r\nTransfer-Encoding: zip\r\n"
            })
    void tomcatsOwnErrorsAreProblems(String head) throws IOException {
        assertThat(exchange(head, ""))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "\"code\":\"malformed\"");
    }

    @Test
    void aBrokenChunkIsAProblem() throws IOException {
        assertThat(exchange("POST /api/v1/tokens HTTP/1.1\r\nTransfer-Encoding: chunked\r\n", "1\r\n{\r\nxyz\r\n"))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "\"code\":\"malformed\"");
    }

    @ParameterizedTest
    @CsvSource({"tokens, 33554433, JSON_BYTES", "packs, 536870913, UPLOAD_BYTES"})
    void aBodyThatDeclaresTooMuchIsRefusedUnsent(String route, long length, Limit limit) throws IOException {
        String head =
                "POST /api/v1/" + route + " HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: " + length + "\r\n";

        assertThat(exchange(head, "")).startsWith("HTTP/1.1 413").contains(limit.setting());
    }

    @Test
    void aLargeBodyNeedsAToken() {
        service.call("POST", "session", " ".repeat(70_000) + "{}")
                .chunked()
                .anonymously()
                .refused(ErrorCode.UNAUTHENTICATED);
    }

    @Test
    void probesAreOpenAndMetricsAreForAdmins() throws IOException {
        for (String probe : List.of("readiness", "liveness")) {
            assertThat(service.call("GET", "/actuator/health/" + probe)
                            .anonymously()
                            .text())
                    .isEqualTo("{\"status\":\"UP\"}");
        }
        assertThat(service.call("GET", "/actuator/prometheus").asAdmin().text()).contains("jvm_memory_used_bytes");
        for (String spelling :
                List.of("/%61ctuator/prometheus", "//actuator/prometheus", "/actuator/health/../prometheus")) {
            service.call("GET", spelling).anonymously().refused(ErrorCode.UNAUTHENTICATED);
        }
    }

    @Test
    void pagesRunOnlyTheirOwnScriptsAndDataRunsNone() {
        Answer page = service.call("GET", "/swagger-ui/index.html").anonymously();

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self';");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(service.call("GET", "session").anonymously().header("Content-Security-Policy"))
                .contains("sandbox");
    }

    @Test
    void theOpenApiDocumentDescribesTheConventionsAndComesCompressed() throws IOException {
        Answer answer = service.call("GET", "/v3/api-docs")
                .header("Accept-Encoding", "gzip")
                .anonymously();
        JsonNode document = JsonMapper.shared().readTree(new GZIPInputStream(new ByteArrayInputStream(answer.bytes())));
        JsonNode tokens = document.get("paths").get("/api/v1/tokens");
        JsonNode schemas = document.at("/components/schemas");

        assertThat(document.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(tokens.at("/get/parameters").findValuesAsString("name")).containsExactly("limit", "cursor");
        assertThat(tokens.at("/post/parameters").findValuesAsString("name")).containsExactly("Idempotency-Key");
        assertThat(tokens.at("/post/responses/201").findValuesAsString("$ref"))
                .containsExactly("#/components/schemas/Token");
        assertThat(schemas.at("/NewToken/required").toString()).isEqualTo("[\"name\",\"role\"]");
        assertThat(schemas.at("/NewToken/properties/role/enum").toString())
                .isEqualTo("[\"viewer\",\"builder\",\"admin\"]");
        assertThat(schemas.at("/Position/type").asString()).isEqualTo("array");
        assertThat(document.at("/paths/~1api~1v1~1worlds~1{name}~1blocks/get/parameters/1/schema/type")
                        .asString())
                .as("a position in a query")
                .isEqualTo("string");
        assertThat(document.findValuesAsString("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    /** Sends what no HTTP client would, and gives the whole response. */
    private String exchange(String head, String body) throws IOException {
        URI address = service.uri("/");
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout((int) Call.PATIENCE.toMillis());
            String request = head + "Host: localhost\r\nConnection: close\r\nAuthorization: Bearer "
                    + service.adminToken() + "\r\n\r\n" + body;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
