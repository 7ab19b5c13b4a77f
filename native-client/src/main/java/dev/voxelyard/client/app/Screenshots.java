package dev.voxelyard.client.app;

import dev.voxelyard.client.assets.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;

/** Writes pictures as PNG files. */
final class Screenshots {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    private Screenshots() {}

    /** Replaces a file that the user named. */
    static void save(Image picture, Path file) {
        try {
            Files.createDirectories(
                    Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.write(file, picture.png());
        } catch (IOException failure) {
            throw new ClientFailure("The screenshot cannot be written to " + file + " (" + failure + ").");
        }
    }

    /** Adds a file that is named for the time, and never replaces one. */
    static synchronized Path add(Image picture, Path folder) throws IOException {
        Files.createDirectories(folder);
        byte[] png = picture.png();
        String stamp = STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        Path file = folder.resolve(stamp + ".png");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stamp + "-" + number + ".png");
        }
        return Files.write(file, png, StandardOpenOption.CREATE_NEW);
    }
}
