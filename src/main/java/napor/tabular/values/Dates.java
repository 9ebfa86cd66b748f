package napor.tabular.values;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in their usual spellings. Each method gives null for text that is not one. */
public final class Dates {
    /** How to read 03/04/2020, and 19/05/14. With dots the month never comes first. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        /** Of a {@link ShortDate}; any other date is then read as if no order were given. */
        YEAR_FIRST
    }

    /** A time of day; "24:00" is a whole day. */
    public record Clock(Duration sinceMidnight, @Nullable StatedZone zone) {
        public Moment on(LocalDate date) {
            LocalDateTime local = date.atStartOfDay().plus(sinceMidnight);
            return new Moment(local, zone == null ? null : zone.at(local));
        }
    }

    static final String YEAR_WORD = "(?: ?(?:г|гг|год|года|р|рік|року|year)(?!\\p{L})\\.?)?";

    private static final String CLOCK = "(?<h>\\d{1,2}):(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?"
            + " ?(?<half>[ap]m)? ?(?<zone>z|utc|gmt|мск|msk)? ?(?<offset>[-+]\\d{1,2}(?::?\\d\\d)?)?";
    private static final Pattern ZONE = Pattern.compile(
            "(?iu)(?<!\\p{L})(?<zone>utc|gmt|мск|msk)(?!\\p{L}) ?(?<offset>[-+]\\d{1,2}(?::?\\d\\d)?)?");
    private static final Pattern ONLY_CLOCK = Pattern.compile(CLOCK);
    private static final Pattern DATE_AND_CLOCK = Pattern.compile("(?<date>.*?[^\\s,])(?:t|,? +(?:в |о )?|_)" + CLOCK);
    private static final Pattern CLOCK_AND_DATE = Pattern.compile("(\\d{1,2}:[\\d:]+),? +(.{6,})");
    private static final Pattern SPAN = Pattern.compile(
            "(.*\\d:\\d\\d)(?: - | ?[–—] ?)(?:[\\d./-]{8,10} )?\\d{1,2}:\\d\\d(?::\\d\\d)?|(\\d{1,2}:\\d\\d)-\\d{1,2}:\\d\\d");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-./](\\d{1,2})[-./](\\d{1,2})|(\\d{4})(\\d\\d)(\\d\\d)(?:[.,]0+)?");
    /** ISO 8601's basic format. Digits alone must begin with 20, since a Unix time begins with 1. */
    private static final Pattern COMPACT = Pattern.compile("(\\d{8}[t _-]|\\d{4}-\\d\\d-\\d\\d[t _]|20\\d{6})"
            + "(\\d\\d)(?:(\\d\\d)(\\d\\d(?:[.,]\\d+)?)?)?( ?z| ?utc|[-+]\\d\\d(?::?\\d\\d)?)?");

    private static final Pattern DOTTED =
            Pattern.compile("(\\d{1,4}[-./]\\d\\d?[-./]\\d{2,4})[t _](\\d\\d?([.-])\\d\\d(?:\\3\\d\\d)?)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2}) ?([-./, ]) ?(\\d{1,2}) ?\\2 ?(\\d{4}|\\d\\d)\\.?" + YEAR_WORD);
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|-?го|-е)?[-./ ]*(\\p{L}+)[-./, ]*(\\d{4}|\\d\\d)" + YEAR_WORD);
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}+)\\.? (\\d{1,2})(?:st|nd|rd|th)?,? (\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");
    private static final Pattern UNIX = Pattern.compile("1\\d{9}(\\d{3})?");
    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}{2,11}\\.?, (?=.*\\d.*[-./ ].*\\d)"
            + "|(?<=\\d{2}),? \\(?(?:пн|вт|ср|чт|пт|сб|вс|нд|mon|tue|wed|thu|fri|sat|sun)\\.?\\)?$");
    private static final Pattern DECORATION = Pattern.compile("[«»\"“”„_]");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int SECONDS_A_DAY = 86_400;

    private Dates() {}

    /** A date, with or without a time; {@code order} is asked only when the spelling leaves it open. */
    public static @Nullable Moment moment(String cell, Supplier<Order> order) {
        try {
            Moment regular = RegularTimes.parse(cell);
            return regular != null || cell.length() > 50 ? regular : spelt(cell, order);
        } catch (DateTimeException e) {
            return null;
        }
    }

    public static boolean isDate(String cell) {
        return moment(cell, () -> Order.DAY_FIRST) != null || moment(cell, () -> Order.MONTH_FIRST) != null;
    }

    /** The same, but for a bare number, which may be anything. */
    public static boolean isWrittenDate(String cell) {
        return Numeral.parse(cell) == null && isDate(cell);
    }

    /** A time with no date. Of a span, "22:00–23:00", it is the start. */
    public static @Nullable Clock clock(String cell) {
        Matcher clock = ONLY_CLOCK.matcher(startOfSpan(cell.toLowerCase(Locale.ROOT)));
        try {
            return clock.matches() ? clock(clock) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The zone that a heading such as "Time (UTC+3)" gives to the times under it. */
    public static @Nullable StatedZone zoneIn(String heading) {
        Matcher zone = ZONE.matcher(heading.toLowerCase(Locale.ROOT));
        try {
            return zone.find() ? zone(zone) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    public static String withoutOffset(String heading) {
        return zoneIn(heading) == null ? heading : ZONE.matcher(heading).replaceAll(" ");
    }

    /** The order that a cell proves, as 25/04/2020 does. */
    public static @Nullable Order orderProvedBy(String cell) {
        Matcher date = YEAR_LAST.matcher(cell);
        if (!date.lookingAt() || !isOpen(date.group(2))) {
            return null;
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        return first > 12 && second <= 12 ? Order.DAY_FIRST : second > 12 && first <= 12 ? Order.MONTH_FIRST : null;
    }

    private static @Nullable Moment spelt(String cell, Supplier<Order> order) {
        String text = startOfSpan(WEEKDAY.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst(""));
        if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * SECONDS_A_DAY);
            return new Moment(SERIAL_ZERO.atStartOfDay().plusSeconds(seconds), null);
        } else if (UNIX.matcher(text).matches()) {
            Instant instant = Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1000 : 1));
            return new Moment(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), ZoneOffset.UTC);
        }
        text = withColons(text);
        Matcher reversed = CLOCK_AND_DATE.matcher(text);
        Matcher both = DATE_AND_CLOCK.matcher(reversed.matches() ? reversed.group(2) + " " + reversed.group(1) : text);
        boolean timed = both.matches();
        LocalDate date = date(timed ? both.group("date") : text, order);
        if (date == null) {
            return null;
        }
        return timed ? clock(both).on(date) : new Moment(date.atStartOfDay(), null);
    }

    private static String withColons(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (!compact.matches()) {
            Matcher dotted = DOTTED.matcher(text);
            return dotted.matches() ? dotted.group(1) + " " + dotted.group(2).replaceAll("[.-]", ":") : text;
        }
        return compact.group(1).replaceFirst("\\D$", "") + " " + compact.group(2) + ":"
                + Objects.requireNonNullElse(compact.group(3), "00") + ":"
                + Objects.requireNonNullElse(compact.group(4), "00")
                + Objects.requireNonNullElse(compact.group(5), "");
    }

    private static @Nullable LocalDate date(String spelling, Supplier<Order> order) {
        String text = DECORATION
                .matcher(spelling)
                .replaceAll(" ")
                .replaceAll("\\s+", " ")
                .strip();
        Matcher m = YEAR_FIRST.matcher(text);
        if (m.matches()) {
            int at = m.group(1) == null ? 4 : 1;
            return of(m.group(at), Integer.parseInt(m.group(at + 1)), m.group(at + 2));
        }
        m = YEAR_LAST.matcher(text);
        if (m.matches()) {
            int first = Integer.parseInt(m.group(1));
            int second = Integer.parseInt(m.group(3));
            boolean monthFirst = isOpen(m.group(2))
                    && first != second
                    && Math.min(first, second) <= 12
                    && order.get() == Order.MONTH_FIRST;
            return monthFirst ? of(m.group(4), first, m.group(3)) : of(m.group(4), second, m.group(1));
        }
        m = DAY_AND_NAME.matcher(text);
        if (m.matches()) {
            return of(m.group(3), Months.named(m.group(2)), m.group(1));
        }
        m = NAME_AND_DAY.matcher(text);
        return m.matches() ? of(m.group(3), Months.named(m.group(1)), m.group(2)) : null;
    }

    private static boolean isOpen(String separator) {
        return separator.equals("/") || separator.equals("-");
    }

    private static LocalDate of(String year, int month, String day) {
        return LocalDate.of(year(year), month, Integer.parseInt(day));
    }

    /** Two digits are a year from 1960 to 2059. */
    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            return year + (year < 60 ? 2000 : 1900);
        } else if (year < RegularTimes.FIRST_YEAR || year > RegularTimes.LAST_YEAR) {
            throw new DateTimeException(digits);
        }
        return year;
    }

    private static String startOfSpan(String text) {
        Matcher span = SPAN.matcher(text);
        return span.matches() ? span.group(span.group(1) != null ? 1 : 2) : text;
    }

    private static Clock clock(Matcher clock) {
        int hour = Integer.parseInt(clock.group("h"));
        int minute = Integer.parseInt(clock.group("min"));
        int second = clock.group("s") == null ? 0 : Integer.parseInt(clock.group("s"));
        String half = clock.group("half");
        if (minute > 59
                || second > 59
                || hour * 3600 + minute + second > SECONDS_A_DAY
                || (half != null && hour > 12)) {
            throw new DateTimeException(clock.group());
        }
        if (half != null) {
            hour = hour % 12 + (half.equals("pm") ? 12 : 0);
        }
        long nanos =
                clock.group("part") == null ? 0 : Long.parseLong((clock.group("part") + "00000000").substring(0, 9));
        return new Clock(Duration.ofSeconds(hour * 3600L + minute * 60L + second, nanos), zone(clock));
    }

    private static @Nullable StatedZone zone(Matcher clock) {
        String zone = clock.group("zone");
        String offset = clock.group("offset");
        ZoneOffset stated = offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset.replaceFirst("^(.)(\\d:)", "$10$2"));
        boolean fromMoscow = "мск".equals(zone) || "msk".equals(zone);
        if (fromMoscow && Math.abs(stated.getTotalSeconds()) > SECONDS_A_DAY / 2) {
            throw new DateTimeException(clock.group());
        }
        return zone == null && offset == null ? null : new StatedZone(fromMoscow, stated);
    }
}
