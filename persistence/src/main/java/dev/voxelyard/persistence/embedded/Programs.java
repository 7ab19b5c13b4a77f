package dev.voxelyard.persistence.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs PostgreSQL's programs from one installation. */
final class Programs {
    private static final Duration LONGEST_RUN = Duration.ofMinutes(11);
    private static final int QUOTED_LINES = 12;

    private final Path home;
    private final Path output;
    private final boolean root;

    /** A program's output goes to a file, since a pipe would stay open in the server that it leaves running. */
    Programs(Path home, Path output) throws IOException {
        this.home = home;
        this.output = output;
        this.root = System.getProperty("os.name").equals("Linux") && isRoot();
    }

    /** The second number of the line is the effective user, which is what PostgreSQL looks at. */
    private static boolean isRoot() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1).stream()
                .anyMatch(line -> line.matches("Uid:\\s+\\d+\\s+0\\s.*"));
    }

    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (root) {
            // PostgreSQL refuses to run as root. In a user namespace it has root's files and none of its powers.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        // These are meant for the user's other servers.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        if (!succeeds(process)) {
            String advice = root ? "\nAs root, PostgreSQL needs user namespaces. Run as an ordinary user instead." : "";
            throw new IOException(program + " failed:\n" + lastLines(output) + advice);
        }
    }

    private static boolean succeeds(Process process) {
        // Not to be interrupted: a server that is half started or half stopped would be left behind.
        process.onExit()
                .completeOnTimeout(process, LONGEST_RUN.toSeconds(), TimeUnit.SECONDS)
                .join();
        if (process.isAlive()) {
            process.destroy();
            return false;
        }
        return process.exitValue() == 0;
    }

    static String lastLines(Path log) throws IOException {
        if (!Files.exists(log)) {
            return "";
        }
        List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
    }
}
