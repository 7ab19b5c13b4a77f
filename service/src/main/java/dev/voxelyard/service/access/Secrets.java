package dev.voxelyard.service.access;

import java.security.SecureRandom;
import java.util.Base64;

/** Makes secrets, and spells bytes so that they fit a header, a cookie and a URL. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 32;

    private Secrets() {}

    /** The prefix lets people and secret scanners tell what it is. */
    static String newToken() {
        return "vy_" + encode(random(TOKEN_BYTES));
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
