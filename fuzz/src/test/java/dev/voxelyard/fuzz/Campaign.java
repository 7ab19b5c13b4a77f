package dev.voxelyard.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One seeded run of Jazzer, in a process of its own with a small heap. It leaves its findings in its folder. */
record Campaign(int status, String output) {
    /** The code whose coverage guides the fuzzer. */
    private static final List<String> GUIDES = List.of(
            "content.**",
            "persistence.format.**",
            "protocol.view.**",
            "service.archives.**",
            "service.saves.**",
            "scripting.openminer.*",
            "scripting.utility.BinaryJson*",
            "scripting.lua.library.Pattern*",
            "fuzz.FlawedParser");

    /** Some thousand hooks that learn the strings which a parser compares. Each class takes far longer to load with them. */
    private static final String STRING_HOOKS = "runtime.TraceCmpHooks";

    /** These look for injection into libraries that no parser calls, and make every class slower to load. */
    private static final List<String> UNUSED_HOOKS = List.of(
            "ClojureLangHooks",
            "Deserialization",
            "ExpressionLanguageInjection",
            "FilePathTraversal",
            "LdapInjection",
            "NamingContextLookup",
            "OsCommandInjection",
            "ReflectiveCall",
            "RegexInjection",
            "RegexRoadblocks",
            "ScriptEngineInjection",
            "ServerSideRequestForgery",
            "SqlInjection",
            "UnsafeSanitizer",
            "XPathInjection",
            "TemplateInjection",
            "XmlParserSsrfGuidance");

    /** The long run: {@code SECONDS [TARGET...]}, with that time for each target, and a corpus that is kept. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> names = arguments.length > 1
                ? List.of(arguments).subList(1, arguments.length)
                : List.copyOf(Targets.all().keySet());
        boolean found = false;
        for (String name : names) {
            Path folder = Path.of("target/fuzz", name);
            Campaign run = of(
                    List.of(name),
                    Integer.MAX_VALUE,
                    folder,
                    List.of(
                            "-max_total_time=" + Integer.parseInt(arguments[0]),
                            "--keep_going=10",
                            without(List.of())));
            boolean failed = run.status() != 0 || run.output().contains("== Java Exception");
            System.out.println(failed ? name + ": FINDINGS, in fuzz/" + folder.resolve("jazzer.log") : run.summary());
            found |= failed;
        }
        System.exit(found ? 1 : 0);
    }

    /** With few seeds for each target, those that have many do not crowd out the others. */
    static Campaign of(List<String> names, int seedsEach, Path folder, List<String> options)
            throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Map<String, Target> targets = Targets.all();
        List<String> seeds = new ArrayList<>();
        for (String name : names) {
            Target target = Objects.requireNonNull(targets.get(name), "The targets are " + targets.keySet());
            List<Map.Entry<String, byte[]>> offered = new ArrayList<>(new TreeMap<>(target.seeds()).entrySet());
            Collections.shuffle(offered, new Random(1));
            for (Map.Entry<String, byte[]> seed : offered.subList(0, Math.min(seedsEach, offered.size()))) {
                Path file = Files.createDirectories(folder.resolve("seeds")).resolve(name + seeds.size());
                seeds.add(Files.write(file, Harness.input(name, seed.getKey(), seed.getValue()))
                        .toString());
            }
        }
        List<String> all = new ArrayList<>(options);
        // A list, since the order of a folder differs from one file system to the next.
        all.add("-seed_inputs=@" + Files.writeString(folder.resolve("seeds.txt"), String.join(",", seeds)));
        // Each sound file of one world covers the same code, so all but the smallest would be dropped.
        all.add("-keep_seed=1");
        all.add("--target_args=" + String.join(" ", names));
        all.add(corpus.toString());
        return run(Parsers.class, folder, all);
    }

    static Campaign run(Class<?> target, Path folder, List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx384m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-OmitStackTraceInFastThrow",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + target.getName(),
                "--instrumentation_includes=" + joined("dev.voxelyard.", GUIDES),
                "--custom_hook_includes=" + joined("dev.voxelyard.", GUIDES),
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/",
                "-max_len=8192",
                "-reload=0",
                "-timeout=300"));
        command.addAll(options);
        Path log = folder.resolve("jazzer.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            return new Campaign(process.waitFor(), Files.readString(log, StandardCharsets.ISO_8859_1));
        } finally {
            process.destroyForcibly();
        }
    }

    /** The options of a run that is the same each time, and starts quickly. */
    static List<String> brief(int runs) {
        return List.of("-seed=1", "-runs=" + runs, without(List.of(STRING_HOOKS)));
    }

    private static String without(List<String> hooks) {
        List<String> all = new ArrayList<>(hooks);
        UNUSED_HOOKS.forEach(name -> all.add("sanitizers." + name));
        return "--disabled_hooks=" + joined("com.code_intelligence.jazzer.", all);
    }

    private static String joined(String prefix, List<String> names) {
        return prefix + String.join(File.pathSeparator + prefix, names);
    }

    /** The output without Jazzer's lines of progress. */
    String summary() {
        return output.lines()
                .filter(line -> !line.matches("(INFO:|WARN|#\\d+\\s+(NEW|REDUCE|pulse)|Done |######|\").*"))
                .collect(Collectors.joining("\n"));
    }
}
