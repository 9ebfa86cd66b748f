package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import napor.condition.WearSettings;
import napor.condition.fleet.Revisions;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's history by day, cached. It is checked against the database on each use, and only the wells that a change
 * touched are read again, so one well's page does not read the fleet and never shows a stale figure.
 */
@Singleton
class FleetHistories {
    private static final int DAYS_KEPT = 8;
    /** Some 70 MB. A fleet too large for this still keeps two days. */
    private static final int STINTS_KEPT = 15_000;

    private final Stints stints;
    private final Revisions revisions;
    private final Settings settings;
    private final Map<LocalDate, Day> days = new LinkedHashMap<>(DAYS_KEPT, 1, true);

    FleetHistories(Stints stints, Revisions revisions, Settings settings) {
        this.stints = stints;
        this.revisions = revisions;
        this.settings = settings;
    }

    FleetHistory on(LocalDate asOf) {
        return day(asOf).current(settings.current(), revisions.current());
    }

    private synchronized Day day(LocalDate asOf) {
        Day day = days.computeIfAbsent(asOf, Day::new);
        int stints = days.values().stream().mapToInt(kept -> kept.size).max().orElse(0);
        while (days.size() > DAYS_KEPT || (days.size() > 2 && days.size() * stints > STINTS_KEPT)) {
            days.remove(days.keySet().iterator().next());
        }
        return day;
    }

    private final class Day {
        private final LocalDate asOf;
        private volatile int size;
        private long seen;
        private SettingValues seenSettings = SettingValues.DEFAULTS;
        private @Nullable FleetHistory history;

        Day(LocalDate asOf) {
            this.asOf = asOf;
        }

        synchronized FleetHistory current(SettingValues values, long revision) {
            FleetHistory known = values.equals(seenSettings) ? history : null;
            if (known != null && revision <= seen) {
                return known;
            }
            Set<Long> changed = revisions.changedAfter(seen).orElse(null);
            FleetHistory fresh = known == null || changed == null
                    ? new FleetHistory(stints.ofEveryWell(asOf), WearSettings.rules(values))
                    : mended(known, changed);
            history = fresh;
            size = fresh.stints().size();
            seen = revision;
            seenSettings = values;
            return fresh;
        }

        private FleetHistory mended(FleetHistory known, Set<Long> changed) {
            Set<Long> wells = new HashSet<>(changed);
            known.stints().stream()
                    .map(Stint::place)
                    .filter(place -> place.records().stream().anyMatch(changed::contains))
                    .forEach(place -> wells.add(place.wellId()));
            List<Stint> all = new ArrayList<>(stints.of(wells, asOf));
            Set<Long> reread = all.stream().map(Stint::id).collect(Collectors.toSet());
            known.stints().stream()
                    .filter(stint -> !wells.contains(stint.place().wellId()) && !reread.contains(stint.id()))
                    .forEach(all::add);
            FleetHistory fresh = known.with(all);
            // The old one keeps its prior and its replay, if nothing that they rest on has changed.
            return fresh.stints().equals(known.stints()) ? known : fresh;
        }
    }
}
