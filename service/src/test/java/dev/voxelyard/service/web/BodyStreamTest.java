package dev.voxelyard.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.Sha256;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BodyStreamTest {
    @Test
    void theFingerprintCoversTheWholeBodyWheneverItIsTaken() throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 50; round++) {
            byte[] body = new byte[random.nextInt(3) == 0 ? round : random.nextInt(40_000)];
            random.nextBytes(body);
            MessageDigest whole = Sha256.over();
            BodyStream stream = new BodyStream(new Wire(body), size -> {}, (part, offset, length) -> {}, Sha256.over());
            ByteArrayOutputStream read = new ByteArrayOutputStream();

            read.writeBytes(stream.readNBytes(random.nextInt(2 * body.length + 1)));
            assertThat(stream.fingerprint().toBytes()).isEqualTo(whole.digest(body));
            read.writeBytes(stream.readAllBytes());
            stream.release();

            assertThat(read.toByteArray()).isEqualTo(body);
        }
    }

    private static final class Wire extends ServletInputStream {
        private final ByteArrayInputStream bytes;

        Wire(byte[] body) {
            bytes = new ByteArrayInputStream(body);
        }

        @Override
        public int read() {
            return bytes.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return bytes.read(buffer, offset, length);
        }

        @Override
        public boolean isFinished() {
            return bytes.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new UnsupportedOperationException();
        }
    }
}
