package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The clock and calendar of {@code os}. Local time is UTC, so a world behaves the same on every server. */
final class OsLibrary {
    private static final int DATE_FUEL = 200;
    private static final double MAX_SECONDS = 1e16;
    /** The conversions of C's {@code strftime} that are a pattern of {@link DateTimeFormatter}. */
    private static final Map<Character, DateTimeFormatter> CONVERSIONS = Stream.of(
                    "aEEE",
                    "AEEEE",
                    "bMMM",
                    "BMMMM",
                    "cEEE MMM ppd HH:mm:ss u",
                    "ddd",
                    "DMM/dd/uu",
                    "eppd",
                    "Fu-MM-dd",
                    "hMMM",
                    "HHH",
                    "Ihh",
                    "jDDD",
                    "kppH",
                    "lpph",
                    "mMM",
                    "Mmm",
                    "n'\n'",
                    "pa",
                    "rhh:mm:ss a",
                    "RHH:mm",
                    "Sss",
                    "t'\t'",
                    "THH:mm:ss",
                    "xMM/dd/uu",
                    "XHH:mm:ss",
                    "yuu",
                    "Yu",
                    "z'+0000'",
                    "Z'UTC'",
                    "%'%'")
            .collect(Collectors.toUnmodifiableMap(
                    entry -> entry.charAt(0), entry -> DateTimeFormatter.ofPattern(entry.substring(1), Locale.US)));

    private OsLibrary() {}

    static void install(LuaState state) {
        long start = System.nanoTime();
        state.library("os")
                .define("clock", call -> call.push((double) (System.nanoTime() - start) / 1e9))
                .define("date", OsLibrary::date)
                .define("difftime", call -> call.push((long) call.number(1) - (long) call.number(2, 0)))
                .define("time", OsLibrary::time);
    }

    private static void time(LuaCall call) {
        call.state().spend(DATE_FUEL);
        if (call.isNil(1)) {
            call.push(Instant.now().getEpochSecond());
            return;
        }
        long seconds = field(call, "sec", 0) + 60L * field(call, "min", 0) + 3600L * field(call, "hour", 12);
        long day = field(call, "day", null);
        long month = field(call, "month", null);
        try {
            LocalDateTime newYear = LocalDateTime.of(field(call, "year", null), 1, 1, 0, 0);
            call.push(newYear.plusMonths(month - 1).plusDays(day - 1).toEpochSecond(ZoneOffset.UTC) + seconds);
        } catch (DateTimeException outOfRange) {
            call.pushNil();
        }
    }

    private static int field(LuaCall call, String name, @Nullable Integer ifMissing) {
        Double value = call.state().toNumber(call.state().index(call.table(1), name));
        if (value != null) {
            return value.intValue();
        }
        if (ifMissing == null) {
            throw new LuaError("field '" + name + "' missing in date table");
        }
        return ifMissing;
    }

    private static void date(LuaCall call) {
        call.state().spend(DATE_FUEL);
        LuaString format = call.isNil(1) ? LuaString.of("%c") : call.string(1);
        double seconds = call.number(2, (double) Instant.now().getEpochSecond());
        if (Double.isNaN(seconds) || Math.abs(seconds) > MAX_SECONDS) {
            call.pushNil();
            return;
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC);
        int position = format.length() > 0 && format.byteAt(0) == '!' ? 1 : 0;
        if (format.length() == position + 2 && format.byteAt(position) == '*' && format.byteAt(position + 1) == 't') {
            call.push(call.state()
                    .newTable()
                    .set("year", time.getYear())
                    .set("month", time.getMonthValue())
                    .set("day", time.getDayOfMonth())
                    .set("hour", time.getHour())
                    .set("min", time.getMinute())
                    .set("sec", time.getSecond())
                    .set("wday", daysSinceSunday(time) + 1)
                    .set("yday", time.getDayOfYear())
                    .set("isdst", false));
            return;
        }
        LuaBuffer text = call.buffer();
        while (position < format.length()) {
            int next = format.byteAt(position++);
            if (next == '%' && position < format.length()) {
                call.state().spend(DATE_FUEL);
                text.append(convert((char) format.byteAt(position++), time));
            } else {
                text.appendByte(next);
            }
        }
        call.push(text.toLuaString());
    }

    private static String convert(char conversion, LocalDateTime time) {
        DateTimeFormatter formatter = CONVERSIONS.get(conversion);
        if (formatter != null) {
            return formatter.format(time);
        }
        return switch (conversion) {
            case 'C' -> twoDigits(time.getYear() / 100);
            case 'g' -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'G' -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 's' -> Long.toString(time.toEpochSecond(ZoneOffset.UTC));
            case 'u' -> Integer.toString(time.getDayOfWeek().getValue());
            case 'U' -> twoDigits((time.getDayOfYear() + 6 - daysSinceSunday(time)) / 7);
            case 'V' -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'w' -> Integer.toString(daysSinceSunday(time));
            case 'W' -> twoDigits((time.getDayOfYear() + 7 - time.getDayOfWeek().getValue()) / 7);
            default -> "%" + conversion;
        };
    }

    private static int daysSinceSunday(LocalDateTime time) {
        return time.getDayOfWeek().getValue() % 7;
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
