package dev.voxelyard.service.exchange;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.Structure;
import dev.voxelyard.content.exchange.Substance;
import dev.voxelyard.content.exchange.mapping.MappingTable;
import dev.voxelyard.content.exchange.mapping.Translation;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.packs.PackLibrary;
import dev.voxelyard.service.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Gathers what an import may turn a file into: a world's blocks, those that it can be given, and the mapping tables. */
@Component
final class Vocabulary {
    /** Bundled packs of plain blocks, with no scripts. An import adds one to a world that lacks it. */
    private static final List<String> ADDABLE = List.of(Translation.COLOURS, "shapes");

    private static final String OPERATOR_FILE = "schematic-mapping.json";

    private final PackLibrary library;
    private final Path operatorFile;
    private final MappingTable standard = MappingTable.standard();

    Vocabulary(PackLibrary library, Settings settings) {
        this.library = library;
        this.operatorFile = settings.dataDir().resolve(OPERATOR_FILE);
    }

    /** A pack that a world lacks, with the blocks that it would add. */
    record Offer(PackVersion pack, List<BlockDefinition> blocks) {}

    /** The addable packs that a world lacks, if it has all that they depend on. */
    List<Offer> offers(WorldContent content) {
        List<Offer> offers = new ArrayList<>();
        for (String id : ADDABLE) {
            if (content.packs().pack(id).isPresent()) {
                continue;
            }
            LoadedContent loaded = library.resolve(List.of(id));
            List<PackVersion> lacking = loaded.versions().stream()
                    .filter(version -> content.packs().pack(version.id()).isEmpty())
                    .toList();
            if (lacking.size() == 1) {
                Set<String> names = Set.copyOf(loaded.blocksOf(id));
                offers.add(new Offer(
                        lacking.get(0),
                        loaded.catalog().blocks().stream()
                                .filter(block -> names.contains(block.name()))
                                .toList()));
            }
        }
        return offers;
    }

    /** A file of colours needs no table, and so is not refused for a faulty one. */
    Translation translation(WorldContent content, List<Offer> offers, Structure file) {
        List<String> names = file.substances().stream()
                .map(Substance::state)
                .filter(Objects::nonNull)
                .map(state -> BlockState.parse(state).name())
                .toList();
        List<BlockDefinition> available =
                new ArrayList<>(content.packs().withForms(names).catalog().blocks());
        offers.forEach(offer -> available.addAll(offer.blocks()));
        boolean hasNames = file.substances().stream().anyMatch(Substance.Named.class::isInstance);
        return new Translation(available, hasNames ? table(content.packs()) : standard);
    }

    /** The rules of the last pack come first, then those of the earlier ones, the operator's, and the standard ones. */
    private MappingTable table(LoadedContent content) {
        MappingTable table = standard;
        if (Files.isRegularFile(operatorFile)) {
            try {
                table = MappingTable.parse(Files.readAllBytes(operatorFile), "the data folder's " + OPERATOR_FILE)
                        .before(table);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        for (Pack pack : content.packs()) {
            byte[] json = pack.files().read(MappingTable.PACK_FILE).orElse(null);
            if (json != null) {
                table = MappingTable.parse(json, pack.id() + "/" + MappingTable.PACK_FILE)
                        .before(table);
            }
        }
        return table;
    }
}
