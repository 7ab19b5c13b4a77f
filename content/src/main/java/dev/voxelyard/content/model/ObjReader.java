package dev.voxelyard.content.model;

import dev.voxelyard.content.model.GeometryBuilder.Surface;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Reads Wavefront OBJ, where the material's name is the texture. */
final class ObjReader {
    private static final int MAX_ELEMENTS = 3 * GeometryBuilder.MAX_TRIANGLES;

    private final List<Vec3> positions = new ArrayList<>();
    private final List<Vec3> uvs = new ArrayList<>();
    private final List<Vec3> normals = new ArrayList<>();
    private final GeometryBuilder geometry = new GeometryBuilder();
    private Surface surface = new Surface("$0", true);
    private int line;

    private ObjReader() {}

    static ModelFile read(String text) {
        ObjReader reader = new ObjReader();
        text.lines().forEach(reader::statement);
        return new ModelFile(
                List.of(new ModelFile.Part("", new Vec3(0, 0, 0), reader.geometry.build())), List.of(), null);
    }

    private void statement(String text) {
        line++;
        int comment = text.indexOf('#');
        StringTokenizer words = new StringTokenizer(comment < 0 ? text : text.substring(0, comment));
        switch (words.hasMoreTokens() ? words.nextToken() : "") {
            case "v" -> add(positions, new Vec3(number(words), number(words), number(words)));
            case "vt" -> add(uvs, new Vec3(number(words), words.hasMoreTokens() ? number(words) : 0, 0));
            case "vn" -> add(normals, new Vec3(number(words), number(words), number(words)));
            case "usemtl" ->
                surface = new Surface(text.strip().substring("usemtl".length()).strip(), true);
            case "f" -> face(words);
            default -> {}
        }
    }

    private void add(List<Vec3> list, Vec3 element) {
        if (list.size() == MAX_ELEMENTS) {
            throw new SyntaxException(line, "The model has more than " + MAX_ELEMENTS + " vertices");
        }
        list.add(element);
    }

    private double number(StringTokenizer words) {
        if (!words.hasMoreTokens()) {
            throw new SyntaxException(line, "A number is missing");
        }
        return Element.number(words.nextToken(), line);
    }

    private void face(StringTokenizer words) {
        GeometryBuilder.requireTriangles(words.countTokens() - 2L, line);
        List<Vertex> corners = new ArrayList<>();
        while (words.hasMoreTokens()) {
            String[] indices = words.nextToken().split("/", 3);
            Vec3 uv = indices.length > 1 && !indices[1].isEmpty()
                    ? element(uvs, indices[1], "texture coordinate")
                    : new Vec3(0, 0, 0);
            Vec3 normal = indices.length > 2 && !indices[2].isEmpty()
                    ? element(normals, indices[2], "normal")
                    : GeometryBuilder.FLAT;
            corners.add(new Vertex(element(positions, indices[0], "vertex"), uv.x(), uv.y(), normal));
        }
        geometry.add(surface, corners, line);
    }

    /** Indices count from 1, or back from the latest element. */
    private Vec3 element(List<Vec3> list, String word, String noun) {
        int index;
        try {
            index = Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new SyntaxException(line, "'" + word + "' is not an index");
        }
        int at = index < 0 ? list.size() + index : index - 1;
        if (at < 0 || at >= list.size()) {
            throw new SyntaxException(
                    line, "There is no " + noun + " " + index + "; " + list.size() + " come before this line");
        }
        return list.get(at);
    }
}
