package dev.voxelyard.content.pack;

import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The name of a block texture that is made from a file: {@code FILE|frames=4|colour=255,0,128,255}.
 *
 * @param frames how many frames of an animation lie side by side
 * @param crop the left, top, width and height of the part to use; empty for all
 * @param colour what multiplies red, green, blue and alpha, where 255 changes nothing and more brightens
 * @param greens a second such colour, for the texels that have no more red than green
 * @param greys a third, for the texels whose red, green and blue are equal
 */
public record TextureName(
        String file, int frames, List<Integer> crop, List<Integer> colour, List<Integer> greens, List<Integer> greys) {
    public static final List<Integer> UNCHANGED = List.of(255, 255, 255, 255);

    private static final String FOUR = "(\\d{1,5}(?:,\\d{1,5}){3})";
    private static final Pattern NAME = Pattern.compile("([^|]*)(?:\\|frames=([1-9]\\d{0,3}))?(?:\\|crop=" + FOUR
            + ")?(?:\\|colour=" + FOUR + ")?(?:\\|greens=" + FOUR + ")?(?:\\|greys=" + FOUR + ")?");
    private static final int LARGEST_EDITED = 1024 * 1024;

    public static TextureName of(String file) {
        return new TextureName(file, 1, List.of(), UNCHANGED, UNCHANGED, UNCHANGED);
    }

    public static TextureName parse(String name) {
        Matcher match = NAME.matcher(name);
        if (!match.matches()) {
            return of(name);
        }
        return new TextureName(
                match.group(1),
                match.group(2) == null ? 1 : Integer.parseInt(match.group(2)),
                numbers(match.group(3), List.of()),
                numbers(match.group(4), UNCHANGED),
                numbers(match.group(5), UNCHANGED),
                numbers(match.group(6), UNCHANGED));
    }

    public TextureName withFrames(int count) {
        return new TextureName(file, count, crop, colour, greens, greys);
    }

    public TextureName cropped(List<Integer> area) {
        return new TextureName(file, frames, area, colour, greens, greys);
    }

    public TextureName coloured(List<Integer> all, List<Integer> greenTexels) {
        return new TextureName(file, frames, crop, all, greenTexels, greys);
    }

    public TextureName withGreys(List<Integer> factors) {
        return new TextureName(file, frames, crop, colour, greens, factors);
    }

    public String name() {
        return file
                + (frames > 1 ? "|frames=" + frames : "")
                + option("crop", crop, List.of())
                + option("colour", colour, UNCHANGED)
                + option("greens", greens, UNCHANGED)
                + option("greys", greys, UNCHANGED);
    }

    /** The texture, from a file that is known to decode. A very large one is left as it is. */
    byte[] applyTo(byte[] png, boolean firstFrameOnly) {
        int parts = firstFrameOnly ? frames : 1;
        if (parts == 1
                && crop.isEmpty()
                && colour.equals(UNCHANGED)
                && greens.equals(UNCHANGED)
                && greys.equals(UNCHANGED)) {
            return png;
        }
        try {
            Png.Size size = Png.size(png);
            if (size.width() * size.height() > LARGEST_EDITED) {
                return png;
            }
            Pixels source = Png.read(png);
            List<Integer> area = crop.isEmpty() ? List.of(0, 0, size.width() / parts, size.height()) : crop;
            int left = Math.min(area.get(0), size.width() - 1);
            int top = Math.min(area.get(1), size.height() - 1);
            return Png.write(Pixels.of(
                    Math.max(1, Math.min(area.get(2), size.width() - left)),
                    Math.max(1, Math.min(area.get(3), size.height() - top)),
                    (x, y) -> recoloured(source.get(left + x, top + y))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int recoloured(int argb) {
        boolean green = ((argb >> 8) & 255) >= ((argb >> 16) & 255);
        boolean grey = (argb & 0xFF_FFFF) == (argb & 255) * 0x01_0101;
        int texel = green ? times(argb, greens) : argb;
        return times(grey ? times(texel, greys) : texel, colour);
    }

    private static int times(int argb, List<Integer> factors) {
        int product = 0;
        for (int channel = 0; channel < 4; channel++) {
            int shift = channel == 3 ? 24 : 16 - 8 * channel;
            product |= Math.min(255, ((argb >>> shift) & 255) * factors.get(channel) / 255) << shift;
        }
        return product;
    }

    private static String option(String key, List<Integer> values, List<Integer> absent) {
        return values.equals(absent)
                ? ""
                : values.stream().map(String::valueOf).collect(Collectors.joining(",", "|" + key + "=", ""));
    }

    private static List<Integer> numbers(@Nullable String list, List<Integer> absent) {
        return list == null
                ? absent
                : Arrays.stream(list.split(",", -1)).map(Integer::valueOf).toList();
    }
}
