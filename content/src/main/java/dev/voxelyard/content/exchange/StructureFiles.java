package dev.voxelyard.content.exchange;

import dev.voxelyard.content.exchange.schem.SchemReader;
import dev.voxelyard.content.exchange.vox.VoxReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads a file of any exchange format, which it tells by the first bytes. */
public final class StructureFiles {
    private static final String TAKEN = "An import takes a MagicaVoxel .vox or a Sponge .schem.";

    private StructureFiles() {}

    /**
     * Reads one frame of a file; a still file has only frame 0.
     *
     * @throws ExchangeException if the file is at fault
     */
    public static Structure read(Source file, Site site, int frame) throws IOException {
        String start;
        try (InputStream in = file.from(0)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("VOX ")) {
            return VoxReader.read(file, site, frame);
        }
        boolean isGzip = start.startsWith("\u001f\u008b");
        if (isGzip || start.startsWith("\n\0")) {
            requireFrame(frame, 1);
            return SchemReader.read(file, isGzip, site);
        }
        throw unsupported(kindOf(start));
    }

    /** The refusal of a file of another kind. The finding follows "The file is". */
    public static ExchangeException unsupported(String finding) {
        return new ExchangeException(ExchangeException.Fault.UNSUPPORTED, "The file is " + finding + ". " + TAKEN);
    }

    public static void requireFrame(int frame, int frames) {
        if (frame < 0 || frame >= frames) {
            throw new ExchangeException(
                    ExchangeException.Fault.UNFIT,
                    "'frame' is " + frame + ", but the file has "
                            + (frames == 1 ? "only frame 0." : "the frames 0 to " + (frames - 1) + "."));
        }
    }

    private static String kindOf(String start) {
        return switch (start) {
            case "" -> "empty";
            case "PK\3\4" -> "a zip; a world archive or a VoxelCore save goes to POST /api/v1/world-archives";
            case "glTF" -> "a glTF model, which can only be exported";
            case "MTSM" -> "a Luanti (Minetest) schematic";
            case "\1\0\0\0" -> "perhaps a Minecraft Bedrock structure or a Qubicle model";
            case "vers" -> "text, perhaps a Git LFS pointer that stands in for the real file";
            default -> start.startsWith("<") ? "a web page or XML, not the file that it shows" : "of no known format";
        };
    }
}
