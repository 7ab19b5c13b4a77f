package dev.voxelyard.service.exchange;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.IndexedCells;
import dev.voxelyard.content.exchange.Site;
import dev.voxelyard.content.exchange.Source;
import dev.voxelyard.content.exchange.Structure;
import dev.voxelyard.content.exchange.StructureFiles;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.worlds.WorldCall;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/**
 * Imports a file, on the request's own thread. The file is read and checked whole before the world is given any pack or
 * name, and the writer only lays finished sections over its own.
 */
@Component
final class Imports {
    private final Limits limits;
    private final Worlds worlds;
    private final Vocabulary vocabulary;
    private final Turns turns;

    record Request(Pos at, int frame, boolean dryRun) {}

    Imports(Limits limits, Worlds worlds, Vocabulary vocabulary) {
        this.limits = limits;
        this.worlds = worlds;
        this.vocabulary = vocabulary;
        // The files being read take at most half as much again as the memory budget, unless one alone does.
        long affordable = limits.get(Limit.MEMORY_BYTES) / 2 / IndexedCells.mostBytes(limits.get(Limit.COLUMNS));
        this.turns = new Turns((int) Math.max(1, Math.min(4, affordable)), "imports");
    }

    Reply<Imported> run(WorldCall call, InputStream body, Request request) throws IOException {
        call.checked(request.at());
        Path upload = Files.createTempFile("voxelyard-import", null);
        WorldWatcher tether = new Tether();
        try {
            // If the world has closed already, the write is refused.
            var unused = call.host().watch(tether);
            try (OutputStream out = Files.newOutputStream(upload)) {
                body.transferTo(out);
            } catch (IOException e) {
                throw new ApiException(ErrorCode.OVERLOADED, "The server has no room for the upload.", e);
            }
            turns.begin();
            try {
                return Faults.await(call.write(200, () -> plan(call, Source.of(upload), request)));
            } catch (ExchangeException e) {
                throw Faults.refusal(e, limits);
            } finally {
                turns.end();
            }
        } finally {
            call.host().unwatch(tether);
            Files.deleteIfExists(upload);
        }
    }

    private WorldCall.Write<Boolean, Imported> plan(WorldCall call, Source upload, Request request) {
        WorldHost host = call.host();
        Structure file = read(upload, request, host.height());
        WorldContent content = host.content();
        List<Vocabulary.Offer> offers = vocabulary.offers(content);
        ImportPlan plan = new ImportPlan(file, vocabulary.translation(content, offers, file), offers);
        CellBox bounds = plan.bounds();
        if (bounds != null) {
            // A sparse scene's box may be far past the limit on cells, so only its corners are checked.
            for (Pos corner : List.of(bounds.min(), bounds.max())) {
                if (request.dryRun()) {
                    call.checked(corner);
                } else {
                    call.writable(CellBox.of(corner));
                }
            }
        }
        checkPlaceholders(host.numbering(), plan.placeholders());
        if (request.dryRun()) {
            return plan.dryRun();
        }
        worlds.extend(host, plan.packs(), plan.names());
        return plan.write(host.content().blocks());
    }

    /** Keeps the world from closing as idle while a file arrives and is read, which under pressure takes only seconds. */
    private static final class Tether implements WorldWatcher {
        @Override
        public void committed(ChangeSet changes, BlockTable blocks) {}

        @Override
        public void closed(ApiException reason) {}
    }

    private Structure read(Source upload, Request request, Height height) {
        Site site = new Site(request.at(), height, limits.get(Limit.CELLS), limits.get(Limit.COLUMNS));
        try {
            return StructureFiles.read(upload, site, request.frame());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A world never takes a block number back, so files must not use up those that its packs may need. */
    private void checkPlaceholders(BlockTable table, Set<String> names) {
        long added = names.stream().filter(name -> table.numberOf(name) < 0).count();
        if (added > 0) {
            long held = IntStream.range(0, table.size())
                    .filter(table::isPlaceholder)
                    .count();
            limits.check(Limit.PLACEHOLDERS, held + added, "With this file's, the world");
        }
    }
}
