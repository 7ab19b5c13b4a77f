package dev.voxelyard.artwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ArtworkTest {
    private static final Path PACKS = Path.of("..", "packs");

    private final Map<String, BufferedImage> drawn = Artwork.textures();

    @Test
    void theCommittedTexturesAreWhatTheProgramDraws() throws IOException {
        for (Map.Entry<String, BufferedImage> image : drawn.entrySet()) {
            BufferedImage committed = ImageIO.read(PACKS.resolve(image.getKey()).toFile());
            assertThat(committed.getWidth())
                    .as(image.getKey())
                    .isEqualTo(image.getValue().getWidth());
            assertThat(pixels(committed)).as(image.getKey()).isEqualTo(pixels(image.getValue()));
        }
    }

    @Test
    void thePacksHoldNoOtherPictures() throws IOException {
        try (Stream<Path> files = Files.walk(PACKS)) {
            assertThat(files.filter(file -> file.toString().endsWith(".png")).toList())
                    .containsExactlyInAnyOrderElementsOf(
                            drawn.keySet().stream().map(PACKS::resolve).toList());
        }
    }

    @Test
    void theCommittedTreesAreWhatTheProgramGrows() {
        assertThat(TreeFragments.grow())
                .isNotEmpty()
                .allSatisfy((path, bytes) -> assertThat(PACKS.resolve(path)).hasBinaryContent(bytes));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
