package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.BlockInfo;
import dev.voxelyard.protocol.api.BlockPlacement;
import dev.voxelyard.protocol.api.BlockTypeInfo;
import dev.voxelyard.protocol.api.BlockValue;
import dev.voxelyard.protocol.api.BoxContents;
import dev.voxelyard.protocol.api.CellChange;
import dev.voxelyard.protocol.api.CommandInfo;
import dev.voxelyard.protocol.api.EntityChange;
import dev.voxelyard.protocol.api.EntityInfo;
import dev.voxelyard.protocol.api.EntityPlan;
import dev.voxelyard.protocol.api.EntityTypeInfo;
import dev.voxelyard.protocol.api.InstanceUpdate;
import dev.voxelyard.protocol.api.ItemTypeInfo;
import dev.voxelyard.protocol.api.PlayerActionResult;
import dev.voxelyard.protocol.api.PlayerAim;
import dev.voxelyard.protocol.api.PlayerInfo;
import dev.voxelyard.protocol.api.PlayerStep;
import dev.voxelyard.protocol.api.PlayerUpdate;
import dev.voxelyard.protocol.api.RaycastResult;
import dev.voxelyard.protocol.api.ScriptLogLine;
import dev.voxelyard.protocol.api.SlotPlace;
import dev.voxelyard.protocol.api.SlotValue;
import dev.voxelyard.protocol.api.SoundInfo;
import dev.voxelyard.protocol.api.SpeakerInfo;
import dev.voxelyard.protocol.api.SpeakerPlan;
import dev.voxelyard.protocol.api.SpeakerUpdate;
import dev.voxelyard.protocol.api.SurfaceHeights;
import dev.voxelyard.protocol.api.ToolHits;
import dev.voxelyard.protocol.api.ToolSpeedUpdate;
import dev.voxelyard.protocol.api.WorldPlan;
import dev.voxelyard.protocol.client.AssetsClient;
import dev.voxelyard.protocol.client.AudioClient;
import dev.voxelyard.protocol.client.BlocksClient;
import dev.voxelyard.protocol.client.ConstructionClient;
import dev.voxelyard.protocol.client.EntitiesClient;
import dev.voxelyard.protocol.client.PlayerClient;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.ScriptsClient;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.instance.DoorBase;
import dev.voxelyard.protocol.instance.TerminalBlock;
import dev.voxelyard.service.testing.TestService;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The routes within one world. */
final class WorldTour {
    private static final Pos METER = new Pos(1, 4, 1);
    private static final CellBox YARD = CellBox.of(new Pos(0, 3, 0), new Pos(2, 4, 1));
    private static final Vec3 STILL = new Vec3(0, 0, 0);
    private static final Vec3 ONES = new Vec3(1, 1, 1);

    private final Tour tour;
    private final WorldClient world;
    private final BlocksClient blocks;
    private final PlayerInfo bot;

    WorldTour(Tour tour) {
        this.tour = tour;
        WorldPlan plan = new WorldPlan(TestService.uniqueName("tour"))
                .packs("base", "workshop", "station")
                .generator("flat")
                .height(0, 31);
        world = tour.client.world(tour.client.worlds().create(plan).name());
        blocks = world.blocks();
        bot = tour.whole(world.createPlayer(
                new PlayerUpdate().name("bot").pos(new Vec3(4.5, 4.9, 4.5)).loadingChunks(false)));
    }

    void run() {
        cells();
        areas();
        construction();
        items();
        actions();
        entities();
        audio();
        scripts();
        assets();
        world.delete();
    }

