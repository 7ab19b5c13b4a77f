package dev.voxelyard.benchmarks.peers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the named groups of lines, or all, and prints a Markdown table. It fails if a side did not do its work. */
public final class Peers {
    private Peers() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("java", JavaLines::run);
        groups.put("lua", LuaLines::run);
        groups.put("sets", RequestLines::sets);
        groups.put("gets", RequestLines::gets);
        groups.put("delivery", DeliveryLine::run);
        groups.put("scale", ScaleLines::run);
        groups.put("figures", Figures::run);
        List<String> wanted = arguments.length == 0 ? List.copyOf(groups.keySet()) : List.of(arguments);
        if (!groups.keySet().containsAll(wanted)) {
            System.err.println("The groups are " + String.join(", ", groups.keySet()) + ".");
            System.exit(2);
        }
        try (Bench bench = new Bench()) {
            System.out.println(Table.HEAD);
            for (String name : wanted) {
                Objects.requireNonNull(groups.get(name)).run(bench);
            }
        }
    }

    private interface Group {
        void run(Bench bench) throws Exception;
    }
}
