package dev.voxelyard.helm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionTimeoutException;

/** A child process with exactly the environment given, whose output goes to two files. */
record Program(Process process, Path output, Path errors) implements AutoCloseable {
    /** Met only by a failing test, however loaded the machine. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    static Program start(List<String> command, Map<String, String> environment, Path folder, Path logs)
            throws IOException {
        Path output = Files.createTempFile(logs, "output", ".log");
        Path errors = Files.createTempFile(logs, "errors", ".log");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.directory(folder.toFile()).redirectOutput(output.toFile()).redirectError(errors.toFile());
        return new Program(builder.start(), output, errors);
    }

    /** Waits for it to end well, and gives what it printed. */
    String succeeded() throws IOException {
        assertThat(status()).as(log()).isZero();
        return log();
    }

    String failed() throws IOException {
        assertThat(status()).as(log()).isNotZero();
        return log();
    }

    /** Waits for something that it is to bring about, and fails at once if it ends first. */
    void awaitThat(Callable<Boolean> condition) throws IOException {
        try {
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(250))
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .until(() -> !process.isAlive() || condition.call());
        } catch (ConditionTimeoutException late) {
            throw new AssertionError("It is still waited for, and has printed:\n" + log(), late);
        }
        assertThat(process.isAlive()).as(log()).isTrue();
    }

    String log() throws IOException {
        return Files.readString(output) + Files.readString(errors);
    }

    /** Ends it with SIGTERM, as the kubelet does. */
    void stop() {
        process.destroy();
        status();
    }

    @Override
    public void close() {
        process.destroyForcibly();
        status();
    }

    private int status() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }
}
