package dev.voxelyard.content.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Sensor;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Vec3;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntityDefinitionsTest {
    @Test
    void aChildAndAnOverrideBuildOnWhatCameBefore() {
        LoadedContent content = TestPack.load(
                new TestPack("zoo")
                        .file("scripts/components/walk.lua", "")
                        .file("entities/animal.json", """
                                {"components": ["core:mob"], "hitbox": [1, 2, 3], "solid": true, "mass": 4,
                                 "sensors": [["radius", 2], ["aabb", 1, 1, 1, 0, 0, 0]]}""")
                        .file("entities/a_cub.json", """
                                {"parent": "zoo:animal", "components": [{"name": "zoo:walk", "args": {"speed": 2.5}}],
                                 "sensors": [["radius", 5]], "body-type": "kinematic", "save-body-velocity": false}"""),
                new TestPack("fix").file("entities/zoo/a_cub.json", "{\"elasticity\": 0.5}"));
        EntityDefinition cub = content.entities().definition("zoo:a_cub").orElseThrow();

        assertThat(content.problems()).isEmpty();
        assertThat(cub.components())
                .containsExactly(
                        new EntityDefinition.Component("core:mob", Map.of()),
                        new EntityDefinition.Component("zoo:walk", Map.of("speed", 2.5)));
        assertThat(cub.sensors()).containsExactly(new Sensor.Radius(5), new Sensor.Area(new Box(0, 0, 0, 1, 1, 1)));
        assertThat(cub.body())
                .isEqualTo(new Body(BodyType.KINEMATIC, true, new Vec3(1, 2, 3), 1, 0.5, 1, false, 4, 0.5, ""));
        assertThat(cub.skeleton()).isEqualTo("zoo:animal");
        assertThat(cub.solid()).isTrue();
        assertThat(cub.saving().velocity()).isFalse();
    }

    @Test
    void bonesAreNumberedDepthFirst() {
        LoadedContent content = TestPack.load(new TestPack("zoo").file("skeletons/cat.json", """
                {"root": {"nodes": [{"name": "body", "model": "trunk", "nodes": [{"name": "head", "offset": [0, 1, 2]}]},
                                    {"name": "tail"}]}}"""));
        Vec3 none = new Vec3(0, 0, 0);
        assertThat(content.entities().skeleton("zoo:cat").orElseThrow().bones())
                .containsExactly(
                        new Skeleton.Bone("", -1, "", none),
                        new Skeleton.Bone("body", 0, "trunk", none),
                        new Skeleton.Bone("head", 1, "", new Vec3(0, 1, 2)),
                        new Skeleton.Bone("tail", 0, "", none));
    }

    @Test
    void aSkeletonNameWithoutAPackIsAModel() {
        LoadedContent content = TestPack.load(new TestPack("zoo")
                .file("models/owl.vcm", "@bone name \"wing\" {\n@box from (0,0,0) to (1,1,1)\n}\n")
                .file("entities/owl.json", "{\"skeleton-name\": \"owl\"}")
                .file("entities/rock.json", "{\"skeleton-name\": \"block\"}"));
        assertThat(content.entities().skeleton("owl").orElseThrow().indexOf("wing"))
                .isEqualTo(1);
        assertThat(content.entities().skeleton("block").orElseThrow().bones())
                .extracting(Skeleton.Bone::model)
                .containsExactly("block");
    }

    @Test
    void problemsNameTheirFileAndLine() {
        LoadedContent content = TestPack.load(new TestPack("zoo")
                .file("entities/a.json", "{\n\"hitbox\": [1, 2]}")
                .file(
                        "entities/b.json",
                        "{\"components\": [\"zoo:lost\"],\n\"skeleton-name\": \"zoo:lost\",\n\"hitbx\": 1}")
                .file("entities/c.json", "{\n\n\"sensors\": [[\"cone\", 1]]}")
                .file("entities/d.json", "{\"parent\": \"zoo:nobody\"}")
                .file("skeletons/e.json", "{\"root\": {\"nodes\": [{\n\"offset\": [1, \"x\", 3]}]}}"));

        assertThat(content.problems())
                .extracting(problem -> problem.file() + ":" + problem.line() + (problem.isError() ? " error" : ""))
                .containsExactly(
                        "entities/a.json:2 error",
                        "entities/b.json:1",
                        "entities/b.json:2",
                        "entities/b.json:3",
                        "entities/c.json:3 error",
                        "entities/d.json:1 error",
                        "skeletons/e.json:2 error");
        assertThat(content.entities().definitions())
                .extracting(EntityDefinition::name)
                .containsExactly("zoo:b");
    }
}
