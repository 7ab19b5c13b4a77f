package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.content.text.TextDecoder;

/** The kinds of model file, in the order in which they are looked for. */
public enum ModelFormat {
    VEC3(".vec3", 8),
    OBJ(".obj", 8),
    XML(".xml", 1),
    VCM(".vcm", 1);

    public final String extension;
    public final int maxMebibytes;

    ModelFormat(String extension, int maxMebibytes) {
        this.extension = extension;
        this.maxMebibytes = maxMebibytes;
    }

    /**
     * Reads the file of the model {@code name}.
     *
     * @throws SyntaxException if it is damaged or past a limit
     */
    public ModelFile read(String name, byte[] bytes) {
        ModelFile file = switch (this) {
            case VEC3 -> Vec3Reader.read(name, bytes);
            case OBJ -> ObjReader.read(TextDecoder.decode(bytes));
            case XML -> VcmReader.read(XmlSyntax.parse(TextDecoder.decode(bytes)));
            case VCM -> VcmReader.read(VcmSyntax.parse(TextDecoder.decode(bytes)));
        };
        GeometryBuilder.requireTriangles(file.triangles(), 0);
        return file;
    }
}
