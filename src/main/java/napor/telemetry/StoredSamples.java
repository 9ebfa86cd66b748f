package napor.telemetry;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The stored samples in each well's period, walked in step with new rows that come by well and time. One page is held
 * at a time, and rows may be written behind the walk.
 */
final class StoredSamples {
    static final int PAGE = 20_000;

    private static final Period NOTHING = new Period(0, 0);

    private final Samples samples;
    private final Map<Long, Period> periods;
    private long wellId = Long.MIN_VALUE;
    private Period unread = NOTHING;
    private List<Sample> page = List.of();
    private int next;

    StoredSamples(Samples samples, Map<Long, Period> spans) {
        this.samples = samples;
        this.periods = samples.upToLastStored(spans);
    }

    boolean isEmpty() {
        return periods.isEmpty();
    }

    /** The well's sample of this second, if it has one. Its earlier ones that were not asked for are handed on. */
    @Nullable
    Sample at(long well, long second, Consumer<Sample> passed) {
        if (well != wellId) {
            wellId = well;
            unread = periods.getOrDefault(well, NOTHING);
            next = page.size();
        }
        while (hasNext() && page.get(next).epochSecond() <= second) {
            Sample sample = page.get(next++);
            if (sample.epochSecond() == second) {
                return sample;
            }
            passed.accept(sample);
        }
        return null;
    }

    private boolean hasNext() {
        if (next == page.size() && unread.seconds() > 0) {
            page = samples.first(PAGE, wellId, unread);
            next = 0;
            unread =
                    page.size() < PAGE ? NOTHING : new Period(page.get(PAGE - 1).epochSecond() + 1, unread.until());
        }
        return next < page.size();
    }
}
