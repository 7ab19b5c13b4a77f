package dev.voxelyard.service.construction;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.GridSize;
import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.construction.Instances;
import dev.voxelyard.engine.construction.Tool;
import dev.voxelyard.engine.construction.ToolSpeeds;
import dev.voxelyard.engine.construction.Toolwork;
import dev.voxelyard.engine.construction.Uses;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.construction.ConstructionRequests.Hit;
import dev.voxelyard.service.construction.ConstructionRequests.InstancePatch;
import dev.voxelyard.service.construction.ConstructionRequests.SpeedPatch;
import dev.voxelyard.service.construction.ConstructionRequests.UseBlock;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.players.PlayerCalls;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What both transports do with constructed blocks. */
@Component
final class ConstructionOperations {
    private static final int MAX_HITS = 1_000_000;
    private static final String ROOT_CLASS = "Block";

    private final PlayerCalls players;

    ConstructionOperations(PlayerCalls players) {
        this.players = players;
    }

    CompletableFuture<Reply<Worked>> hit(WorldCall call, Pos pos, boolean welds, Hit request) {
        Tool tool = tool(request.tool(), welds);
        int hits = Objects.requireNonNullElse(request.hits(), 1);
        if (hits < 1 || hits > MAX_HITS) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'hits' is " + hits + ", but must be from 1 to " + MAX_HITS + ".");
        }
        Long id = request.player();
        if (id == null) {
            return write(
                    call, pos, world -> Toolwork.of(world).hit(pos, tool, hits, BlockEvents.NO_PLAYER), Worked::of);
        }
        call.checked(pos);
        return players.act(
                call,
                id,
                (world, player) -> {
                    Toolwork work = Toolwork.of(world);
                    Duration wait = Duration.ofNanos(work.cooldown(id));
                    if (!wait.isZero()) {
                        throw new ApiException(
                                        ErrorCode.RATE_LIMITED,
                                        "Player " + id + " must wait " + (wait.toMillis() + 1)
                                                + " ms more: a tool's cooldown is " + Tool.COOLDOWN_MILLIS
                                                + " ms for each hit.")
                                .retryAfter(wait);
                    }
                    if (world.get(pos) == Cell.NONE) {
                        throw new RuleViolation(pos + " is out of the reach of player " + id);
                    }
                    return work.hitAs(id, player.box(), pos, tool, hits);
                },
                Worked::of);
    }

    static CompletableFuture<Reply<Used>> use(WorldCall call, Pos pos, UseBlock request) {
        return write(
                call,
                pos,
                world -> Uses.use(
                        world,
                        Instances.require(world, pos),
                        Objects.requireNonNullElse(request.index(), 0),
                        request.action()),
                outcome -> new Used(
                        outcome.value().action(),
                        InstanceView.of(outcome.value().instance()),
                        outcome.revision(),
                        outcome.changedCells()));
    }

    static CompletableFuture<Reply<Patched>> patch(WorldCall call, Pos pos, InstancePatch request) {
        return write(
                call,
                pos,
                world -> Instances.save(world, patched(Instances.require(world, pos), request)),
                outcome -> new Patched(InstanceView.of(outcome.value()), outcome.revision(), outcome.changedCells()));
    }

    static CompletableFuture<ConstructionSettings> settings(WorldCall call) {
        return call.run(LongSet.of(), ToolSpeeds::of).thenApply(outcome -> ConstructionSettings.of(call, outcome));
    }

    static CompletableFuture<Reply<ConstructionSettings>> setSpeeds(WorldCall call, SpeedPatch request) {
        return call.write(
                200,
                () -> new WorldCall.Write<ToolSpeeds, ConstructionSettings>(
                        LongSet.of(),
                        world -> {
                            ToolSpeeds old = ToolSpeeds.of(world);
                            ToolSpeeds speeds = new ToolSpeeds(
                                    speed("welderSpeedMultiplier", request.welderSpeedMultiplier(), old.welder()),
                                    speed("grinderSpeedMultiplier", request.grinderSpeedMultiplier(), old.grinder()));
                            speeds.applyTo(world);
                            return speeds;
                        },
                        outcome -> ConstructionSettings.of(call, outcome)));
    }

    /** The parent of each class of the world's blocks, up to {@code Block}. */
    static Map<String, String> hierarchy(WorldCall call) {
        return parents(
                call,
                identity -> Stream.concat(identity.classes().stream(), Stream.of(ROOT_CLASS))
                        .distinct()
                        .toList());
    }

    static Map<String, String> parents(WorldCall call, Function<Construction.Identity, List<String>> lineage) {
        Map<String, String> parents = new TreeMap<>();
        for (BlockDefinition block : call.blocks().catalog().blocks()) {
            Construction construction = block.construction();
            List<String> classes = construction == null ? List.of() : lineage.apply(construction.identity());
            for (int i = 1; i < classes.size(); i++) {
                parents.put(classes.get(i - 1), classes.get(i));
            }
        }
        return parents;
    }

    static GridSize grid(WorldCall call) {
        return Objects.requireNonNull(
                GridSize.ofLabel(call.host().stored().settings().grid()));
    }

    /** A write with the block at a cell loaded, and all that its buttons can switch. */
    static <T, R> CompletableFuture<Reply<R>> write(
            WorldCall call, Pos pos, Function<World, T> body, Function<Outcome<T>, R> reply) {
        return call.write(200, () -> {
            CellBox cell = CellBox.of(call.checked(pos));
            return new WorldCall.Write<>(
                    Operation.columnsOf(cell.grown(call.blocks().reach() + Uses.BUTTON_REACH)),
                    world -> {
                        world.grid().requireIntact(cell);
                        return body.apply(world);
                    },
                    reply);
        });
    }

    private static Instance patched(Instance old, InstancePatch request) {
        Instance instance = old;
        Double integrity = request.integrity();
        if (integrity != null) {
            if (!(integrity > 0 && integrity <= old.maxIntegrity())) {
                throw new ApiException(
                        ErrorCode.INVALID_VALUE,
                        "'integrity' is " + integrity + ", but must be above 0 and at most " + old.maxIntegrity()
                                + ".");
            }
            double health = integrity / old.maxIntegrity();
            instance = old.withShares(Math.max(old.built(), health), health);
        }
        Map<String, Object> properties = Objects.requireNonNullElse(request.properties(), Map.of());
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            try {
                instance = Instances.withProperty(instance, property.getKey(), property.getValue());
            } catch (RuleViolation e) {
                throw new ApiException(
                        ErrorCode.INVALID_VALUE,
                        Text.quote(property.getKey()) + " cannot be set. " + e.getMessage() + ".",
                        e);
            }
        }
        return instance;
    }

    private static double speed(String member, @Nullable Double value, double old) {
        if (value != null && !(value >= ToolSpeeds.MIN && value <= ToolSpeeds.MAX)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'" + member + "' is " + value + ", but must be from 0.5 to 5.");
        }
        return value == null ? old : value;
    }

    private static Tool tool(@Nullable String name, boolean welds) {
        List<Tool> tools =
                Tool.ALL.stream().filter(tool -> tool.welds() == welds).toList();
        if (name == null) {
            return tools.get(0);
        }
        return tools.stream()
                .filter(tool -> tool.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                        ErrorCode.INVALID_VALUE,
                        "'tool' is " + Text.quote(name) + ", but must be one of "
                                + tools.stream().map(Tool::name).toList() + "."));
    }

    record Worked(
            @Schema(description = "The seconds of work in one hit")
            double amount,

            @Schema(description = "How many hits did work") int hits,
            double integrity,

            @Schema(description = "Null if the block was ground away") @Nullable
            InstanceView instance,

            long revision,
            long changed) {
        static Worked of(Outcome<Toolwork.Result> outcome) {
            Toolwork.Result result = outcome.value();
            Instance instance = result.instance();
            return new Worked(
                    result.amount(),
                    result.hits(),
                    instance == null ? 0 : instance.integrity(),
                    InstanceView.ofNullable(instance),
                    outcome.revision(),
                    outcome.changedCells());
        }
    }

    record Used(int action, InstanceView instance, long revision, long changed) {}

    record Patched(InstanceView instance, long revision, long changed) {}

    record ConstructionSettings(
            String grid,
            double cellMetres,
            double welderSpeedMultiplier,
            double grinderSpeedMultiplier,
            long revision) {
        static ConstructionSettings of(WorldCall call, Outcome<ToolSpeeds> outcome) {
            GridSize size = ConstructionOperations.grid(call);
            return new ConstructionSettings(
                    size.label(),
                    size.metres,
                    outcome.value().welder(),
                    outcome.value().grinder(),
                    outcome.revision());
        }
    }
}
