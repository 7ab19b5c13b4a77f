package dev.voxelyard.content.layout;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.XmlElement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The attributes of one element as typed values. One that cannot be read is reported, and its default is used. */
record Attributes(XmlElement element, Place file, List<Problem> problems) {
    /** Bounds every length, so that sums of them stay far from overflow. */
    static final int MAX_PIXELS = 10_000;

    private static final Pattern HEX_COLOR = Pattern.compile("#\\p{XDigit}{6}(\\p{XDigit}{2})?");

    boolean has(String name) {
        return element.attributes().containsKey(name);
    }

    String text(String name) {
        return element.attribute(name, "").strip();
    }

    boolean flag(String name, boolean fallback) {
        return has(name) ? text(name).equals("true") || text(name).equals("1") : fallback;
    }

    int number(String name, int fallback) {
        return numbers(name, fallback)[0];
    }

    /** As many numbers as there are defaults. One number alone stands for all of them. */
    int[] numbers(String name, int... fallback) {
        if (!has(name)) {
            return fallback;
        }
        String[] parts = text(name).split(",", -1);
        if (parts.length == 1 || parts.length >= fallback.length) {
            try {
                return IntStream.range(0, fallback.length)
                        .map(i -> rounded(parts[parts.length == 1 ? 0 : i]))
                        .toArray();
            } catch (NumberFormatException e) {
                return unreadable(name, fallback);
            }
        }
        return unreadable(name, fallback);
    }

    /** {@code #rrggbb}, {@code #rrggbbaa} or four numbers to 255, as {@code 0xRRGGBBAA}. */
    int color(int fallback) {
        String text = text("color");
        if (HEX_COLOR.matcher(text).matches()) {
            return Integer.parseUnsignedInt((text + "ff").substring(1, 9), 16);
        }
        int color = 0;
        for (int channel :
                numbers("color", fallback >>> 24, (fallback >> 16) & 255, (fallback >> 8) & 255, fallback & 255)) {
            color = (color << 8) | Math.max(0, Math.min(255, channel));
        }
        return color;
    }

    void warn(String cause) {
        problems.add(file.atLine(element.line()).warning(cause));
    }

    private int[] unreadable(String name, int[] fallback) {
        warn("'" + name + "' of <" + element.tag() + "> cannot be read, and is ignored: '" + text(name) + "'");
        return fallback;
    }

    private static int rounded(String number) {
        return (int) Math.max(-MAX_PIXELS, Math.min(MAX_PIXELS, Math.round(Double.parseDouble(number))));
    }
}
