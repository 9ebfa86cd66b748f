package napor.calc.wear;

import java.util.Locale;

/** What to do with a pump, from the least urgent to the most. */
public enum Verdict {
    NO_DATA,
    KEEP,
    WATCH,
    PLAN_REPLACEMENT,
    REPLACE;

    /** As the API spells it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isAtLeast(Verdict other) {
        return compareTo(other) >= 0;
    }
}
