package dev.voxelyard.service.access;

import dev.voxelyard.service.api.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Encrypts and authenticates text with AES-GCM. Sealed text is URL-safe Base64 of the nonce, the data and the tag. */
final class Seal {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;

    private final SecretKeySpec key;

    /** Only a seal made of the same parts opens what this one closes. */
    Seal(String... keyParts) {
        key = new SecretKeySpec(Sha256.over(keyParts).digest(), "AES");
    }

    String close(String text) {
        byte[] nonce = Secrets.random(NONCE_BYTES);
        try {
            byte[] data = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(text.getBytes(StandardCharsets.UTF_8));
            return Secrets.encode(ByteBuffer.allocate(NONCE_BYTES + data.length)
                    .put(nonce)
                    .put(data)
                    .array());
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("Every Java runtime has AES-GCM", missing);
        }
    }

    /** Empty for anything that this seal did not close. */
    Optional<String> open(String sealed) {
        try {
            byte[] bytes = Base64.getUrlDecoder().decode(sealed);
            if (bytes.length < NONCE_BYTES + TAG_BYTES) {
                return Optional.empty();
            }
            byte[] text = cipher(Cipher.DECRYPT_MODE, bytes).doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
            return Optional.of(new String(text, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException | AEADBadTagException foreign) {
            return Optional.empty();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("Every Java runtime has AES-GCM", missing);
        }
    }

    /** Closes a text together with the time at which it stops being good. */
    String closeUntil(Instant expiry, String text) {
        return close(expiry.getEpochSecond() + ":" + text);
    }

    /** Opens what {@link #closeUntil} closed, unless it has expired. */
    Optional<String> openAt(Instant now, String sealed) {
        return open(sealed)
                .map(text -> text.split(":", 2))
                .filter(parts -> now.getEpochSecond() < Long.parseLong(parts[0]))
                .map(parts -> parts[1]);
    }

    private Cipher cipher(int mode, byte[] startsWithNonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, startsWithNonce, 0, NONCE_BYTES));
        return cipher;
    }
}
