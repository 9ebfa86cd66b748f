package napor.tabular.values;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A date of three pairs of digits, as 19/05/14, whose year may be the first of them or the last. */
public record ShortDate(int first, int middle, int last, boolean dotted) {
    private static final Pattern PAIRS =
            Pattern.compile("(?<![\\d./:-])(\\d\\d)([-./])(\\d\\d?)\\2(\\d\\d)(?![\\d./])");
    private static final int LONGEST_CELL = 50;

    /** Null if the cell has none. */
    public static @Nullable ShortDate in(String cell) {
        Matcher pairs = mayHaveOne(cell) ? PAIRS.matcher(cell) : null;
        return pairs == null || !pairs.find()
                ? null
                : new ShortDate(
                        Integer.parseInt(pairs.group(1)),
                        Integer.parseInt(pairs.group(3)),
                        Integer.parseInt(pairs.group(4)),
                        pairs.group(2).equals("."));
    }

    /** The cell with its first pair written out as a year. */
    public static String withYearFirst(String cell) {
        return PAIRS.matcher(cell).replaceFirst(pairs -> Dates.year(pairs.group(1)) + "-$3-$4");
    }

    /** Null if there is no such day, or it is years away: nothing that is imported is of the future. */
    public @Nullable LocalDate yearFirst() {
        LocalDate date = of(first, middle, last);
        return date == null || date.getYear() > Year.now(ZoneOffset.UTC).getValue() + 1 ? null : date;
    }

    /** With the day first, and with the month first. */
    public List<LocalDate> yearLast() {
        return Stream.of(of(last, middle, first), of(last, first, middle))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Spares the pattern a log's usual spellings, whose years have four digits. */
    private static boolean mayHaveOne(String cell) {
        return cell.length() >= 7 && cell.length() <= LONGEST_CELL && !RegularTimes.opensWithDate(cell);
    }

    private static @Nullable LocalDate of(int year, int month, int day) {
        int whole = Dates.year(year < 10 ? "0" + year : String.valueOf(year));
        return month >= 1 && month <= 12 && YearMonth.of(whole, month).isValidDay(day)
                ? LocalDate.of(whole, month, day)
                : null;
    }
}
