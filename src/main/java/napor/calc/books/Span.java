package napor.calc.books;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Require;

/** An amount of water, energy or hours, from the start of one day to the start of another. */
public record Span(LocalDate from, LocalDate until, double amount) {
    private static final int SHORTEST_MONTH_DAYS = 25;

    /** A daily journal with gaps at weekends is still daily. */
    private static final int LONGEST_DAILY_GAP = 2;

    public Span {
        Require.positive("span.days", (double) ChronoUnit.DAYS.between(from, until));
    }

    /**
     * Amounts written against dates. In a daily journal each is its day's. Monthly ones dated the first are of that
     * month, which is how spreadsheets store months. Any other is what has run up since the line before.
     */
    public static List<Span> ofAmounts(NavigableMap<LocalDate, Double> written) {
        List<Span> spans = new ArrayList<>();
        written.forEach((day, amount) -> {
            long usual = nearestGap(written, day);
            LocalDate before = written.lowerKey(day);
            if (usual <= LONGEST_DAILY_GAP) {
                spans.add(new Span(day, day.plusDays(1), amount));
            } else if (usual >= SHORTEST_MONTH_DAYS && day.getDayOfMonth() == 1) {
                spans.add(new Span(day, day.plusMonths(1), amount));
            } else {
                LocalDate earliest = day.minusDays(usual + usual / 4);
                boolean follows = before != null && !before.isBefore(earliest);
                spans.add(new Span(
                        follows ? Objects.requireNonNull(before).plusDays(1) : day.minusDays(usual - 1),
                        day.plusDays(1),
                        amount));
            }
        });
        return spans;
    }

    /** Mean flows or powers of the same periods. */
    public static List<Span> ofHourlyMeans(NavigableMap<LocalDate, Double> means) {
        return ofAmounts(means).stream()
                .map(span -> new Span(span.from, span.until, 24 * span.days() * span.amount))
                .toList();
    }

    double days() {
        return (double) ChronoUnit.DAYS.between(from, until);
    }

    private static long nearestGap(NavigableMap<LocalDate, Double> written, LocalDate day) {
        return Stream.concat(Stream.ofNullable(written.lowerKey(day)), Stream.ofNullable(written.higherKey(day)))
                .mapToLong(other -> Math.abs(ChronoUnit.DAYS.between(day, other)))
                .min()
                .orElse(1);
    }
}
