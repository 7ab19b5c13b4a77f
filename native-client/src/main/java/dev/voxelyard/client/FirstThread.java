package dev.voxelyard.client;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** macOS gives windows only to a process's first thread, which Java uses for the program only when it is told to. */
final class FirstThread {
    private static final String FLAG = "-XstartOnFirstThread";
    private static final String RELAUNCHED = "voxelyard.relaunched";

    private FirstThread() {}

    /** Java's launcher sets the variable when it has the flag. The property keeps a relaunch from repeating. */
    static boolean isLacking() {
        return System.getProperty("os.name").startsWith("Mac")
                && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        == null
                && !Boolean.getBoolean(RELAUNCHED);
    }

    /** Runs the client again in a Java that has the flag, and gives its exit status. */
    static int relaunch(List<String> arguments) throws IOException, InterruptedException {
        return run(command(List.of(FLAG), arguments));
    }

    /** This Java, with its own options and some more, running the client. */
    static List<String> command(List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        // The jar's manifest allows native access only to `java -jar`.
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-D" + RELAUNCHED + "=true"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), NativeClient.class.getName()));
        command.addAll(arguments);
        return command;
    }

    private static int run(List<String> command) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        return child.waitFor();
    }
}
