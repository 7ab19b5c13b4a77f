package dev.voxelyard.service.exchange;

import dev.voxelyard.content.exchange.CellData;
import dev.voxelyard.content.exchange.Excerpt;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Export;
import dev.voxelyard.content.exchange.glb.GlbWriter;
import dev.voxelyard.content.exchange.schem.SchemWriter;
import dev.voxelyard.content.exchange.vox.VoxWriter;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Writes a snapshot of a box as a file, on the request's own thread. */
@Component
final class Exports {
    private final Limits limits;
    private final WorldAssets assets;
    private final Turns withToken = new Turns(4, "exports");

    /** Apart from the others, so that slow readers without a token hold up only each other. */
    private final Turns anonymous = new Turns(2, "exports");

    /** It is opened once nothing can be refused any more. */
    @FunctionalInterface
    interface Target {
        OutputStream open() throws IOException;
    }

    private record Snapshot(List<Column> columns, List<CellData> data) {}

    Exports(Limits limits, WorldAssets assets) {
        this.limits = limits;
        this.assets = assets;
    }

    void run(WorldCall call, CellBox box, ExportFormat format, Target target) throws IOException {
        call.checked(box);
        Turns turns = call.caller().isAnonymous() ? anonymous : withToken;
        turns.begin();
        try {
            prepare(call, box, format).writeTo(target.open());
        } catch (ExchangeException e) {
            throw Faults.refusal(e, limits);
        } finally {
            turns.end();
        }
    }

    private Export prepare(WorldCall call, CellBox box, ExportFormat format) {
        LongSet keys = Operation.columnsOf(box);
        Snapshot read = Faults.await(call.run(
                        keys,
                        world -> new Snapshot(
                                keys.longStream()
                                        .mapToObj(key -> Objects.requireNonNull(
                                                        world.grid().column(key))
                                                .snapshot())
                                        .toList(),
                                format == ExportFormat.SCHEM ? CellData.in(box, world.grid()) : List.of())))
                .value();
        // Taken after the snapshot, so that it names every cell in it.
        WorldContent content = call.host().content();
        Excerpt excerpt = new Excerpt(box, read.columns(), content.blocks());
        return switch (format) {
            case VOX -> new VoxWriter(excerpt, assets.looks(content)::colourOf);
            case SCHEM -> new SchemWriter(excerpt, read.data());
            case GLB -> new GlbWriter(excerpt, assets.looks(content), limits.get(Limit.EXPORT_FACES));
        };
    }
}
