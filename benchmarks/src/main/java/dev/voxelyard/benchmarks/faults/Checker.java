package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.faults.Ledger.Mark;
import dev.voxelyard.benchmarks.faults.Observations.Fate;
import dev.voxelyard.benchmarks.faults.Observations.Notice;
import dev.voxelyard.benchmarks.faults.Observations.Read;
import dev.voxelyard.benchmarks.faults.Observations.Write;
import dev.voxelyard.benchmarks.faults.Violation.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds what the clients of a world saw against each other, and against what the world holds at the end. */
final class Checker {
    private final Observations seen;
    private final Map<Integer, Write> writes = new HashMap<>();
    /** When each write took effect, as its writer or else the subscriber was told. */
    private final Map<Integer, Long> revisions = new HashMap<>();

    private final List<Violation> violations = new ArrayList<>();

    private Checker(Observations seen) {
        this.seen = seen;
        for (Write write : seen.writes()) {
            writes.put(write.number(), write);
            if (write.fate() == Fate.ACKNOWLEDGED) {
                revisions.put(write.number(), write.revision());
            }
        }
    }

    /** {@code last} is a read of all cells, after the last write. */
    static List<Violation> check(Observations seen, Read last) {
        Checker checker = new Checker(seen);
        Set<Integer> present = checker.wholeWrites(last.marks(), "the last read");
        checker.checkWrites(present);
        checker.checkFeed(present);
        checker.checkReads(present, last);
        seen.surprises().forEach(answer -> checker.report(Kind.UNEXPECTED_ANSWER, answer));
        return checker.violations;
    }

    private void checkWrites(Set<Integer> present) {
        for (Write write : seen.writes()) {
            if (write.fate() == Fate.ACKNOWLEDGED && !present.contains(write.number())) {
                report(Kind.LOST, "Write " + write.number() + " was acknowledged as revision " + write.revision());
            }
            if (write.fate() == Fate.ACKNOWLEDGED && write.changed() != Ledger.CELLS_PER_WRITE) {
                report(Kind.REPEATED, "Write " + write.number() + " changed " + write.changed() + " cells");
            }
        }
    }

    /** A checkpoint's revision changes no cell and has no notice, so gaps show as missing writes, not missing numbers. */
    private void checkFeed(Set<Integer> present) {
        Set<Integer> unheard = new TreeSet<>(present);
        long previous = 0;
        for (Notice notice : seen.notices()) {
            String where = "the notice of revision " + notice.revision();
            if (notice.revision() <= previous) {
                report(Kind.BROKEN_FEED, "Revision " + notice.revision() + " came after " + previous);
            }
            previous = notice.revision();
            for (int number : wholeWrites(notice.marks(), where)) {
                long known = revisions.computeIfAbsent(number, unused -> notice.revision());
                if (known != notice.revision()) {
                    report(Kind.BROKEN_FEED, "Write " + number + " is revision " + known + ", but came in " + where);
                }
                requirePresent(present, number, where);
                unheard.remove(number);
            }
        }
        unheard.forEach(number -> report(Kind.BROKEN_FEED, "The subscriber never heard of write " + number));
    }

    private void checkReads(Set<Integer> present, Read last) {
        NavigableMap<Long, Long> floors = floors();
        for (Read read : Stream.concat(seen.reads().stream(), Stream.of(last)).toList()) {
            String where = "a read at revision " + read.revision();
            Map.Entry<Long, Long> floor = floors.lowerEntry(read.started());
            if (floor != null && read.revision() < floor.getValue()) {
                report(Kind.WENT_BACKWARDS, "Revision " + floor.getValue() + " was known before " + where + " began");
            }
        }
        seen.reads().forEach(read -> checkCells(read, present));
    }

    /** A read shows exactly the writes up to its revision. */
    private void checkCells(Read read, Set<Integer> present) {
        String where = "a read at revision " + read.revision();
        Set<Integer> shown = wholeWrites(read.marks(), where);
        shown.forEach(number -> requirePresent(present, number, where));
        for (int number = read.first(); number < read.end(); number++) {
            Long revision = revisions.get(number);
            if (revision != null && shown.contains(number) != (revision <= read.revision())) {
                report(
                        shown.contains(number) ? Kind.INVENTED : Kind.WENT_BACKWARDS,
                        "Write " + number + " is revision " + revision + ", which " + where + " contradicts");
            }
        }
    }

    /** The highest revision that any client had been told, from each moment on. */
    private NavigableMap<Long, Long> floors() {
        NavigableMap<Long, Long> floors = new TreeMap<>();
        seen.writes().stream()
                .filter(write -> write.fate() == Fate.ACKNOWLEDGED)
                .forEach(write -> floors.merge(write.ended(), write.revision(), Math::max));
        seen.reads().forEach(read -> floors.merge(read.ended(), read.revision(), Math::max));
        long highest = 0;
        for (Map.Entry<Long, Long> floor : floors.entrySet()) {
            highest = Math.max(highest, floor.getValue());
            floor.setValue(highest);
        }
        return floors;
    }

    /** The writes that some cells show. It reports those that are in part, and cells that no write made. */
    private Set<Integer> wholeWrites(List<Mark> marks, String where) {
        Set<Integer> whole = new HashSet<>();
        marks.stream()
                .collect(Collectors.groupingBy(mark -> Ledger.writeAt(mark.pos())))
                .forEach((number, cells) -> {
                    Write write = writes.get(number);
                    if (write == null
                            || write.fate() == Fate.UNSENT
                            || !Ledger.marks(number).containsAll(cells)) {
                        report(Kind.INVENTED, "Nobody wrote " + cells + " of " + where);
                    } else if (cells.size() < Ledger.CELLS_PER_WRITE) {
                        report(Kind.TORN, "Write " + number + " has " + cells.size() + " cells in " + where);
                    } else {
                        whole.add(number);
                    }
                });
        return whole;
    }

    private void requirePresent(Set<Integer> present, int number, String where) {
        if (!present.contains(number)) {
            report(Kind.LOST, "Write " + number + " was seen in " + where);
        }
    }

    private void report(Kind kind, String detail) {
        violations.add(new Violation(kind, detail));
    }
}
