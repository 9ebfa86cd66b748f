package napor.condition.fleet;

import java.util.Arrays;

/** Why a stored row awaits its refresh, from the least pressing cause to the most. */
enum Staleness {
    /** What goes on by itself: a pushed log, a new day, and what either does to the fleet's prior. */
    ROUTINE(1),
    /** A change to something that all wells rest on: the catalogue, the store, the settings. */
    FLEET_WIDE(2),
    /** A change to the well's own records, its pumps' or its intake's. */
    WRITTEN(3),
    /** Never worked out by the present method, so there is nothing to show meanwhile. */
    MISSING(4);

    /** As the column {@code stale} holds it, where 0 is fresh. */
    final int level;

    Staleness(int level) {
        this.level = level;
    }

    static Staleness ofLevel(int level) {
        return Arrays.stream(values())
                .filter(each -> each.level == level)
                .findFirst()
                .orElseThrow();
    }
}
