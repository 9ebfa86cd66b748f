package napor.telemetry.pages;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.web.Address;
import napor.web.Refusal;
import napor.web.Texts;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** The stretch of a log that is on the screen, by the intake's clock, without its end. */
public record LogWindow(LocalDateTime from, LocalDateTime until) {
    private static final Pattern WITH_TIME =
            Pattern.compile("(\\S+?)[T\\s]+([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Duration SHORTEST = Duration.ofMinutes(10);
    private static final Duration IN_WHOLE_DAYS = Duration.ofDays(4);
    private static final LocalDateTime EARLIEST = LocalDateTime.of(1970, 1, 2, 0, 0);
    private static final LocalDateTime LATEST = LocalDateTime.of(2100, 1, 1, 0, 0);

    static LogWindow ofDays(LocalDate first, LocalDate last) {
        return new LogWindow(first.atStartOfDay(), last.plusDays(1).atStartOfDay());
    }

    /** A day, or a day and a time. */
    static @Nullable LocalDateTime start(String name, @Nullable String typed) {
        return read(name, typed, 0);
    }

    /** A day alone is included whole. */
    static @Nullable LocalDateTime end(String name, @Nullable String typed) {
        return read(name, typed, 1);
    }

    LocalDate firstDay() {
        return from.toLocalDate();
    }

    LocalDate lastDay() {
        return until.minusSeconds(1).toLocalDate();
    }

    Duration length() {
        return Duration.between(from, until);
    }

    Period in(ZoneId zone) {
        long start = from.atZone(zone).toEpochSecond();
        return new Period(start, Math.max(start + 1, until.atZone(zone).toEpochSecond()));
    }

    LogWindow moved(int lengths) {
        Duration by = length().multipliedBy(lengths);
        return new LogWindow(from.plus(by), until.plus(by));
    }

    /** About its middle, with round ends. */
    LogWindow scaled(double factor) {
        Duration length = Duration.ofSeconds(Math.max(SHORTEST.toSeconds(), (long) (length().toSeconds() * factor)));
        ChronoUnit unit = length.compareTo(IN_WHOLE_DAYS) >= 0
                ? ChronoUnit.DAYS
                : length.toHours() >= 4 ? ChronoUnit.HOURS : ChronoUnit.MINUTES;
        LocalDateTime start = from.plus(length().minus(length).dividedBy(2)).truncatedTo(unit);
        return new LogWindow(start, start.plus(length).truncatedTo(unit));
    }

    /** So many whole days, up to the end of this window's last. */
    LogWindow lastDays(int count) {
        return ofDays(lastDay().minusDays(count - 1L), lastDay());
    }

    String addressOn(String path) {
        LocalDateTime start = from.isBefore(EARLIEST) ? EARLIEST : from;
        LogWindow within = new LogWindow(start, until.isAfter(LATEST) ? LATEST : until);
        return Address.of(path)
                .with("from", within.isWholeDays() ? within.firstDay() : within.from)
                .with("to", within.isWholeDays() ? within.lastDay() : within.until)
                .toString();
    }

    String typedStart(Texts texts) {
        return isWholeDays() ? texts.date(firstDay()) : texts.moment(from);
    }

    String typedEnd(Texts texts) {
        return isWholeDays() ? texts.date(lastDay()) : texts.moment(until);
    }

    private boolean isWholeDays() {
        return from.toLocalTime().equals(LocalTime.MIDNIGHT)
                && until.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    private static @Nullable LocalDateTime read(String name, @Nullable String typed, int daysAfter) {
        String text = Typed.text(typed);
        if (text == null) {
            return null;
        }
        Matcher parts = WITH_TIME.matcher(text);
        boolean timed = parts.matches();
        LocalDate day = Objects.requireNonNull(Typed.date(name, timed ? parts.group(1) : text));
        LocalDateTime time = timed
                ? day.atTime(
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)))
                : day.plusDays(daysAfter).atStartOfDay();
        if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw Refusal.badInput(name, Message.of("log.window.outOfRange"));
        }
        return time;
    }
}
