package dev.voxelyard.content.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.space.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelFormatTest {
    private static final String OBJ = """
            # A square and a triangle
            mtllib ignored.mtl
            v 0 0 0
            v 1 0 0
            v 1 1 0
            v 0 1 0
            vt 0.25 0.5
            vn 0 0 2
            usemtl entities/old pig
            f 1/1/1 2/1/1 3/1/1 4/1/1
            usemtl $skin
            f -4 -1 -2
            """;
    private static final String VCM = """
            @box from (0,0,0) to (1,0.5,1) delete (bottom) { # a slab
                @part tags (top, east) texture "blocks:wood" region (0,0,0.5,0.25)
            }
            @bone name lid move (0,2,0) rotate (0,90,0) {
                @tri a (0,0,0) b (1,0,0) c (0,1,0) shading off
                @bone name 'knob' move (1,0,0) { @rect from 0 right (1,0,0) up (0,1,0) flip h }
            }
            """;
    private static final String XML = """
            <model>
              <box from="0,0,0" to="1,0.5,1" delete="bottom">
                <part tags="top, east" texture="blocks:wood" region="0,0,0.5,0.25"/>
              </box>
              <bone name="lid" move="0,2,0" rotate="0,0.70710678,0,0.70710678">
                <tri a="0,0,0" b="1,0,0" c="0,1,0" shading="off"/>
                <bone name="knob" move="1,0,0"><rect from="0" right="1,0,0" up="0,1,0" flip="h"/></bone>
              </bone>
            </model>
            """;

    @Test
    void objFacesAreFannedAndMaterialsAreTextures() {
        assertThat(describe(read(ModelFormat.OBJ, OBJ).main()))
                .containsExactly(
                        "entities/old pig: 0 0 0/0.25 0.5, 1 0 0/0.25 0.5, 1 1 0/0.25 0.5, 0 0 0/0.25 0.5, 1 1 0/0.25 0.5, 0 1 0/0.25 0.5 to 0 0 1",
                        "$skin: 0 0 0/0 0, 0 1 0/0 0, 1 1 0/0 0 to 0 0 -1");
    }

    @Test
    void aBoxShowsTheMiddleOfItsTexturesUnlessAPartSaysOtherwise() {
        Geometry slab = read(ModelFormat.VCM, VCM).part("root").orElseThrow();
        assertThat(slab.meshes()).extracting(Mesh::texture).containsExactly("$0", "blocks:wood", "$4", "$5");
        assertThat(describe(slab).get(0))
                .startsWith("$0: 0 0 0/0 0.25, 0 0 1/1 0.25, 0 0.5 1/1 0.75")
                .endsWith("to -1 0 0");
        assertThat(describe(slab).get(1)).startsWith("blocks:wood: 1 0 1/0 0, 1 0 0/0.5 0, 1 0.5 0/0.5 0.25");
    }

    @Test
    void aRectFacesAgainstItsEdgesUnlessFlipped() {
        String rect = "@rect from (0,0,0) right (1,0,0) up (0,1,0)";
        assertThat(describe(read(ModelFormat.VCM, rect).main()).get(0))
                .startsWith("$0: 1 0 0/0 0, 0 0 0/1 0")
                .endsWith("to 0 0 -1");
        assertThat(describe(read(ModelFormat.VCM, rect + " flip v").main()).get(0))
                .contains("0 0 0/1 0")
                .endsWith("to 0 0 1");
    }

    @Test
    void namedBonesMakePartsAndASkeleton() {
        ModelFiles files = ModelFiles.builtIn().with(Map.of("chest", read(ModelFormat.VCM, VCM)));
        assertThat(files.skeleton("chest").orElseThrow().bones())
                .extracting(bone -> bone.model() + " " + bone.parent() + " " + text(bone.offset()))
                .containsExactly("chest.root -1 0 0 0", "chest.lid 0 0 2 0", "chest.knob 1 0 0 -1");
        assertThat(describe(files.find("chest.lid").orElseThrow()))
                .containsExactly("$0: 0 0 0/0 0, 0 0 -1/1 0, 0 1 0/1 1 to 1 0 0");
        assertThat(describe(files.find("chest").orElseThrow()))
                .contains("$0: 0 2 0/0 0, 0 2 -1/1 0, 0 3 0/1 1 to 1 0 0");
        assertThat(files.find("chest.hinge")).isEmpty();
    }

    @Test
    void theXmlFormGivesTheSameModel() {
        assertThat(describe(read(ModelFormat.XML, XML).main()))
                .isEqualTo(describe(read(ModelFormat.VCM, VCM).main()));
    }

    @Test
    void aVec3ModelIsAboutItsOriginUnlessSquashed() {
        ModelFile file = ModelFormat.VEC3.read("arm", vec3());
        assertThat(describe(file.main())).containsExactly("$0: -1 0 0/0 0, 0 0 0/1 0.5, -1 1 0/0 0 to 0 0 1");
        assertThat(file.main().meshes().get(0).shading()).isFalse();
        assertThat(describe(file.squashed().main())).containsExactly("$0: 0 0 0/0 0, 1 0 0/1 0.5, 0 1 0/0 0 to 0 0 1");
    }

    @Test
    void mistakesNameTheirLine() {
        assertThat(fault(ModelFormat.OBJ, "v 0 0 0\nf 1 2 3"))
                .isEqualTo("2: There is no vertex 2; 1 come before this line");
        assertThat(fault(ModelFormat.VCM, "\n\n@box from (0,0) to 1")).isEqualTo("3: 'from' of 'box' needs 3 numbers");
        assertThat(fault(ModelFormat.VCM, "@box from 0\nto (1,1,1\n\n")).isEqualTo("2: The closing ) is missing");
        assertThat(fault(ModelFormat.VCM, "@box from 0 to 1e9")).startsWith("1: Coordinates must be");
        assertThat(fault(ModelFormat.VCM, "@bone {".repeat(5000))).contains("nested more than 64");
        assertThat(fault(ModelFormat.VCM, "@box from 0 to 1\n".repeat(6000)))
                .isEqualTo("5462: The model has more than 65536 triangles");
        assertThat(fault(ModelFormat.XML, "<model>\n<box>\n</model>")).startsWith("3: ");
        assertThat(fault(
                        ModelFormat.XML,
                        "<!DOCTYPE model [<!ENTITY one '1'>]><model><box from='0' to='&one;'/></model>"))
                .contains("one");
    }

    @Test
    void aDamagedFileIsRefusedOrGivesFiniteTriangles() {
        Map<ModelFormat, byte[]> samples = Map.of(
                ModelFormat.OBJ,
                bytes(OBJ),
                ModelFormat.VCM,
                bytes(VCM),
                ModelFormat.XML,
                bytes(XML),
                ModelFormat.VEC3,
                vec3());
        for (ModelFormat format : ModelFormat.values()) {
            Random random = new Random(7);
            byte[] sample = samples.get(format);
            int refused = 0;
            for (int round = 0; round < 1000; round++) {
                byte[] damaged =
                        Arrays.copyOf(sample, round % 5 == 0 ? 1 + random.nextInt(sample.length) : sample.length);
                for (int i = random.nextInt(3); i >= 0; i--) {
                    damaged[random.nextInt(damaged.length)] =
                            random.nextBoolean() ? (byte) random.nextInt() : sample[random.nextInt(sample.length)];
                }
                try {
                    for (Mesh mesh : format.read("arm", damaged).main().meshes()) {
                        assertThat(mesh.vertices())
                                .allMatch(vertex -> Math.abs(vertex.normal().length() - 1) < 1e-4
                                        && Double.isFinite(vertex.position().length() + vertex.u() + vertex.v()));
                    }
                } catch (SyntaxException e) {
                    refused++;
                }
            }
            assertThat(refused).as("%s", format).isBetween(100, 990);
        }
    }

    /** One shadeless triangle in the model "arm", whose origin is at 1, 0, 0. */
    private static byte[] vec3() {
        ByteBuffer out = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
        out.put(bytes("\0\0VEC3\0\0")).putInt(1).putShort((short) 1).putShort((short) 1);
        out.putShort((short) 1).putShort((short) 2).put(bytes("$0"));
        out.putShort((short) 3).putFloat(1).putFloat(0).putFloat(0).putInt(1);
        out.putInt(1).putShort((short) 0).putShort((short) 0).putShort((short) 2);
        out.putShort((short) 0).putInt(36);
        IntStream.of(0, 0, 0, 1, 0, 0, 0, 1, 0).forEach(out::putFloat);
        out.putShort((short) 1).putInt(16).putFloat(0).putFloat(0).putFloat(1).putFloat(0.5f);
        out.put(new byte[] {0, 0, 1, 1, 2, 0}).put(bytes("arm"));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static String fault(ModelFormat format, String text) {
        try {
            return "read " + read(format, text).triangles();
        } catch (SyntaxException e) {
            return e.line() + ": " + e.getMessage();
        }
    }

    private static ModelFile read(ModelFormat format, String text) {
        return format.read("model", bytes(text));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** For each mesh: its texture, each corner's position and UV, and the first normal. */
    private static List<String> describe(Geometry geometry) {
        return geometry.meshes().stream()
                .map(mesh -> mesh.texture() + ": "
                        + mesh.vertices().stream()
                                .map(vertex ->
                                        text(vertex.position()) + "/" + text(vertex.u()) + " " + text(vertex.v()))
                                .collect(Collectors.joining(", "))
                        + " to " + text(mesh.vertices().get(0).normal()))
                .toList();
    }

    private static String text(Vec3 vector) {
        return text(vector.x()) + " " + text(vector.y()) + " " + text(vector.z());
    }

    private static String text(double value) {
        return String.valueOf(Math.round(value * 1000) / 1000.0).replaceFirst("\\.0$", "");
    }
}
