package dev.voxelyard.protocol.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxelyardClientTest {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080, http://localhost:8080",
        "HTTPS://example.org/, https://example.org",
        "https://example.org/my%20voxels/#/worlds/demo, https://example.org/my%20voxels",
        "http://[::1]:8080/voxels/api/v1/, http://[::1]:8080/voxels"
    })
    void anAddressMayBeGivenAsAUserWouldCopyIt(String given, String meant) {
        assertThat(VoxelyardClient.connect(given, null).address()).hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ftp://example.org",
                "http://",
                "not an address",
                "localhost:99999",
                "http://me:secret@example.org"
            })
    void aWrongAddressIsRefusedWithoutItsPassword(String given) {
        assertThatThrownBy(() -> VoxelyardClient.connect(given, null))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("address")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aGarbledTokenIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> VoxelyardClient.connect("localhost", "secret\nsecret"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void anAddressThatNeverAnsweredIsNotTriedAgain() throws IOException {
        // Bound and not listening, so the port refuses connections and stays this test's.
        try (Socket closed = new Socket()) {
            closed.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String url = "http://127.0.0.1:" + closed.getLocalPort();
            RetryPolicy endless = RetryPolicy.DEFAULT.withPatience(Duration.ofDays(1));
            WorldClient world =
                    VoxelyardClient.builder(url).retries(endless).build().world("demo");

            assertThatThrownBy(world::info)
                    .isInstanceOf(ConnectionException.class)
                    .hasMessageStartingWith("Cannot reach " + url);
            assertThatThrownBy(() -> world.openSocket(SocketListener.NONE))
                    .hasMessageStartingWith("Cannot reach " + url);
        }
    }

    @Test
    void pausesDoubleUpToTheLongestAndEndWithThePatience() {
        ConnectionException cut = ConnectionException.ofClose(WorldSocket.CUT, "");
        Backoff backoff =
                new Backoff(new RetryPolicy(Duration.ofDays(1), Duration.ofSeconds(2), Duration.ofSeconds(10)));

        for (int seconds : new int[] {2, 4, 8, 10, 10}) {
            assertThat(backoff.after(cut)).isBetween(Duration.ofSeconds(seconds / 2), Duration.ofSeconds(seconds));
        }
        assertThatThrownBy(() -> new Backoff(RetryPolicy.NONE).after(cut)).isSameAs(cut);
    }
}
