package napor.backup;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.web.Today;

/** The times of day, on the portal's clock, at which backups are due, and how many are kept. */
public record Schedule(List<LocalTime> times, int keep) {
    private static final String USUAL_TIME = "02:30";
    private static final String OFF = "off";
    private static final String USUAL_KEEP = "14";

    /** By the settings NAPOR_BACKUP_AT and NAPOR_BACKUP_KEEP. */
    public static Schedule of(Optional<String> at, Optional<String> keep) {
        String count = keep.orElse(USUAL_KEEP).strip();
        if (!count.matches("[1-9]\\d{0,5}")) {
            throw new BackupFailure("NAPOR_BACKUP_KEEP must be a whole number, 1 or more, and is: " + count);
        }
        try {
            return new Schedule(
                    Stream.of(at.orElse(USUAL_TIME))
                            .filter(list -> !list.strip().equalsIgnoreCase(OFF))
                            .flatMap(list -> Arrays.stream(list.split(",", -1)))
                            .map(time -> LocalTime.parse(time.strip(), DateTimeFormatter.ofPattern("H:mm")))
                            .sorted()
                            .distinct()
                            .toList(),
                    Integer.parseInt(count));
        } catch (DateTimeParseException wrong) {
            throw new BackupFailure("NAPOR_BACKUP_AT must be times of day, as in 02:30 or 02:30,13:00, or off, and is: "
                    + at.orElse(""));
        }
    }

    public boolean isOff() {
        return times.isEmpty();
    }

    public String timesOfDay() {
        return times.stream().map(LocalTime::toString).collect(Collectors.joining(", "));
    }

    /** The latest time that has come, so that a portal that was off at night makes up for it. */
    Optional<Instant> lastDue(Instant now) {
        LocalDate today = LocalDate.ofInstant(now, Today.zone());
        return Stream.of(today, today.minusDays(1))
                .flatMap(day -> times.stream()
                        .map(time -> day.atTime(time).atZone(Today.zone()).toInstant()))
                .filter(due -> !due.isAfter(now))
                .max(Comparator.naturalOrder());
    }
}
