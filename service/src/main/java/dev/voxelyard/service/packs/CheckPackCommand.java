package dev.voxelyard.service.packs;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Installed;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.service.api.Limits;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads packs with no database, and prints their blocks and problems. */
@Command(
        name = "check-pack",
        description =
                "Lists the blocks and problems of the packs in folders or zips. Exits with 1 if there is an error.")
public final class CheckPackCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    @SuppressWarnings("UnusedVariable")
    private boolean help;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A folder or zip that holds packs, at most three levels down.")
    private List<Path> paths = List.of();

    private final PrintWriter out;

    public CheckPackCommand() {
        this(new PrintWriter(System.out, true, outputCharset()));
    }

    CheckPackCommand(PrintWriter out) {
        this.out = out;
    }

    /** A container with no locale claims ASCII, in which every other letter of a name would become a question mark. */
    private static Charset outputCharset() {
        Charset local = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        return local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local;
    }

    @Override
    public Integer call() {
        PackLimits limits = PackUploads.packLimits(new Limits(limit -> System.getenv(limit.setting())));
        Map<String, Pack> given = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            FoundPacks found = PackFinder.find(path, limits).expectedIn(path.toString());
            problems.addAll(found.problems());
            for (Pack pack : found.packs()) {
                Pack earlier = given.put(pack.id(), pack);
                if (earlier != null && !earlier.equals(pack)) {
                    problems.add(new Place(pack.id(), "", 0)
                            .warning("It is given twice; the one in " + path + " is checked"));
                }
            }
        }
        Map<String, Pack> installed = new HashMap<>(given);
        BundledPacks.read().forEach(pack -> installed.putIfAbsent(pack.id(), pack));
        CheckResult result = CheckResult.of(
                given.values().stream()
                        .map(pack -> PackReport.of(pack, Installed.of(installed), PackCheck.STANDARD))
                        .toList(),
                problems);

        out.print(json ? result.json() : result.text());
        out.flush();
        return result.errors() > 0 ? 1 : 0;
    }
}