    private void cells() {
        BlockValue meter = BlockValue.of("workshop:meter")
                .withState(0)
                .withRotation(0)
                .withVariant(0)
                .withUserBits(2)
                .withFields(Map.of("level", 3));
        assertThat(tour.whole(blocks.set(METER, meter)).cells()).singleElement().matches(CellChange::fieldsListed);
        tour.whole(blocks.setFields(METER, Map.of("level", 7)));
        assertThat(tour.whole(blocks.get(METER)).fields()).containsEntry("level", 7);
        assertThat(tour.whole(blocks.search("workshop:meter", "level", 7)))
                .map(BlockInfo::userBits)
                .containsExactly(2);

        Pos torch = new Pos(3, 4, 3);
        assertThat(tour.whole(blocks.place(torch, new BlockPlacement("base:torch").face(new Pos(0, 1, 0))))
                        .cells())
                .containsExactly(
                        new CellChange(torch, "base:torch", blocks.get(torch).state(), false, null, false, null));
        assertThat(tour.whole(blocks.interact(torch)).handled()).isFalse();
        assertThat(tour.whole(blocks.destruct(torch)).changed()).isOne();
        assertThat(blocks.place(
                                torch,
                                new BlockPlacement("base:brick").rotation(0).player(bot.id()))
                        .changed())
                .isOne();
        assertThat(blocks.interact(torch, bot.id()).changed()).isZero();
        assertThat(blocks.destruct(torch, bot.id()).changed()).isOne();
        assertThatThrownBy(() -> blocks.set(torch, "base:brik"))
                .isInstanceOf(ProblemException.Invalid.class)
                .hasMessageContaining("base:brick");
    }

    private void areas() {
        CellBox floor = CellBox.of(new Pos(0, 3, 0), new Pos(2, 3, 1));
        tour.whole(blocks.apply(
                BlockEdit.fill(floor, "base:planks"),
                BlockEdit.replace(CellBox.of(new Pos(2, 3, 0)), "base:planks", "base:brick"),
                BlockEdit.set(new Pos(0, 4, 0), "base:glass"),
                BlockEdit.copy(CellBox.of(new Pos(0, 4, 0)), new Pos(2, 4, 1)),
                BlockEdit.expect(new Pos(2, 4, 1), "base:glass")));
        BoxContents yard = tour.whole(blocks.read(YARD));
        assertThat(yard.count("base:planks")).isEqualTo(5);
        assertThat(yard.at(new Pos(2, 3, 0)).block()).isEqualTo("base:brick");
        assertThat(yard.at(METER).block()).isEqualTo("workshop:meter");
        assertThatThrownBy(() -> yard.at(new Pos(3, 3, 0))).isInstanceOf(IndexOutOfBoundsException.class);

        SurfaceHeights heights = tour.whole(blocks.heightmap(2, 1, 0, 0));
        assertThat(List.of(heights.at(2, 1), heights.at(2, 0))).containsExactly(OptionalInt.of(4), OptionalInt.of(3));
        RaycastResult down = tour.whole(blocks.raycast(new Vec3(0.5, 20, 0.5), new Vec3(0, -1, 0), 32, "base:glass"));
        assertThat(down.hit().point()).isEqualTo(new Vec3(0.5, 4, 0.5));
        assertThat(tour.whole(blocks.raycast(new Vec3(0.5, 20, 0.5), new Vec3(0, 1, 0), 8))
                        .hit())
                .isNull();

        assertThat(blocks.type("base:brick").orElseThrow().pack()).isEqualTo("base");
        assertThat(blocks.types("base", "no such category")).isEmpty();
        List<BlockTypeInfo> types = tour.whole(blocks.types());
        assertThat(blocks.types().pageSize(types.size() / 3).toList()).isEqualTo(types);
    }

    private void construction() {
        ConstructionClient construction = world.construction();
        Pos hatch = new Pos(5, 4, 4);
        blocks.place(hatch, new BlockPlacement("station:Door.Hatch"));
        assertThat(tour.whole(construction.weld(
                                hatch, new ToolHits().tool("Welder4").hits(4)))
                        .instance()
                        .functional())
                .isTrue();
        assertThat(tour.whole(construction.use(hatch, 0)).instance())
                .isInstanceOfSatisfying(
                        DoorBase.class, door -> assertThat(door.open()).isTrue());
        assertThat(construction.use(hatch, 0, 1).action()).isOne();
        tour.whole(construction.update(
                hatch, new InstanceUpdate().integrity(1500).properties(Map.of("customName", "Airlock"))));
        assertThat(tour.whole(blocks.get(hatch)).instance())
                .isInstanceOfSatisfying(
                        TerminalBlock.class,
                        terminal -> assertThat(terminal.customName()).isEqualTo("Airlock"));
        assertThat(tour.whole(construction.grind(hatch, new ToolHits().player(bot.id())))
                        .integrity())
                .isLessThan(1500);
        assertThat(tour.whole(world.player(bot.id()).update(new PlayerUpdate().look(-90, -60)))
                        .targetBlock()
                        .pos())
                .isEqualTo(hatch);

        assertThat(tour.whole(construction.hierarchy())).containsEntry("DoorBase", "FunctionalBlock");
        tour.whole(construction.setSpeeds(
                new ToolSpeedUpdate().welderSpeedMultiplier(3).grinderSpeedMultiplier(1)));
        assertThat(tour.whole(construction.settings()).welderSpeedMultiplier()).isEqualTo(3);
    }

