package dev.voxelyard.benchmarks.pressure;

import java.util.List;

/** Runs the trials against one service, and prints their figures. A trial that fails throws. */
public final class Pressure {
    private static final List<String> TRIALS = List.of("limits", "growth", "watchers", "flood");

    private Pressure() {}

    /** Arguments name some of the trials. */
    public static void main(String[] arguments) throws Exception {
        try (SmallService service = new SmallService(List.of())) {
            for (String trial : arguments.length == 0 ? TRIALS : List.of(arguments)) {
                switch (trial) {
                    case "limits" -> new Refusals(service).run().forEach(System.out::println);
                    case "growth" -> {
                        System.out.println("200 worlds: " + new Growth(service).worlds(200));
                        System.out.println("20,000 columns: " + new Growth(service).flight(20_000, 8));
                    }
                    case "watchers" -> {
                        System.out.println(new StalledWatchers(service).run(1, 300));
                        System.out.println(new StalledWatchers(service).run(300, 300));
                    }
                    case "flood" -> System.out.println(new Flood(service, 8).run(3));
                    default -> throw new IllegalArgumentException("The trials are " + TRIALS);
                }
            }
        }
    }
}
