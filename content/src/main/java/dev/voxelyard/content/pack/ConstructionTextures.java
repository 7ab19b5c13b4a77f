package dev.voxelyard.content.pack;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * Plain plating for constructed blocks that come with no art. The finished faces are near white, to be tinted. Their
 * screens and buttons are drawn where the use objects lie.
 */
public final class ConstructionTextures {
    public static final String FRAME = "construction/frame";
    public static final String PLATED = "construction/plated";
    public static final String PRIMED = "construction/primed";
    public static final String PLATE = "construction/plate";
    public static final String TERMINAL = "construction/terminal";
    public static final String GENERATOR = "construction/generator";
    public static final String DOOR = "construction/door";
    public static final String DOORWAY = "construction/doorway";
    public static final int MAX_BUTTONS = 4;

    private static final int LAST = 15;
    private static final int DARK = 0xFF23272E;
    private static final int GIRDER = 0xFFE0A030;

    private ConstructionTextures() {}

    public static String buttons(int count) {
        return "construction/buttons" + count;
    }

    static Map<String, IntBinaryOperator> painters() {
        Map<String, IntBinaryOperator> painters = new HashMap<>();
        painters.put(FRAME, ConstructionTextures::frame);
        painters.put(PLATED, (x, y) -> y > 7 && fromEdge(x, y) > 0 ? primed(x, y) : frame(x, y));
        painters.put(PRIMED, (x, y) -> fromEdge(x, y) == 0 ? GIRDER : primed(x, y));
        painters.put(PLATE, ConstructionTextures::plate);
        painters.put(TERMINAL, ConstructionTextures::terminal);
        painters.put(GENERATOR, (x, y) -> x > 2 && x < 13 && y > 5 && y < 13 && y % 2 == 0 ? DARK : terminal(x, y));
        painters.put(DOOR, (x, y) -> y > 3 && (x == 7 || x == 8 || x == 1 || x == 14) ? 0xFF6B7078 : terminal(x, y));
        painters.put(DOORWAY, (x, y) -> x < 2 || x > 13 || y < 4 ? terminal(x, y) : 0);
        for (int count = 1; count <= MAX_BUTTONS; count++) {
            double pitch = 16.0 / count;
            painters.put(
                    buttons(count),
                    (x, y) -> y > 6 && y < 10 && Math.abs((x + 0.5) % pitch - pitch / 2) < pitch * 0.3
                            ? 0xFFE03A2E
                            : terminal(x, y));
        }
        return painters;
    }

    private static int frame(int x, int y) {
        if (fromEdge(x, y) == 0) {
            return GIRDER;
        }
        return x == y || x + y == LAST ? 0xFFA87624 : DARK;
    }

    private static int primed(int x, int y) {
        return x == 8 || y == 8 ? 0xFF70757C : 0xFF90969E;
    }

    private static int plate(int x, int y) {
        if (fromEdge(x, y) == 0) {
            return x == 0 || y == 0 ? 0xFFFFFFFF : 0xFFB4B8BE;
        }
        boolean rivet = (x == 2 || x == 13) && (y == 2 || y == 13);
        return rivet ? 0xFFA8ACB3 : 0xFFE6E8EB;
    }

    private static int terminal(int x, int y) {
        if (x < 5 || x > 10 || y < 1 || y > 3) {
            return plate(x, y);
        }
        return y == 2 && x > 5 && x < 10 ? 0xFF7CFFE0 : DARK;
    }

    private static int fromEdge(int x, int y) {
        return Math.min(Math.min(x, LAST - x), Math.min(y, LAST - y));
    }
}