    private void items() {
        PlayerClient player = world.player(bot.id());
        tour.whole(blocks.setSlots(METER, SlotValue.of(0, "base:brick.item", 20), SlotValue.empty(1)));
        tour.whole(player.setSlots(new SlotValue(1, "base:stone.item", 8, Map.of("note", "spare"))));
        assertThat(tour.whole(player.moveItems(SlotPlace.inBlock(METER).atSlot(0), SlotPlace.own(), 5))
                        .moved())
                .isEqualTo(5);
        assertThat(tour.whole(blocks.inventory(METER)).slots().get(0).count()).isEqualTo(15);
        assertThat(tour.whole(player.openScreen(METER)).screen().block()).isEqualTo(METER);
        assertThat(player.moveItems(SlotPlace.onScreen().atSlot(0), SlotPlace.own())
                        .moved())
                .isEqualTo(15);
        assertThat(player.openScreen()).isEqualTo(tour.whole(player.hud()));
        assertThat(tour.whole(player.closeScreen()).screen()).isNull();
    }

    private void actions() {
        PlayerClient player = world.player(bot.id());
        PlayerInfo set = tour.whole(player.update(new PlayerUpdate()
                .flight(true)
                .noclip(false)
                .reach(12)
                .slot(0)
                .sneaking(false)
                .velocity(STILL)
                .infiniteItems(true)
                .instantDestruction(true)
                .suspended(false)
                .spawnPoint(bot.pos())));
        Vec3 goal = new Vec3(4.5, 5, 6.5);
        assertThat(tour.whole(player.move(new PlayerStep()
                                .pos(goal)
                                .look(0, 0)
                                .velocity(STILL)
                                .sneaking(false)
                                .slot(0)
                                .teleports(set.teleports())))
                        .pos())
                .isEqualTo(goal);

        PlayerAim ground = new PlayerAim().lookAt(new Vec3(4.5, 4, 9.5)).slot(0).sneaking(false);
        PlayerAim sky = new PlayerAim().look(0, 90);
        assertThat(tour.whole(player.pick("base:brick.item")).result()).isEqualTo("picked");
        assertThat(tour.whole(player.use(ground)).result()).isEqualTo("placed");
        assertThat(tour.whole(player.pick(ground)).target().block()).isEqualTo("base:brick");
        assertThat(tour.whole(player.breakBlock(ground)).result()).isEqualTo("broken");
        assertThat(List.of(player.attack(sky), player.pick(sky), player.breakBlock(sky), player.stopBreaking()))
                .map(PlayerActionResult::result)
                .containsOnly("none");

        assertThat(tour.whole(player.info()).reach()).isEqualTo(12);
        assertThat(tour.whole(world.players())).map(PlayerInfo::name).containsExactly("bot");
        player.delete();
        assertThat(world.players()).isEmpty();
    }

