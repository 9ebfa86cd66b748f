package napor.telemetry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.logs.Period;
import org.jspecify.annotations.Nullable;

/**
 * The stored samples in each well's period, walked in step with new rows that come by well and time. One page is held
 * at a time, and rows may be written behind the walk.
 */
final class StoredSamples {
    static final int PAGE = 20_000;

    /** The rows may end long before the stored log does. */
    private static final int FIRST_PAGE = 500;

    private static final Period NOTHING = new Period(0, 0);

    private final Pages pages;
    private final Map<Long, Period> ahead = new HashMap<>();
    private long wellId = Long.MIN_VALUE;
    private Period unread = NOTHING;
    private List<Samples.Stored> page = List.of();
    private int next;

    interface Pages {
        List<Samples.Stored> first(int most, long wellId, Period period);
    }

    StoredSamples(Pages pages) {
        this.pages = pages;
    }

    /** Before the well's first row. Its rows will lie within this span. */
    void expect(long well, Period span, @Nullable Long lastStored) {
        if (lastStored != null && lastStored >= span.from()) {
            ahead.put(well, new Period(span.from(), Math.min(span.until(), lastStored + 1)));
        }
    }

    boolean isEmpty() {
        return ahead.isEmpty();
    }

    /** Takes the well's next sample, unless that is later than this second. A well that is left has no more. */
    Samples.@Nullable Stored nextUpTo(Long well, long second) {
        return hasSample(well, second) ? page.get(next++) : null;
    }

    /** Whether {@link #nextUpTo} would give one. */
    boolean hasSample(Long well, long second) {
        if (well != wellId) {
            wellId = well;
            Period period = ahead.remove(well);
            unread = period == null ? NOTHING : period;
            page = List.of();
            next = 0;
        }
        return hasNext() && page.get(next).sample().epochSecond() <= second;
    }

    private boolean hasNext() {
        if (next == page.size() && unread.seconds() > 0) {
            int most = page.isEmpty() ? FIRST_PAGE : PAGE;
            page = pages.first(most, wellId, unread);
            next = 0;
            unread = page.size() < most
                    ? NOTHING
                    : new Period(page.get(most - 1).sample().epochSecond() + 1, unread.until());
        }
        return next < page.size();
    }
}
