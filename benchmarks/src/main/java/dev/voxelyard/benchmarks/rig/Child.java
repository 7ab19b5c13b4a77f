package dev.voxelyard.benchmarks.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process of this run, whose output goes to a file. It does not outlive the run. */
public final class Child implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final int QUOTED_CHARACTERS = 4000;

    private final Process process;
    private final Path log;
    private final Thread reaper;

    private Child(Process process, Path log) {
        this.process = process;
        this.log = log;
        this.reaper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    /** Settings of a Voxelyard that the user runs are kept from the child, which gets only those given. */
    public static Child start(List<String> command, Map<String, String> environment, Path log) {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.to(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("(VOXELYARD|SPRING|SERVER)_.*"));
        builder.environment().putAll(environment);
        try {
            return new Child(builder.start(), log);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot run " + command.get(0) + ". Is it installed?", e);
        }
    }

    /** Runs a program to its end, and gives what it printed. It fails unless the program succeeds. */
    public static String run(List<String> command, Map<String, String> environment, Path log)
            throws InterruptedException {
        try (Child child = start(command, environment, log)) {
            if (!child.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || child.process.exitValue() != 0) {
                throw child.failure(command.get(0) + " failed");
            }
            return child.output();
        }
    }

    /** The command that runs a main class on this run's JDK and class path. */
    public static List<String> java(List<String> options, Class<?> main) {
        return java(Path.of(System.getProperty("java.home")), options, main);
    }

    public static List<String> java(Path jdk, List<String> options, Class<?> main) {
        List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    public Process process() {
        return process;
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An error that quotes the end of the output. */
    public IllegalStateException failure(String what) {
        String output = output();
        return new IllegalStateException(what + ". Its output ends with:\n"
                + output.substring(Math.max(0, output.length() - QUOTED_CHARACTERS)));
    }

    /** Asks the process to stop, and kills it if it takes a minute. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        process.destroyForcibly().onExit().join();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }
}
