package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.voxelcore.VoxelCoreFormat;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The generators that a list of packs offers, by their names {@code pack:name}. */
public final class PackGenerators {
    /** It needs no pack: one layer of {@code core:obstacle} at y = 0. */
    static final String DEFAULT = "core:default";

    private static final Pattern DECLARATION = Pattern.compile("(?i)generators/([^/]+)\\.toml");

    private PackGenerators() {}

    /** What cannot be read fails every column, and so stores none. */
    private record Broken(GeneratorFailure failure, Pos spawn) implements Generator {
        @Override
        public Column generate(int cx, int cz) {
            throw failure;
        }

        @Override
        public boolean isFromPack() {
            return true;
        }

        @Override
        public Optional<GeneratorFailure> fault() {
            return Optional.of(failure);
        }
    }

    public static List<String> names(LoadedContent content) {
        return Stream.concat(Stream.of(DEFAULT), content.packs().stream().flatMap(pack -> namesIn(pack).stream()))
                .toList();
    }

    /** Reads a world's generator and tries its script, on the calling thread. If either fails, it has a {@link Generator#fault}. */
    public static Generator create(GeneratorSetup setup) {
        String name = setup.world().generator();
        if (!names(setup.content()).contains(name)) {
            return broken(setup, SourceLine.UNKNOWN, "none of the world's packs has it");
        }
        GeneratorFiles files = new GeneratorFiles(setup.content(), name, bytes -> {});
        try {
            Blueprint blueprint = name.equals(DEFAULT)
                    ? Blueprint.floor(setup.blocks().numberOf("core:obstacle"))
                    : Blueprint.read(files, setup.blocks());
            return PackGenerator.start(setup, blueprint, files);
        } catch (PackException e) {
            Problem problem = e.problem();
            return broken(setup, new SourceLine(problem.pack(), problem.file(), problem.line()), problem.describe());
        }
    }

    /** What is wrong with the files of a pack's generators. It runs no script. */
    public static List<Problem> problems(Pack pack, LoadedContent content) {
        List<Problem> problems = new ArrayList<>();
        for (String name : namesIn(pack)) {
            try {
                Blueprint.read(new GeneratorFiles(content, name, bytes -> {}), new BlockTable(content.catalog()));
            } catch (PackException e) {
                problems.add(e.problem());
            }
        }
        return problems;
    }

    private static List<String> namesIn(Pack pack) {
        if (!pack.format().name().equals(VoxelCoreFormat.NAME)) {
            return List.of();
        }
        return pack.files().under("generators").stream()
                .map(DECLARATION::matcher)
                .filter(Matcher::matches)
                .map(match -> pack.id() + ":" + match.group(1))
                .toList();
    }

    private static Generator broken(GeneratorSetup setup, SourceLine source, String cause) {
        GeneratorFailure failure = new GeneratorFailure(setup.world().generator(), cause);
        setup.log().accept(new LogLine(LogLine.Level.ERROR, source, String.valueOf(failure.getMessage()), ""));
        return new Broken(failure, SpawnSearch.fallback(setup.world().height()));
    }
}
