package dev.voxelyard.content.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.bake.BakedModels.Face;
import dev.voxelyard.content.bake.BakedModels.Layer;
import dev.voxelyard.content.bake.BakedModels.Quad;
import dev.voxelyard.content.bake.BakedModels.StateModel;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Foliage;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BakerTest {
    private static final List<String> SIX = List.of("west", "east", "bottom", "top", "north", "south");
    private static final TextureSource TEXTURES = name -> name.startsWith("absent") || name.equals("notfound")
            ? null
            : Png.write(Pixels.of(2, 2, (x, y) -> name.equals("holes") && x == 0 ? 0 : 0xFF000000 | name.hashCode()));

    private record Baked(Atlas atlas, BakedModels document) {
        static Baked of(BlockDefinition... blocks) {
            return of(new BlockTable(Catalog.of(blocks)));
        }

        static Baked of(BlockTable table) {
            BlockFacets facets = new BlockFacets(table.catalog(), ModelFiles.builtIn());
            Atlas atlas = Baker.atlas(table, TEXTURES, facets);
            return new Baked(atlas, ModelBaker.bake(table, atlas, facets));
        }

        StateModel model(int block, int variant, int rotation) {
            return document.models()
                    .get(document.blocks().get(block).models().get(variant).get(rotation));
        }
    }

    @Test
    void aPipeShowsEachOfSixFacesOnTheRightSideInEveryRotation() {
        Baked baked = Baked.of(block("t:a", new Model.Cube(), shape(RotationProfile.PIPE, Hitbox.UNIT)));
        // What is seen from -X, +X, -Y, +Y, -Z and +Z, with its quarter turns.
        assertThat(IntStream.range(0, 6)
                        .mapToObj(rotation -> baked.model(1, 0, rotation).cube().stream()
                                .map(face -> nameOf(baked, face.tile()) + face.turn())
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "west3 east1 south0 north2 bottom2 top0",
                        "top0 bottom2 south1 north1 west3 east1",
                        "east1 west3 south2 north0 top0 bottom2",
                        "bottom2 top0 south3 north3 east1 west3",
                        "west0 east0 bottom0 top0 north0 south0",
                        "west2 east2 top0 bottom0 south2 north2");
    }

    @Test
    void aCubesTurnedFacesAgreeWithItsTurnedCornersInEveryProfile() {
        for (RotationProfile profile : List.of(RotationProfile.PIPE, RotationProfile.STAIRS, RotationProfile.LADDER)) {
            Baked baked = Baked.of(block("t:a", new Model.Cube(), shape(profile, Hitbox.UNIT)));
            for (int rotation = 0; rotation < profile.count(); rotation++) {
                for (Patch patch : Patches.of(new Look(new Model.Cube(), SIX, Look.Culling.DEFAULT, 0), Shape.CUBE)) {
                    Quad quad =
                            patch.toFacet(false).toQuad(profile.orientations().get(rotation), 0);
                    Face face = baked.model(1, 0, rotation).cube().get(quad.hiddenBy());
                    FaceFrame frame = FaceFrame.of(Direction.ALL.get(quad.hiddenBy()));
                    List<Direction> turns = List.of(
                            frame.right(),
                            frame.up(),
                            frame.right().opposite(),
                            frame.up().opposite());
                    assertThat(nameOf(baked, face.tile())).isEqualTo(patch.texture());
                    assertThat(edge(quad, 1)).isEqualTo(turns.get(face.turn()));
                    assertThat(edge(quad, 3)).isEqualTo(turns.get((face.turn() + 1) % 4));
                }
            }
        }
    }

    @Test
    void aBoxSurroundsAllHitboxesAndOnlyItsFlushFacesCanBeHidden() {
        Shape shape =
                shape(RotationProfile.PANE, new Hitbox(0, 0, 0, 1, 0.25, 0.25), new Hitbox(0, 0.25, 0, 1, 0.25, 0.25));
        List<Quad> quads =
                Baked.of(block("t:a", new Model.Box(), shape)).model(1, 0, 1).quads();
        assertThat(quads).extracting(Quad::hiddenBy).containsExactly(5, 4, 2, -1, 0, -1);
        assertThat(quads.get(5).positions())
                .containsExactly(0.25f, 0f, 1f, 0.25f, 0f, 0f, 0.25f, 0.5f, 0f, 0.25f, 0.5f, 1f);
        assertThat(quads.get(5).normal()).containsExactly(1f, 0f, 0f);
    }

    @Test
    void anExtendedBlockIsDrawnWholeFromItsOrigin() {
        Shape door =
                new Shape(new Pos(1, 2, 1), List.of(new Hitbox(0, 0, 0, 1, 2, 1)), RotationProfile.NONE, true, true);
        Baked baked = Baked.of(block("t:a", new Model.Cube(), door));
        assertThat(baked.document().blocks().get(1).extended()).isTrue();
        assertThat(baked.model(1, 0, 0).cube()).isNull();
        assertThat(baked.model(1, 0, 0).quads()).extracting(Quad::hiddenBy).containsExactly(-1, -1, 2, -1, -1, -1);
        assertThat(baked.model(1, 0, 0).quads().get(3).positions().get(1)).isEqualTo(2f);
    }

    @Test
    void primitivesKeepTheirOwnTexturesAndDropFacesWithNoArea() {
        Model model = new Model.Custom(
                null,
                List.of(new Model.Cuboid(new Hitbox(0, 0.5, 0, 1, 0, 1), SIX)),
                List.of(
                        new Model.Tetragon(new Vec3(0, 0, 1), new Vec3(1, 0, 0), new Vec3(0, 1, -1), "holes"),
                        new Model.Tetragon(new Vec3(Double.NaN, 0, 1), new Vec3(1, 0, 0), new Vec3(0, 1, 0), "top")));
        Baked baked = Baked.of(block("t:a", model, Shape.CUBE));
        StateModel result = baked.model(1, 0, 0);
        assertThat(result.quads().stream().map(quad -> nameOf(baked, quad.tile())))
                .containsExactly("bottom", "top", "holes");
        assertThat(result.quads().get(2).positions()).containsExactly(0f, 0f, 1f, 1f, 0f, 1f, 1f, 1f, 0f, 0f, 1f, 0f);
        assertThat(result.quads().get(2).normal()).containsExactly(0f, 0.70711f, 0.70711f);
        assertThat(result.layer()).isEqualTo(Layer.CUTOUT);
    }

    @Test
    void aMissingModelFileIsDrawnAsEachOfItsHitboxes() {
        Shape stairs = shape(RotationProfile.NONE, new Hitbox(0, 0, 0, 1, 0.5, 1), new Hitbox(0, 0.5, 0, 1, 0.5, 0.5));
        Baked baked = Baked.of(block("t:a", new Model.Custom("absent", List.of(), List.of()), stairs));
        assertThat(baked.model(1, 0, 0).quads()).hasSize(12);
        Look untextured = Look.of(new Model.Custom("pot", List.of(), List.of()), Look.MISSING_TEXTURE);
        Baked plain = Baked.of(BlockDefinition.builder("t:b")
                .appearance(Appearance.of(untextured))
                .build());
        assertThat(plain.model(1, 0, 0).quads()).extracting(Quad::tile).containsOnly(StandIn.HITBOX.tile);
    }

    @Test
    void variantsHaveTheirOwnModelsGroupsAndCulling() {
        List<Look> looks = List.of(
                Look.of(new Model.Cube(), "holes"),
                Look.of(new Model.Cross(), "holes"),
                new Look(new Model.Cube(), Collections.nCopies(6, "holes"), Look.Culling.OPTIONAL, 5),
                Look.of(new Model.Cube(), "absent"));
        Baked baked = Baked.of(BlockDefinition.builder("t:a")
                .appearance(new Appearance(looks, 2, 3, false, true, false, Foliage.NONE))
                .build());
        assertThat(baked.document().blocks().get(1))
                .extracting("variantOffset", "variantBits")
                .containsExactly(2, 3);
        assertThat(baked.model(1, 0, 0))
                .extracting("group", "shadeless", "ambientOcclusion")
                .containsExactly(-1, true, false);
        assertThat(baked.model(1, 1, 0).quads()).hasSize(4);
        assertThat(baked.model(1, 1, 0).scatter()).isTrue();
        assertThat(baked.model(1, 2, 0))
                .extracting("group", "culling")
                .containsExactly(5, BakedModels.Culling.OPTIONAL);
        assertThat(baked.model(1, 2, 0).cube().get(0).sparseTile())
                .isEqualTo(baked.atlas().tileOf("holes_opaque"))
                .isNotZero();
        assertThat(baked.model(1, 3, 0).cube().get(0).tile()).isEqualTo(StandIn.NOT_FOUND.tile);
    }

    @Test
    void aBlockWhosePackIsGoneKeepsItsNumberAndLooksLikeNoMissingTexture() {
        Baked baked = Baked.of(new BlockTable(List.of("core:air", "gone:thing"), Catalog.of()));
        assertThat(baked.document().blocks().get(1))
                .extracting("name", "placeholder")
                .containsExactly("gone:thing", true);
        assertThat(baked.model(1, 0, 0).cube()).extracting(Face::tile).containsOnly(StandIn.PLACEHOLDER.tile);
        assertThat(baked.model(0, 0, 0).cube()).isNull();
        assertThat(baked.model(0, 0, 0).quads()).isEmpty();
    }

    @Test
    void givenQuadsKeepTheirTintAndFaceTheWayTheirCornersTurn() {
        Model.Corner third = new Model.Corner(new Vec3(1, 1, 1), 1, 1);
        Model.Quad triangle = new Model.Quad(
                List.of(
                        new Model.Corner(new Vec3(0, 0, 1), 0, 0),
                        new Model.Corner(new Vec3(1, 0, 1), 1, 0),
                        third,
                        third),
                SIX.get(0),
                0x123456);
        Model.Quad point = new Model.Quad(Collections.nCopies(4, third), SIX.get(0), 0);
        Baked baked =
                Baked.of(block("t:a", new Model.Quads(List.of(triangle, triangle.reversed(), point)), Shape.CUBE));
        List<Quad> quads = baked.model(1, 0, 0).quads();
        assertThat(quads).extracting(Quad::normal).containsExactly(List.of(0f, 0f, 1f), List.of(0f, 0f, -1f));
        assertThat(quads).extracting(Quad::hiddenBy).containsExactly(Direction.POS_Z.index, -1);
        assertThat(quads).extracting(Quad::tint).containsOnly(0x123456);
    }

    @Test
    void aCubeIsTintedFaceByFace() {
        Look look = new Look(new Model.Cube(), SIX, Look.Culling.DEFAULT, 0, List.of(1, 2, 3, 4, 5, 6));
        Baked baked = Baked.of(
                BlockDefinition.builder("t:a").appearance(Appearance.of(look)).build());
        assertThat(baked.model(1, 0, 0).cube()).extracting(Face::tint).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void theHashFollowsPixelsAndModels() {
        BlockTable table = new BlockTable(Catalog.of(block("t:a", new Model.Cube(), Shape.CUBE)));
        String hash = bake(table, TEXTURES).hash();
        assertThat(bake(table, TEXTURES).hash()).isEqualTo(hash);
        assertThat(bake(table, name -> TEXTURES.png(name + "2")).hash()).isNotEqualTo(hash);
        assertThat(bake(new BlockTable(Catalog.of(block("t:a", new Model.Box(), Shape.CUBE))), TEXTURES)
                        .hash())
                .isNotEqualTo(hash);
    }

    private static Direction edge(Quad quad, int toCorner) {
        int[] step = IntStream.range(0, 3)
                .map(axis -> Math.round(quad.positions().get(3 * toCorner + axis)
                        - quad.positions().get(axis)))
                .toArray();
        return Direction.of(step[0], step[1], step[2]);
    }

    private static String nameOf(Baked baked, int tile) {
        return Stream.concat(SIX.stream(), Stream.of("holes"))
                .filter(name -> baked.atlas().tileOf(name) == tile)
                .findFirst()
                .orElseThrow();
    }

    private static Shape shape(RotationProfile profile, Hitbox... hitboxes) {
        return new Shape(new Pos(1, 1, 1), List.of(hitboxes), profile, true, true);
    }

    private static BlockDefinition block(String name, Model model, Shape shape) {
        return BlockDefinition.builder(name)
                .appearance(Appearance.of(new Look(model, SIX, Look.Culling.DEFAULT, 0)))
                .shape(shape)
                .build();
    }

    private static BakedAssets bake(BlockTable table, TextureSource textures) {
        return Baker.bake(table, textures, ModelFiles.builtIn(), List.of());
    }
}
