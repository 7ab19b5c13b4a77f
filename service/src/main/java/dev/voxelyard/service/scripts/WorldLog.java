package dev.voxelyard.service.scripts;

import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One world's script log. Each level has its own room and its own rate, so that prints never push out errors, and a
 * repeated warning or error is one entry with a count.
 */
final class WorldLog {
    static final int ENTRIES_PER_LEVEL = 200;
    static final int NEW_ENTRIES_PER_SECOND = 100;

    private static final Logger LOG = LoggerFactory.getLogger(WorldLog.class);
    private static final int MAX_TEXT = 1_000;
    private static final Duration SERVER_LOG_PAUSE = Duration.ofSeconds(1);
    private static final LogLine DROPPED = new LogLine(
            LogLine.Level.WARNING,
            SourceLine.UNKNOWN,
            "Lines were left out: scripts may log " + NEW_ENTRIES_PER_SECOND + " a second of each level",
            "");

    private final String world;
    private final InstantSource clock;
    private final Map<LogLine.Level, Shelf> shelves = new EnumMap<>(LogLine.Level.class);
    private long lastId;
    private Instant lastInServerLog = Instant.MIN;

    WorldLog(String world, InstantSource clock) {
        this.world = world;
        this.clock = clock;
    }

    synchronized void add(LogLine given) {
        SourceLine source = given.source();
        LogLine line = new LogLine(
                given.level(),
                new SourceLine(cut(source.pack()), cut(source.file()), source.line()),
                cut(given.message()),
                cut(given.traceback()));
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Shelf shelf = shelf(line);
        boolean isNew = !shelf.entries.containsKey(line);
        if (isNew && line.level() != LogLine.Level.SWITCHED_OFF && !shelf.admits(now)) {
            put(DROPPED, now);
            return;
        }
        put(line, now);
        if (isNew && line.level().compareTo(LogLine.Level.ERROR) >= 0) {
            tellOperator(line, now);
        }
    }

    /** The entries of a level or a more serious one, newest first. */
    synchronized List<LogEntry> entries(LogEntry.Level least) {
        return shelves.values().stream()
                .flatMap(shelf -> shelf.entries.values().stream())
                .filter(entry -> entry.level().compareTo(least) >= 0)
                .sorted(Comparator.comparingLong(LogEntry::id).reversed())
                .toList();
    }

    private void put(LogLine line, Instant now) {
        Map<Object, LogEntry> entries = shelf(line).entries;
        lastId++;
        // Prints keep their order, so none is merged with an earlier one.
        Object key = line.level() == LogLine.Level.INFO ? lastId : line;
        LogEntry earlier = entries.remove(key);
        SourceLine source = line.source();
        entries.put(
                key,
                new LogEntry(
                        lastId,
                        now,
                        level(line),
                        orNull(source.pack()),
                        orNull(source.file()),
                        source.line() > 0 ? source.line() : null,
                        line.message(),
                        orNull(line.traceback()),
                        earlier == null ? 1 : earlier.count() + 1));
        if (entries.size() > ENTRIES_PER_LEVEL) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    private void tellOperator(LogLine line, Instant now) {
        if (line.level() == LogLine.Level.SWITCHED_OFF || now.isAfter(lastInServerLog.plus(SERVER_LOG_PAUSE))) {
            lastInServerLog = now;
            LOG.warn("Scripts of world {}: {}", world, Problem.printable(line.message()));
        }
    }

    private Shelf shelf(LogLine line) {
        return shelves.computeIfAbsent(line.level(), level -> new Shelf());
    }

    private static LogEntry.Level level(LogLine line) {
        return switch (line.level()) {
            case INFO -> LogEntry.Level.INFO;
            case WARNING -> LogEntry.Level.WARNING;
            case ERROR, SWITCHED_OFF -> LogEntry.Level.ERROR;
        };
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private static String cut(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(MAX_TEXT - 1)) ? MAX_TEXT - 1 : MAX_TEXT)
                + "...";
    }

    private static final class Shelf {
        final Map<Object, LogEntry> entries = new LinkedHashMap<>();
        private long second;
        private int admitted;

        boolean admits(Instant now) {
            if (now.getEpochSecond() != second) {
                second = now.getEpochSecond();
                admitted = 0;
            }
            return admitted++ < NEW_ENTRIES_PER_SECOND;
        }
    }
}
