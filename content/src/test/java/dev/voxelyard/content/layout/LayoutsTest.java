package dev.voxelyard.content.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Element.Area;
import dev.voxelyard.engine.screen.Layout;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutsTest {
    private LoadedContent content;

    @Test
    void aGridFillsFromTheBottomUpAndSizesItsInventory() {
        Layout layout =
                read("<inventory><slots-grid rows='2' count='3' start-index='5' pos='10,0' taking='0'/></inventory>");

        assertThat(layout.elements())
                .containsExactly(
                        new Element.Box(new Area(0, 0, 118, 108), Layout.BACKGROUND),
                        new Element.Slot(new Area(14, 56, 48, 48), 5, false, true),
                        new Element.Slot(new Area(66, 56, 48, 48), 6, false, true),
                        new Element.Slot(new Area(14, 4, 48, 48), 7, false, true));
        assertThat(layout.slotCount()).isEqualTo(8);
    }

    @Test
    void nestedElementsAreFlattenedByPositionGravityAndDepth() {
        Layout layout = read("""
                <?xml version="1.0"?>
                <inventory size="200,100" color="0" gravity="bottom-center">
                  <slot gravity="center-center" placing="false"/>
                  <!-- a -- comment -->
                  <container pos="10,20" size="50" color="#102030" z-index="-1">
                    <image src="gui:fire" gravity="bottom-right" margin = "0,0,2,3"/>
                    <label visible="false">Hidden</label>
                  </container>
                  <label gravity="top-center" color="255,0,0,128" flag>@A &amp; B & C</label>
                  <panel pos="100,0" color="0" padding="1"><button onclick='if a < b then f("\\'") end'>Go</button><button>Stop</button></panel>
                </inventory> trailing""");

        assertThat(layout.anchor()).isEqualTo("bottom-center");
        assertThat(layout.elements())
                .containsExactly(
                        new Element.Box(new Area(10, 20, 50, 50), 0x102030FF),
                        new Element.Image(new Area(50, 61, 8, 6), "gui/fire"),
                        new Element.Label(new Area(64, 0, 72, 16), "A & B & C", 0xFF000080, Element.Align.CENTER),
                        new Element.Button(new Area(101, 1, 52, 36), "Go"),
                        new Element.Button(new Area(101, 39, 52, 36), "Stop"),
                        new Element.Slot(new Area(76, 26, 48, 48), 0, true, false));
        assertThat(problems()).isEmpty();
    }

    @Test
    void anImageMayBeOneOfTheEnginesOwnBlockTextures() {
        assertThat(read("<image src='blocks:transparent' size='9'/>").elements())
                .containsExactly(new Element.Image(new Area(0, 0, 9, 9), "blocks/transparent"));
    }

    @Test
    void whatCannotBeShownIsReportedWithItsLineAndTheRestStays() {
        Layout layout = read("""
                <inventory size="wide">
                  <slots-grid count="4"/>
                  <slots-grid rows="9999" cols="9999"/>
                  <textbox/>
                  <image src="gui/lost"/>
                  <slot index="1"/>
                </inventory>""");

        assertThat(layout.slots(slot -> true).stream()).containsExactly(1);
        assertThat(problems())
                .containsExactlyInAnyOrder(
                        "1: 'size' of <inventory> cannot be read, and is ignored: 'wide'",
                        "2: <slots-grid> needs two of 'rows', 'cols' and 'count', and is left out",
                        "3: A layout has at most 4096 slots, counted from 0, so <slots-grid> is left out",
                        "4: <textbox> is not shown",
                        "5: No loaded pack has the image 'gui/lost', so it is not shown");
    }

    @Test
    void aBlockWithAnUnreadableLayoutGetsAPlainGrid() {
        assertThat(read("<inventory>\n<slot>\n</inventory>")).isNull();

        assertThat(problems())
                .containsExactly("3: </inventory> does not close the <slot> of line 2, so the layout is not used");
        Layout grid = content.layouts()
                .ofBlock(TestPack.block(content, "demo:box"), 12)
                .orElseThrow();
        assertThat(List.of(grid.width(), grid.height(), grid.slots(slot -> true).cardinality()))
                .containsExactly(524, 108, 12);
    }

    @Test
    void slotsFromALargerPastAreShownButThoseThatTheAuthorHidAreNot() {
        read("<inventory><slot index='0'/></inventory>");

        assertThat(
                        content
                                .layouts()
                                .ofBlock(TestPack.block(content, "demo:box"), 4)
                                .orElseThrow()
                                .slots(slot -> true)
                                .stream())
                .containsExactly(0, 2, 3);
    }

    @Test
    void spoiltFilesGiveALayoutOrAProblem() {
        Random random = new Random(3);
        String sound =
                "<inventory size='9,9' color='#112233'><!--c--><slots-grid rows='2' cols='3'/><panel><label>a\\n</label></panel></inventory>";
        for (int round = 0; round < 300; round++) {
            StringBuilder spoilt = new StringBuilder(sound);
            spoilt.setCharAt(random.nextInt(sound.length()), "<>/'\\-,0 e".charAt(random.nextInt(10)));
            spoilt.setLength(random.nextBoolean() ? sound.length() : random.nextInt(sound.length()));
            assertThat(read(spoilt.toString()) != null || problems().size() == 1)
                    .as("%s", spoilt)
                    .isTrue();
        }
        assertThat(read("<panel>".repeat(10_000))).isNull();
    }

    private Layout read(String xml) {
        content = TestPack.load(new TestPack("demo")
                .block("box", "{\"inventory-size\": 2}")
                .file("textures/gui/fire.png", TestPack.png(8, 6))
                .file("layouts/box.xml", xml));
        return content.layouts().find("demo:box").orElse(null);
    }

    private List<String> problems() {
        List<Problem> problems = content.layouts().problems(content.pack("demo").orElseThrow());
        assertThat(problems).allMatch(problem -> problem.file().equals("layouts/box.xml"));
        return problems.stream()
                .map(problem -> problem.line() + ": " + problem.cause())
                .toList();
    }
}
