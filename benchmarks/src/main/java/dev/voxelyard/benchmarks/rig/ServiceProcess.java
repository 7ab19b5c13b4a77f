package dev.voxelyard.benchmarks.rig;

import dev.voxelyard.service.Voxelyard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A Voxelyard service in a process of its own. */
public record ServiceProcess(Child child, int port, String adminToken) implements AutoCloseable {
    private static final String ADMIN_TOKEN = "run-" + UUID.randomUUID();

    /**
     * Starts one, and does not wait for it. It runs the jar that the system property {@code voxelyard.jar} names, or
     * else this run's classes. All services of a run have the same admin token.
     *
     * @param folder for its data and its log
     * @param settings its environment, beside the address, the port, the data folder and the token
     */
    public static ServiceProcess start(Path folder, int port, List<String> javaOptions, Map<String, String> settings)
            throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of(
                "SERVER_ADDRESS",
                "127.0.0.1",
                "SERVER_PORT",
                Integer.toString(port),
                "VOXELYARD_DATA_DIR",
                folder.resolve("data").toString(),
                "VOXELYARD_ADMIN_TOKEN",
                ADMIN_TOKEN));
        environment.putAll(settings);
        Path log = Files.createTempFile(Files.createDirectories(folder), "service", ".log");
        return new ServiceProcess(Child.start(command(javaOptions), environment, log), port, ADMIN_TOKEN);
    }

    /** The settings for a database that the run has started. */
    public static Map<String, String> database(String jdbcUrl, String user, String password) {
        return Map.of(
                "SPRING_DATASOURCE_URL", jdbcUrl,
                "SPRING_DATASOURCE_USERNAME", user,
                "SPRING_DATASOURCE_PASSWORD", password);
    }

    private static List<String> command(List<String> javaOptions) {
        String jar = System.getProperty("voxelyard.jar");
        if (jar == null) {
            return Child.java(javaOptions, Voxelyard.class);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar));
        return command;
    }

    public String url() {
        return Loopback.url(port);
    }

    public ServiceProcess awaitReady() throws InterruptedException {
        Loopback.awaitAnswer(child, url() + "/actuator/health/readiness");
        return this;
    }

    @Override
    public void close() {
        child.close();
    }
}
