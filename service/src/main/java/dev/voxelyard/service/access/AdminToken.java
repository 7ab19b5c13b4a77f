package dev.voxelyard.service.access;

import dev.voxelyard.service.settings.Settings;
import dev.voxelyard.service.settings.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The token that is admin of everything. It comes from a setting or a file, and is never in the database. */
@Component
public final class AdminToken {
    static final String ID = "admin";

    private static final Logger LOG = LoggerFactory.getLogger(AdminToken.class);
    private static final int STRONG_LENGTH = 16;

    private final String secret;
    private final String whereabouts;

    AdminToken(Settings settings) {
        String given = settings.adminToken();
        Path file = settings.dataDir().resolve("admin-token");
        secret = given != null ? given : readOrMake(file);
        whereabouts = given != null ? "in VOXELYARD_ADMIN_TOKEN" : "in the file " + file;
        if (isGuessable()) {
            LOG.warn(
                    "The admin token is short enough to be guessed. Use at least {} random characters.", STRONG_LENGTH);
        }
    }

    /** Where the operator finds the token. */
    public String whereabouts() {
        return whereabouts;
    }

    String secret() {
        return secret;
    }

    boolean isGuessable() {
        return secret.length() < STRONG_LENGTH;
    }

    private static String readOrMake(Path file) {
        try {
            String kept = Files.exists(file) ? Files.readString(file).strip() : "";
            if (!kept.isEmpty()) {
                return kept;
            }
            String made = Secrets.newToken();
            // A temporary file is for its owner alone from the moment that it exists.
            Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "admin-token", null);
            Files.writeString(partial, made + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return made;
        } catch (IOException failure) {
            throw new StartupException(
                    "It cannot keep the admin token in " + file + " (" + failure
                            + "). Set VOXELYARD_DATA_DIR to a writable folder, or set VOXELYARD_ADMIN_TOKEN.",
                    failure);
        }
    }
}
