package dev.voxelyard.service.packs;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** What {@code check-pack} found: the packs by id, and all problems by pack, file and line. */
record CheckResult(List<PackReport> packs, List<Problem> problems) {
    /** Takes the packs' own problems together with those that came up in finding them. */
    static CheckResult of(List<PackReport> packs, List<Problem> inFinding) {
        return new CheckResult(
                packs,
                Stream.concat(inFinding.stream(), packs.stream().flatMap(report -> report.problems().stream()))
                        .distinct()
                        .sorted(Problem.ORDER)
                        .toList());
    }

    long errors() {
        return problems.stream().filter(Problem::isError).count();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (PackReport report : packs) {
            Pack pack = report.pack();
            text.append(Problem.printable(pack.id() + " " + pack.version() + " (" + pack.title() + ", "
                            + pack.format().name() + ")"))
                    .append(": ")
                    .append(count(report.blocks().size(), "block"))
                    .append('\n');
            report.blocks().forEach(block -> text.append("  ").append(block).append('\n'));
        }
        problems.forEach(problem -> text.append(problem.describe()).append('\n'));
        return text + count(packs.size(), "pack") + ", " + count(errors(), "error") + ", "
                + count(warnings(), "warning") + "\n";
    }

    /** In ASCII, so that it is the same bytes under any locale. */
    String json() {
        List<CheckedPack> checked = packs.stream()
                .map(report -> new CheckedPack(
                        report.pack().id(),
                        report.pack().title(),
                        report.pack().version(),
                        report.pack().format().name(),
                        report.pack().hash(),
                        report.dependencies(true),
                        report.dependencies(false),
                        report.blocks()))
                .toList();
        return JsonMapper.builder()
                        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                        .build()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsString(new Document(checked, PackProblem.listOf(problems), errors(), warnings()))
                + "\n";
    }

    private long warnings() {
        return problems.size() - errors();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    record Document(List<CheckedPack> packs, List<PackProblem> problems, long errors, long warnings) {}

    record CheckedPack(
            String id,
            String title,
            String version,
            String format,
            String hash,
            List<String> dependencies,
            List<String> optionalDependencies,
            List<String> blocks) {}
}
