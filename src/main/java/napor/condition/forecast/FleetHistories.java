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
import napor.condition.fleet.Backlog;
import napor.condition.fleet.Revisions;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's history by day, cached. It is checked against the database on each use, and only the wells that a change
 * touched are read again, so one well's page does not read the fleet.
 */
@Singleton
class FleetHistories {
    private static final int DAYS_KEPT = 8;
    /** Some 70 MB. A fleet too large for this still keeps two days. */
    private static final int STINTS_KEPT = 15_000;

    private final Stints stints;
    private final Revisions revisions;
    private final Backlog backlog;
    private final Settings settings;
    private final Map<LocalDate, Day> days = new LinkedHashMap<>(DAYS_KEPT, 1, true);

    FleetHistories(Stints stints, Revisions revisions, Backlog backlog, Settings settings) {
        this.backlog = backlog;
        this.stints = stints;
        this.revisions = revisions;
        this.settings = settings;
    }

    FleetHistory on(LocalDate asOf) {
        return day(asOf).current(settings.current(), backlog.revisionFor(asOf));
    }

    synchronized boolean has(LocalDate asOf) {
        return days.containsKey(asOf);
    }

    private synchronized Day day(LocalDate asOf) {
        Day day = days.computeIfAbsent(asOf, Day::new);
        int stints = days.values().stream().mapToInt(Day::size).max().orElse(0);
        while (days.size() > DAYS_KEPT || (days.size() > 2 && days.size() * stints > STINTS_KEPT)) {
            days.remove(days.keySet().iterator().next());
        }
        return day;
    }

    private record Read(FleetHistory history, SettingValues settings, long revision) {}

    private final class Day {
        private final LocalDate asOf;
        private volatile @Nullable Read last;

        Day(LocalDate asOf) {
            this.asOf = asOf;
        }

        int size() {
            Read known = last;
            return known == null ? 0 : known.history().stints().size();
        }

        /** Whoever the last history will do for does not wait while the next is read. */
        FleetHistory current(SettingValues values, long revision) {
            Read known = under(values);
            return known != null && revision <= known.revision() ? known.history() : read(values, revision);
        }

        private @Nullable Read under(SettingValues values) {
            Read known = last;
            return known != null && values.equals(known.settings()) ? known : null;
        }

        private synchronized FleetHistory read(SettingValues values, long revision) {
            Read known = under(values);
            if (known != null && revision <= known.revision()) {
                return known.history();
            }
            Set<Long> changed = known == null
                    ? null
                    : revisions.changedAfter(known.revision()).orElse(null);
            FleetHistory fresh = known == null || changed == null
                    ? new FleetHistory(stints.ofEveryWell(asOf), WearSettings.rules(values))
                    : mended(known.history(), changed);
            last = new Read(fresh, values, revision);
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
            if (fresh.stints().equals(known.stints())) {
                return known;
            }
            fresh.fitPriors();
            return fresh;
        }
    }
}
