package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes columns by a pack's blueprint and script. A column gathers the stamps of its neighbours in a fixed order, so it
 * is the same whichever was made first; the caches only save working them out again.
 */
final class PackGenerator implements Generator {
    private static final long CACHE_BYTES = 4L << 20;
    private static final int SURVEY_BYTES = 2_300;
    private static final int STAMP_BYTES = 100;

    /** The cells that one column's stamps may cover, counting overlaps: 512 times its own. */
    private static final long MAX_DRAWN_CELLS = 1L << 25;

    /** What it costs to consider a stamp, in cells. */
    private static final int CELLS_PER_STAMP = 32;

    private final GeneratorSetup setup;
    private final Blueprint blueprint;
    private final Place declaration;
    private final ScriptPool scripts;
    private final ColumnCache<Survey> surveys;
    private final ColumnCache<List<Stamp>> nearStamps;
    private final ColumnCache<List<Stamp>> wideStamps;
    private Pos spawn;
    private @Nullable GeneratorFailure fault;

    private PackGenerator(GeneratorSetup setup, Blueprint blueprint, GeneratorFiles files) {
        this.setup = setup;
        this.blueprint = blueprint;
        declaration = files.place();
        ScriptPool pool = new ScriptPool(setup, blueprint, files.script().orElse(null));
        scripts = pool;
        surveys =
                new ColumnCache<>(CACHE_BYTES, survey -> SURVEY_BYTES, (cx, cz) -> Survey.of(blueprint, pool, cx, cz));
        nearStamps = new ColumnCache<>(CACHE_BYTES, PackGenerator::sizeOf, this::placeNear);
        wideStamps = new ColumnCache<>(
                CACHE_BYTES, PackGenerator::sizeOf, (cx, cz) -> pool.call(script -> script.wideStructures(cx, cz)));
        spawn = SpawnSearch.fallback(setup.world().height());
    }

    /** Finds the spawn at once, which also tries the script, so that asking for it later runs none. */
    static PackGenerator start(GeneratorSetup setup, Blueprint blueprint, GeneratorFiles files) {
        PackGenerator generator = new PackGenerator(setup, blueprint, files);
        try {
            generator.spawn = SpawnSearch.find(generator, generator.surveys, blueprint.seaLevel(), setup.blocks());
        } catch (GeneratorFailure failure) {
            generator.fault = failure;
        }
        return generator;
    }

    @Override
    public Column generate(int cx, int cz) {
        Canvas canvas = new Canvas(cx, cz);
        Land land = land(cx, cz);
        land.drawLayers(canvas);
        for (Stamp stamp : stampsOver(canvas.bounds(), cx, cz)) {
            stamp.draw(canvas, Objects.requireNonNull(stamp.bounds().intersection(canvas.bounds())), setup.blocks());
        }
        land.drawPlants(canvas, setup.blocks());
        return canvas.finish(setup.world().height(), setup.blocks().numberOf("core:struct_air"));
    }

    @Override
    public Pos spawn() {
        return spawn;
    }

    @Override
    public boolean isFromPack() {
        return true;
    }

    @Override
    public Optional<GeneratorFailure> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public long heapBytes() {
        return blueprint.heapBytes() + scripts.heapBytes() + surveys.bytes() + nearStamps.bytes() + wideStamps.bytes();
    }

    @Override
    public void stop() {
        scripts.close();
    }

    private Land land(int cx, int cz) {
        return new Land(surveys.get(cx, cz), blueprint.seaLevel(), setup.world().seed(), cx, cz);
    }

    private List<Stamp> placeNear(int cx, int cz) {
        Land land = land(cx, cz);
        List<Stamp> scripted =
                scripts.call(script -> script.structures(cx, cz, land.survey().heights()));
        return Stream.concat(scripted.stream(), land.structures().stream()).toList();
    }

    /** In the order of drawing. */
    private List<Stamp> stampsOver(CellBox column, int cx, int cz) {
        List<Stamp> stamps = new ArrayList<>();
        long cells = gather(wideStamps, blueprint.wideReach(), column, stamps, 0);
        cells = gather(nearStamps, 1, column, stamps, cells);
        if (cells > MAX_DRAWN_CELLS) {
            String cause = "the placements over the column " + cx + ", " + cz + " cover more than " + MAX_DRAWN_CELLS
                    + " cells";
            setup.log()
                    .accept(new LogLine(
                            LogLine.Level.ERROR,
                            new SourceLine(declaration.pack(), declaration.file(), 0),
                            "In the generator, " + cause,
                            ""));
            throw new GeneratorFailure(setup.world().generator(), cause);
        }
        stamps.sort(Comparator.comparingInt(Stamp::priority));
        return stamps;
    }

    /** Adds the stamps of the columns within a reach, and gives the cells covered so far. It stops past the limit. */
    private static long gather(
            ColumnCache<List<Stamp>> source, int reach, CellBox column, List<Stamp> stamps, long covered) {
        long cells = covered;
        for (int dz = -reach; dz <= reach; dz++) {
            for (int dx = -reach; dx <= reach && cells <= MAX_DRAWN_CELLS; dx++) {
                for (Stamp stamp : source.get((column.minX() >> 4) + dx, (column.minZ() >> 4) + dz)) {
                    CellBox part = stamp.bounds().intersection(column);
                    cells += CELLS_PER_STAMP;
                    if (part != null) {
                        cells += part.volume();
                        stamps.add(stamp);
                    }
                }
            }
        }
        return cells;
    }

    private static long sizeOf(List<Stamp> stamps) {
        return STAMP_BYTES * (1L + stamps.size());
    }
}
