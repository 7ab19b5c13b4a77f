package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the renderer's programs. Those of the world are joined from the web viewer's shader files. */
final class Shaders {
    /** The texture unit of an entity's skin or a name. Making a texture uses it too. */
    static final int SKIN = 0;

    static final int ATLAS = 1;
    static final int TILES = 2;
    static final int COLUMN_MAP = 3;
    static final int SHADOW_MAP = 4;

    private static final List<String> TERRAIN_ATTRIBUTES =
            List.of("placeAndTile", "packedUv", "packedLight", "normalAndFlags", "tintAndOcclusion");

    private Shaders() {}

    /** {@code variant} is the macro that {@code terrain.frag} tests for a layer. */
    static Program terrain(String variant) {
        return world(
                variant,
                List.of("vertex-format.glsl", "terrain.vert"),
                List.of("atlas.glsl", "atmosphere.glsl", "lighting.glsl", "terrain.frag"),
                TERRAIN_ATTRIBUTES);
    }

    static Program shadow() {
        return world(
                "SHADOW",
                List.of("vertex-format.glsl", "shadow.vert"),
                List.of("atlas.glsl", "shadow.frag"),
                TERRAIN_ATTRIBUTES);
    }

    static Program entity() {
        return world(
                "ENTITY",
                List.of("entity.vert"),
                List.of("atmosphere.glsl", "lighting.glsl", "entity.frag"),
                List.of("position", "uv", "normal"));
    }

    static Program sky() {
        return world("SKY", List.of("sky.vert"), List.of("atmosphere.glsl", "sky.frag"), List.of("position"));
    }

    static Program halo() {
        return world("HALO", List.of("halo.vert"), List.of("halo.frag"), List.of("position", "lamp", "lampLight"));
    }

    /** For what marks the world, and takes neither light nor fog. */
    static Program mark(String fragment) {
        return Program.ofResources("/shaders/marks/mark.vert", "/shaders/marks/" + fragment);
    }

    private static Program world(String variant, List<String> vertex, List<String> fragment, List<String> attributes) {
        Program program = new Program(source(variant, vertex), source(variant, fragment), attributes);
        program.use();
        program.setInt("skin", SKIN);
        program.setInt("atlas", ATLAS);
        program.setInt("tiles", TILES);
        program.setInt("columnMap", COLUMN_MAP);
        program.setInt("shadowMap", SHADOW_MAP);
        return program;
    }

    private static String source(String variant, List<String> files) {
        String body = Stream.concat(Stream.of("prelude.glsl"), files.stream())
                .map(file -> Program.read("/shaders/world/" + file))
                .collect(Collectors.joining("\n"));
        // The files are GLSL ES 3.00. All that GLSL 3.30 lacks of it is a precision for samplers.
        return "#version 330 core\n#define " + variant + "\n" + body.replace("highp sampler", "sampler");
    }
}
