package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import napor.calc.wear.WearRules;
import napor.condition.WearSettings;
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
        return day(asOf).current(settings.current(), revisions.total());
    }

    private synchronized Day day(LocalDate asOf) {
        Day day = days.computeIfAbsent(asOf, Day::new);
        if (days.size() > DAYS_KEPT) {
            days.remove(days.keySet().iterator().next());
        }
        return day;
    }

    private final class Day {
        private final LocalDate asOf;
        private Map<Long, Long> seen = Map.of();
        private long seenTotal;
        private SettingValues seenSettings = SettingValues.DEFAULTS;
        private @Nullable FleetHistory history;

        Day(LocalDate asOf) {
            this.asOf = asOf;
        }

        synchronized FleetHistory current(SettingValues values, long total) {
            FleetHistory known = values.equals(seenSettings) ? history : null;
            if (known != null && total == seenTotal) {
                return known;
            }
            // Before the readings: a change that lands between the two is then read again, never missed.
            Map<Long, Long> now = revisions.byRecord();
            WearRules rules = WearSettings.rules(values);
            FleetHistory fresh =
                    known == null ? new FleetHistory(stints.ofEveryWell(asOf), rules) : mended(known, now, rules);
            history = fresh;
            seen = now;
            seenTotal = now.values().stream().mapToLong(Long::longValue).sum();
            seenSettings = values;
            return fresh;
        }

        private FleetHistory mended(FleetHistory known, Map<Long, Long> now, WearRules rules) {
            Set<Long> changed = now.keySet().stream()
                    .filter(id -> !Objects.equals(now.get(id), seen.get(id)))
                    .collect(Collectors.toSet());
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
            FleetHistory fresh = new FleetHistory(all, rules);
            // The old one keeps its prior and its replay, if nothing that they rest on has changed.
            return fresh.stints().equals(known.stints()) ? known : fresh;
        }
    }
}
