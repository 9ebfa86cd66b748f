package napor.calc.books;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** One meter's readings in order of date, as the amounts between them. */
public final class Dial {
    /** Times the usual rate: a fall that would mean more than this is no roll-over. */
    private static final double MOST_RATE = 2.5;

    /** With no usual rate to go by, a counter rolls over only from this share of its range. */
    private static final double NEARLY_FULL = 0.8;

    /**
     * What a meter showed as a day began.
     *
     * @param newMeter what the meter that replaced it on that day showed
     */
    public record Shown(
            LocalDate date, double value, @Nullable Double newMeter, double multiplier) {
        double goesOnFrom() {
            return newMeter == null ? value : newMeter;
        }
    }

    private final List<Shown> kept = new ArrayList<>();
    private final List<LocalDate> slips = new ArrayList<>();

    /** A reading that both its neighbours contradict is a slip of the pen, and is left out. */
    public Dial(List<Shown> readings) {
        for (int i = 0; i < readings.size(); i++) {
            Shown now = readings.get(i);
            if (!kept.isEmpty() && i + 1 < readings.size() && now.newMeter == null) {
                double before = kept.get(kept.size() - 1).goesOnFrom();
                double after = readings.get(i + 1).value;
                boolean nextIsSlip =
                        i + 2 < readings.size() && before <= now.value && now.value <= readings.get(i + 2).value;
                if (before <= after
                        && (now.value < before || now.value > after)
                        && !nextIsSlip
                        && !rollsOver(before, now.value, after)) {
                    slips.add(now.date);
                    continue;
                }
            }
            kept.add(now);
        }
    }

    /** Whether these cannot be a meter's readings: they often fall, and by too little for a roll-over or a new meter. */
    public static boolean areAmounts(List<Double> values) {
        long falls = IntStream.range(1, values.size())
                .filter(i -> values.get(i) < values.get(i - 1) && values.get(i) > values.get(i - 1) / MOST_RATE)
                .count();
        return falls > 0 && 5 * falls >= values.size() - 1;
    }

    public List<LocalDate> slips() {
        return slips;
    }

    /** Across a change of meter whose last reading nobody wrote down, the amount is unknown. */
    public List<Span> spans() {
        double[] rates = IntStream.range(1, kept.size())
                .mapToDouble(i -> (kept.get(i).value - kept.get(i - 1).goesOnFrom()) / days(i))
                .filter(rate -> rate > 0)
                .toArray();
        double usual = StatUtils.percentile(rates, 50);
        List<Span> spans = new ArrayList<>();
        for (int i = 1; i < kept.size(); i++) {
            double before = kept.get(i - 1).goesOnFrom();
            double run = kept.get(i).value - before;
            if (run < 0) {
                run += range(before);
                if (rates.length == 0 ? before < NEARLY_FULL * range(before) : run > MOST_RATE * usual * days(i)) {
                    continue;
                }
            }
            spans.add(new Span(kept.get(i - 1).date, kept.get(i).date, run * kept.get(i).multiplier));
        }
        return spans;
    }

    /** A short counter on a large well may go round within two readings. */
    private static boolean rollsOver(double before, double now, double after) {
        double range = range(Math.max(before, now));
        double first = (now - before + range) % range;
        double second = (after - now + range) % range;
        return Math.max(first, second) < MOST_RATE * Math.min(first, second);
    }

    private static double range(double shown) {
        return Math.pow(10, Math.floor(Math.log10(Math.max(1, shown))) + 1);
    }

    private double days(int interval) {
        return (double) ChronoUnit.DAYS.between(kept.get(interval - 1).date, kept.get(interval).date);
    }
}
