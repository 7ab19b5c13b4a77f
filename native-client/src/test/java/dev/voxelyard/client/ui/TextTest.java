package dev.voxelyard.client.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Button;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TextTest {
    @BeforeAll
    static void drawWithoutADisplay() {
        System.setProperty("java.awt.headless", "true");
    }

    @Test
    void lettersBeyondAsciiHaveShapesOfTheirOwn() {
        Lettering fonts = new SystemFonts();

        // The last is unassigned, and so shows the font's mark for a missing letter.
        assertThat(Stream.of("Ж", "Щ", "ß", "λ", "?", "\u0378").map(letter -> ink(fonts.draw(letter, 24))))
                .doesNotHaveDuplicates()
                .doesNotContain(0);
    }

    @Test
    void withoutFontsAsciiIsStillDrawn() {
        Lettering strokes = new Strokes();

        assertThat(ink(strokes.draw("##", 15))).isPositive().isEqualTo(2 * ink(strokes.draw("#", 15)));
        assertThat(strokes.draw("Ж", 15).rgba()).isEqualTo(strokes.draw("?", 15).rgba());
    }

    @Test
    void aSearchNeedsEveryWordAndIgnoresCaseAndAccents() {
        assertThat(search("RED").shown()).containsExactly("Red lamp", "Powered rail");
        assertThat(search("lamp r").shown()).containsExactly("Red lamp");
        assertThat(search("creme").shown()).containsExactly("Crème");
        assertThat(search("кирп").shown()).containsExactly("Кирпич");
        assertThat(search("nothing").chosen()).isEmpty();
    }

    @Test
    void theRowsInSightFollowTheChoiceAndTheWheel() {
        Search<String> search = search("");

        search.handle(new InputEvent.Pressed(Button.DOWN, false, false));
        assertThat(search.chosen()).contains("Crème");
        assertThat(search.shown()).containsExactly("Crème", "Кирпич");

        search.handle(new InputEvent.Scrolled(9));
        assertThat(search.shown()).containsExactly("Stone");
    }

    private static Search<String> search(String typed) {
        Search<String> search = new Search<>(2, 1, entry -> entry);
        search.offer(List.of("Powered rail", "Red lamp", "Crème", "Кирпич", "Stone"));
        typed.codePoints().forEach(letter -> search.handle(new InputEvent.Typed(letter)));
        return search;
    }

    private static int ink(Image image) {
        return IntStream.range(0, image.width() * image.height())
                .map(pixel -> image.rgba()[4 * pixel + 3] & 255)
                .sum();
    }
}
