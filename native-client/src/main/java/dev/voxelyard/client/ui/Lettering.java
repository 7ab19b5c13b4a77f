package dev.voxelyard.client.ui;

import dev.voxelyard.client.assets.Image;
import java.util.function.Consumer;

/** Turns one line of text into white pixels on a transparent ground. */
public interface Lettering {
    /** In pixels, for letters of {@code size} pixels. */
    double width(String text, int size);

    Image draw(String text, int size);

    /** The system's fonts, or where Java finds none, plain strokes for ASCII. */
    static Lettering best(Consumer<String> warnings) {
        try {
            Lettering fonts = new SystemFonts();
            fonts.draw("Voxelyard", 12);
            return fonts;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            warnings.accept("Java finds no fonts, so text is drawn in ASCII only. Install fontconfig and a font.");
            return new Strokes();
        }
    }
}
