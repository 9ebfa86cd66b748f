package napor.calc.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A well's water, energy and hours by month. A month that is given several ways counts once: by the first. */
public final class Ledger {
    /** Less of a month than this says too little of the rest. */
    private static final double LEAST_SHARE = 0.7;

    public enum Booked {
        WATER,
        ENERGY,
        HOURS
    }

    /** One that is not {@code whole} was made up to its month from most of the days. */
    public record Amount(double value, boolean whole) {}

    private final NavigableMap<YearMonth, Map<Booked, Amount>> months = new TreeMap<>();
    private final List<LocalDate> slips = new ArrayList<>();

    public void add(Booked what, YearMonth month, double amount) {
        put(what, month, new Amount(amount, true));
    }

    public void add(Booked what, Dial dial) {
        slips.addAll(dial.slips());
        add(what, dial.spans());
    }

    /** Shares each among its months by days. */
    public void add(Booked what, List<Span> spans) {
        Map<YearMonth, Double> sums = new TreeMap<>();
        Map<YearMonth, Double> days = new TreeMap<>();
        for (Span span : spans) {
            for (LocalDate day = span.from(); day.isBefore(span.until()); ) {
                LocalDate next = day.withDayOfMonth(1).plusMonths(1);
                double within =
                        (double) ChronoUnit.DAYS.between(day, next.isBefore(span.until()) ? next : span.until());
                sums.merge(YearMonth.from(day), span.amount() * within / span.days(), Double::sum);
                days.merge(YearMonth.from(day), within, Double::sum);
                day = next;
            }
        }
        days.forEach((month, covered) -> {
            double share = Math.min(1, covered / month.lengthOfMonth());
            if (share >= LEAST_SHARE) {
                put(what, month, new Amount(Objects.requireNonNull(sums.get(month)) / share, share == 1));
            }
        });
    }

    public @Nullable Amount of(Booked what, YearMonth month) {
        return months.getOrDefault(month, Map.of()).get(what);
    }

    /** Those that had ended by that day. */
    List<YearMonth> monthsUpTo(LocalDate day) {
        return List.copyOf(
                months.headMap(YearMonth.from(day.plusDays(1)), false).keySet());
    }

    List<LocalDate> slips() {
        return slips;
    }

    private void put(Booked what, YearMonth month, Amount amount) {
        months.computeIfAbsent(month, absent -> new EnumMap<>(Booked.class))
                .merge(what, amount, (first, later) -> first.whole() || !later.whole() ? first : later);
    }
}
