package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.persistence.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.springframework.util.FileSystemUtils;

/** Starts three replicas together on an empty database, and brings one fault after another on them under load. */
public final class FaultRun {
    private static final int DEFAULT_FAULTS = 100;
    private static final List<String> WORLDS = List.of("north", "south");

    private final EmbeddedPostgres postgres;
    private final CommitCutter cutter;
    private final Replicas replicas;
    private final List<Workload> workloads = new ArrayList<>();
    private int cuts;

    private FaultRun(EmbeddedPostgres postgres, CommitCutter cutter, Replicas replicas) {
        this.postgres = postgres;
        this.cutter = cutter;
        this.replicas = replicas;
    }

    /** Takes the number of faults and a seed for their order, both optional. It exits with 1 on any violation. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        if (arguments.length > 2 || !Arrays.stream(arguments).allMatch(number -> number.matches("[0-9]{1,4}"))) {
            System.err.println("Usage: benchmarks/faults [FAULTS [SEED]], each a number below 10,000");
            System.exit(2);
        }
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_FAULTS;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        Path folder = Files.createTempDirectory("voxelyard-faults");
        System.out.println("The logs and the database are in " + folder + ", which stays if the run fails.");
        ThinJar.write(folder.resolve("service.jar"));
        System.setProperty("voxelyard.jar", folder.resolve("service.jar").toString());
        Report report = run(Fault.schedule(count, seed), folder, true, System.out);
        System.out.println("\n" + report.text());
        if (!report.violations().isEmpty()) {
            System.exit(1);
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    static Report run(List<Fault> faults, Path folder, boolean sharesClasses, PrintStream progress)
            throws IOException, InterruptedException, ExecutionException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
                CommitCutter cutter = new CommitCutter(postgres.port());
                Replicas replicas = new Replicas(
                        folder,
                        ServiceProcess.database(cutter.jdbcUrl(), postgres.user(), postgres.password()),
                        sharesClasses)) {
            FaultRun run = new FaultRun(postgres, cutter, replicas);
            try {
                return run.endure(faults, progress);
            } finally {
                run.workloads.forEach(Workload::close);
            }
        }
    }

    private Report endure(List<Fault> faults, PrintStream progress)
            throws IOException, InterruptedException, ExecutionException {
        for (int replica = 0; replica < Replicas.COUNT; replica++) {
            replicas.start(replica);
        }
        settle();
        for (String world : WORLDS) {
            workloads.add(new Workload(replicas, world));
        }
        settle();
        if (replicas.sharesClasses()) {
            restart(0);
        }
        List<Report.Outage> outages = new ArrayList<>();
        List<Violation> failures = new ArrayList<>();
        for (Fault fault : faults) {
            long from = System.nanoTime();
            try {
                inflict(fault, workloads.get(outages.size() % workloads.size()));
                settle();
            } catch (IllegalStateException stuck) {
                // What the clients have seen so far is still checked.
                failures.add(new Violation(Violation.Kind.NO_RECOVERY, fault.title() + ": " + stuck.getMessage()));
                progress.println(stuck.getMessage());
                break;
            }
            long to = System.nanoTime();
            Duration gap = Collections.max(workloads.stream()
                    .map(workload -> workload.longestGap(from, to))
                    .toList());
            outages.add(new Report.Outage(fault, gap));
            progress.println(outages.size() + ". " + fault.title() + ": writes resumed after " + Report.seconds(gap)
                    + ", and the cluster was whole after " + Report.seconds(Duration.ofNanos(to - from)));
        }
        List<Report.Tally> tallies = new ArrayList<>();
        for (Workload workload : workloads) {
            tallies.add(workload.finish());
        }
        return new Report(outages, tallies, replicas.exits(), failures);
    }

    private void inflict(Fault fault, Workload victim) throws IOException, InterruptedException {
        switch (fault) {
            case KILL -> {
                int owner = ownerOf(victim);
                replicas.kill(owner);
                replicas.start(owner);
            }
            case PAUSE -> {
                int owner = ownerOf(victim);
                replicas.freeze(owner);
                victim.awaitWrite();
                victim.ambush(owner);
                replicas.thaw(owner);
            }
            case ROLLING_RESTART -> {
                for (int replica = Replicas.COUNT - 1; replica >= 0; replica--) {
                    restart(replica);
                }
            }
            case DATABASE_RESTART -> postgres.restart();
            case CUT_COMMIT -> cutCommit();
        }
    }

    private void restart(int replica) throws IOException, InterruptedException {
        replicas.stop(replica);
        replicas.start(replica);
        settle();
    }

    private void cutCommit() throws InterruptedException {
        CommitCutter.Moment[] moments = CommitCutter.Moment.values();
        CompletableFuture<Boolean> reopened = new CompletableFuture<>();
        try {
            CompletableFuture<Boolean> cut = cutter.cutNext(moments[cuts++ % moments.length], reopened);
            Patience.until("a commit is cut", cut::isDone);
            settle();
        } finally {
            reopened.complete(true);
        }
    }

    private int ownerOf(Workload workload) throws InterruptedException {
        return Patience.get("a replica has " + workload.world() + " open", () -> replicas.ownerOf(workload.world()));
    }

    private void settle() throws InterruptedException {
        Patience.until("all three replicas are members", replicas::areWhole);
        for (Workload workload : workloads) {
            workload.awaitWrite();
        }
    }
}