    private void entities() {
        EntitiesClient entities = world.entities();
        List<Double> identity = IntStream.range(0, 16)
                .mapToObj(index -> index % 5 == 0 ? 1.0 : 0.0)
                .toList();
        assertThat(tour.whole(entities.types())).map(EntityTypeInfo::name).contains("workshop:marker");
        long id = tour.whole(entities.spawn(new EntityPlan("workshop:marker", new Vec3(9, 9, 9))
                        .velocity(STILL)
                        .args(Map.of())))
                .id();
        EntityInfo spawned = tour.whole(entities.get(id));
        EntityInfo moved = tour.whole(entities.update(
                id,
                new EntityChange()
                        .pos(new Vec3(1, 4.5, 0.5))
                        .velocity(STILL)
                        .size(ONES)
                        .rotation(identity)
                        .body(new EntityChange.Body()
                                .type("static")
                                .enabled(true)
                                .size(ONES)
                                .gravityScale(0)
                                .linearDamping(1)
                                .mass(2)
                                .elasticity(0)
                                .crouching(false))
                        .skeleton(new EntityChange.Skeleton()
                                .name(spawned.skeleton().name())
                                .visible(true)
                                .color(ONES)
                                .textures(Map.of())
                                .bones(Map.of(
                                        "0",
                                        new EntityChange.Bone()
                                                .matrix(identity)
                                                .model("")
                                                .visible(false))))));
        assertThat(moved.skeleton().bones().get(0).visible()).isFalse();
        assertThat(tour.whole(entities.list("workshop:marker", YARD)))
                .map(EntityInfo::id)
                .containsExactly(id);
        entities.despawn(id);
        assertThat(entities.list()).map(EntityInfo::id).doesNotContain(id);
    }

    private void audio() {
        AudioClient audio = world.audio();
        SpeakerInfo steps = tour.whole(audio.play(SpeakerPlan.sound("steps/stone")
                .channel("ambient")
                .pos(ONES)
                .velocity(STILL)
                .volume(0.8)
                .pitch(1)
                .loop(true)
                .paused(false)
                .time(0)));
        tour.whole(audio.update(
                steps.id(),
                new SpeakerUpdate()
                        .volume(0.5)
                        .paused(true)
                        .pos(STILL)
                        .velocity(STILL)
                        .pitch(2)
                        .loop(true)
                        .time(0)));
        assertThat(tour.whole(audio.speaker(steps.id())).playing()).isFalse();
        assertThat(tour.whole(audio.speakers())).map(SpeakerInfo::id).contains(steps.id());
        assertThat(tour.whole(audio.sounds())).map(SoundInfo::sound).contains(steps.sound());
        assertThat(audio.file(steps.file())).startsWith('R', 'I', 'F', 'F');
        assertThat(tour.whole(audio.play(SpeakerPlan.stream(steps.file()))).pos())
                .isNull();
        audio.stop(steps.id());
        assertThatThrownBy(() -> audio.speaker(steps.id())).isInstanceOf(ProblemException.NotFound.class);
    }

    private void scripts() {
        ScriptsClient scripts = world.scripts();
        assertThat(tour.whole(scripts.lua("return block.name(block.get(0, 3, 0))", YARD))
                        .result()
                        .asString())
                .isEqualTo("base:planks");
        assertThat(tour.whole(scripts.lua("debug.warning('The well is dry')"))
                        .result()
                        .isNull())
                .isTrue();
        assertThatThrownBy(() -> scripts.lua("error('no water')"))
                .isInstanceOf(ProblemException.Invalid.class)
                .hasMessageContaining("no water");
        assertThat(tour.whole(scripts.log("warning")))
                .map(ScriptLogLine::message)
                .contains("The well is dry");
        assertThat(tour.whole(scripts.commands())).map(CommandInfo::name).contains("time.set");
        assertThat(tour.whole(scripts.command("time.set 0.5")).changed()).isZero();
        assertThat(scripts.command("help", YARD).result().asString()).contains("time.set");
    }

    private void assets() {
        AssetsClient assets = world.assets();
        String hash = assets.hash();
        assertThat(tour.whole(assets.itemTypes("base"))).map(ItemTypeInfo::name).contains("base:brick.item");
        assertThat(tour.whole(assets.layout("workshop:kiln")).elements()).isNotEmpty();
        assertThat(List.of(assets.models(hash), assets.items(hash), assets.model(hash, "block")))
                .noneMatch(JsonNode::isEmpty);
        assertThat(List.of(
                        assets.atlas(hash), assets.texture(hash, "blocks:stone"), assets.image("items/bazalt_breaker")))
                .allSatisfy(png -> assertThat(png).startsWith(0x89, 'P', 'N', 'G'));
    }
}
