package napor.tabular.values;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spellings that fill logs, "2020-01-31T22:00:00+03:00" and "31.01.2020 22:00", read by position for speed. */
final class RegularTimes {
    static final int FIRST_YEAR = 1900;
    static final int LAST_YEAR = 2100;

    private static final int MOST_HOURS = 18;
    private static final List<ZoneOffset> WHOLE_HOURS = IntStream.rangeClosed(-MOST_HOURS, MOST_HOURS)
            .mapToObj(ZoneOffset::ofHours)
            .toList();

    private RegularTimes() {}

    /** Null leaves the cell to the general patterns. */
    static @Nullable Moment parse(String cell) {
        boolean iso = fits(cell, 0, "0000-00-00");
        if (!iso && !fits(cell, 0, "00.00.0000")) {
            return null;
        }
        boolean minutes = fits(cell, 10, "T00:00") || fits(cell, 10, " 00:00");
        boolean seconds = minutes && fits(cell, 16, ":00");
        int end = seconds ? 19 : minutes ? 16 : 10;
        boolean offset = minutes && (fits(cell, end, "+00:00") || fits(cell, end, "-00:00"));
        int year = iso ? pair(cell, 0) * 100 + pair(cell, 2) : pair(cell, 6) * 100 + pair(cell, 8);
        int hour = minutes ? pair(cell, 11) : 0;
        if (cell.length() != end + (offset ? 6 : 0) || hour > 23 || year < FIRST_YEAR || year > LAST_YEAR) {
            return null;
        }
        LocalDateTime local = LocalDateTime.of(
                year,
                pair(cell, iso ? 5 : 3),
                pair(cell, iso ? 8 : 0),
                hour,
                minutes ? pair(cell, 14) : 0,
                seconds ? pair(cell, 17) : 0);
        if (!offset) {
            return new Moment(local, null);
        }
        int sign = cell.charAt(end) == '-' ? -1 : 1;
        int hours = sign * pair(cell, end + 1);
        int past = sign * pair(cell, end + 4);
        return new Moment(
                local,
                past == 0 && Math.abs(hours) <= MOST_HOURS
                        ? WHOLE_HOURS.get(hours + MOST_HOURS)
                        : ZoneOffset.ofHoursMinutes(hours, past));
    }

    static boolean opensWithDate(String cell) {
        return fits(cell, 0, "0000-00-00") || fits(cell, 0, "00.00.0000");
    }

    /** In {@code shape}, 0 stands for any digit. */
    private static boolean fits(String cell, int start, String shape) {
        if (cell.length() < start + shape.length()) {
            return false;
        }
        for (int i = 0; i < shape.length(); i++) {
            char c = cell.charAt(start + i);
            if (shape.charAt(i) == '0' ? c < '0' || c > '9' : c != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int pair(String cell, int at) {
        return (cell.charAt(at) - '0') * 10 + (cell.charAt(at + 1) - '0');
    }
}
