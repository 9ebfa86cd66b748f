package napor.calc.logs;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Takes one well's samples in order of time and hands on each day once it is screened, holding only a few days.
 *
 * <p>A day's result depends on the rows within a fixed reach of it and on which sensors were stuck the day before. So
 * redoing the days near a change gives exactly what redoing the whole log would.
 */
public final class DayByDay implements Consumer<Sample> {
    /** Every day sees the rows this near to it. */
    public static final long NEAR_S = 12 * 3600;
    /** A day with few samples sees further: this far, or this many rows, whichever is less. */
    public static final long FAR_S = 5 * 24 * 3600;

    public static final int FAR_ROWS = 200;
    private static final int FEW_SAMPLES = 12;

    private final ZoneId zone;
    private final LocalDate last;
    private final List<Period> excluded;
    private final Consumer<ScreenedDay> each;
    private final List<Sample> rows = new ArrayList<>();
    private LocalDate day;
    private Period period;
    private Set<Channel> frozen;

    /** @param frozenBefore the sensors that were stuck at the end of the day before {@code first} */
    public DayByDay(
            LocalDate first,
            LocalDate last,
            ZoneId zone,
            List<Period> excluded,
            Set<Channel> frozenBefore,
            Consumer<ScreenedDay> each) {
        this.day = first;
        this.period = Period.ofDays(first, first, zone);
        this.last = last;
        this.zone = zone;
        this.excluded = List.copyOf(excluded);
        this.frozen = frozenBefore;
        this.each = each;
    }

    /** Screens a whole log that is already in memory. */
    public static List<ScreenedDay> all(List<Sample> samples, ZoneId zone, List<Period> excluded) {
        List<ScreenedDay> days = new ArrayList<>();
        if (!samples.isEmpty()) {
            LocalDate last = dayOf(samples.get(samples.size() - 1).epochSecond() + FAR_S, zone);
            DayByDay walk =
                    new DayByDay(dayOf(samples.get(0).epochSecond(), zone), last, zone, excluded, Set.of(), days::add);
            samples.forEach(walk);
            walk.finish();
        }
        return days;
    }

    public static LocalDate dayOf(long epochSecond, ZoneId zone) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(epochSecond), zone);
    }

    @Override
    public void accept(Sample sample) {
        rows.add(sample);
        screenReady();
    }

    /** The same for several samples, at least one. */
    public void take(List<Sample> samples) {
        rows.addAll(samples);
        screenReady();
    }

    private void screenReady() {
        long second = rows.get(rows.size() - 1).epochSecond();
        while (!day.isAfter(last) && second >= period.until() + NEAR_S) {
            boolean enoughRows =
                    rows.size() > FAR_ROWS && rows.get(rows.size() - FAR_ROWS).epochSecond() >= period.until();
            if (!enoughRows && second < period.until() + FAR_S) {
                return;
            }
            screen();
        }
    }

    /** How many samples are in memory. */
    public int held() {
        return rows.size();
    }

    public void finish() {
        while (!day.isAfter(last) && !rows.isEmpty()) {
            screen();
        }
    }

    private void screen() {
        int first = firstFrom(period.from());
        int end = firstFrom(period.until());
        int from = firstFrom(period.from() - NEAR_S);
        int until = firstFrom(period.until() + NEAR_S);
        int farFrom = Math.min(from, Math.max(first - FAR_ROWS, firstFrom(period.from() - FAR_S)));
        if (hasFewSamples(rows.subList(first, end))) {
            from = farFrom;
            until = Math.max(until, Math.min(end + FAR_ROWS, firstFrom(period.until() + FAR_S)));
        }
        Set<Channel> frozenBefore = frozen;
        frozen = Set.of();
        if (from < end) {
            ScreenedDay screened =
                    new ScreenedDay(day, zone, new ArrayList<>(rows.subList(from, until)), excluded, frozenBefore);
            if (first < end || screened.series(screened.leading()).covering(period.from()) >= 0) {
                frozen = screened.frozenAtEnd();
                each.accept(screened);
            }
        }
        rows.subList(0, farFrom).clear();
        day = day.plusDays(1);
        period = Period.ofDays(day, day, zone);
    }

    private static boolean hasFewSamples(List<Sample> ofDay) {
        int withFlow = 0;
        for (Sample sample : ofDay) {
            withFlow += sample.has(Channel.FLOW) || sample.has(Channel.WATER_METER) ? 1 : 0;
        }
        return (withFlow > 0 ? withFlow : ofDay.size()) < FEW_SAMPLES;
    }

    private int firstFrom(long second) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).epochSecond() < second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
