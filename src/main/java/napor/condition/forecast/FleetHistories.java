package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.wear.WearRules;
import napor.condition.fleet.Edition;
import napor.condition.fleet.Refresher;
import napor.condition.forecast.StoredHistories.WellHistory;
import napor.condition.wear.WearSettings;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's history with its fitted prior, which is too slow to fit for each page. It is kept in memory for today
 * and a few other days, and compared with what is stored on each use.
 */
@Singleton
class FleetHistories {
    private static final int OTHER_DAYS_KEPT = 8;

    /** Some 40 MB. A fleet too large for this still keeps one other day. */
    private static final int OTHER_DAYS_INSTALLATIONS = 9000;

    record Fitted(FleetHistory history, long fingerprint, WearRules rules, Map<Long, WellHistory> wells) {}

    private final StoredHistories stored;
    private final Refresher refresher;
    private final Settings settings;
    private final Object fittingToday = new Object();
    private final Map<String, Fitted> otherDays = new LinkedHashMap<>(OTHER_DAYS_KEPT, 1, true);
    private volatile @Nullable Fitted today;

    FleetHistories(StoredHistories stored, Refresher refresher, Settings settings) {
        this.stored = stored;
        this.refresher = refresher;
        this.settings = settings;
    }

    Fitted on(LocalDate asOf) {
        Edition edition = Edition.of(asOf);
        stored.refreshForPrior(edition);
        return fitted(edition);
    }

    /** For a page that shows the history itself, and so must say if some of it awaits its refresh. */
    FleetHistory toShow(Scope scope) {
        Edition edition = Edition.of(scope.asOf());
        Map<Long, Instant> outdated = stored.refresh(edition);
        FleetHistory history = fitted(edition).history();
        Map<Long, Instant> shown = new HashMap<>();
        for (InstallationHistory installation : history.installations()) {
            Instant since = outdated.get(installation.place().wellId());
            if (since != null && scope.covers(installation.place().intakeId())) {
                shown.put(installation.place().wellId(), since);
            }
        }
        refresher.tellOfOutdated(shown.values());
        return history;
    }

    long fingerprint(LocalDate asOf) {
        Edition edition = Edition.of(asOf);
        stored.refreshForPrior(edition);
        return stored.fingerprint(edition);
    }

    private Fitted fitted(Edition edition) {
        WearRules rules = WearSettings.rules(settings.current());
        Fitted known = known(edition);
        if (known != null && holds(known, stored.fingerprint(edition), rules)) {
            return known;
        } else if (!edition.isToday()) {
            return refresher.inTurn(() -> keep(edition, fit(edition, rules)));
        }
        synchronized (fittingToday) {
            Fitted fresh = fit(edition, rules);
            today = fresh;
            return fresh;
        }
    }

    private Fitted fit(Edition edition, WearRules rules) {
        Fitted known = known(edition);
        // Another day has most of today's tracks, or of its own earlier ones.
        Fitted like = known == null ? today : known;
        Map<Long, WellHistory> wells = stored.read(edition, like == null ? Map.of() : like.wells());
        long fingerprint = StoredHistories.fingerprint(wells);
        if (like != null && holds(like, fingerprint, rules)) {
            return like;
        }
        List<InstallationHistory> installations = wells.values().stream()
                .flatMap(well -> well.installations().stream())
                .toList();
        return new Fitted(
                new FleetHistory(installations, rules, like == null ? null : like.history()),
                fingerprint,
                rules,
                wells);
    }

    private static boolean holds(Fitted fitted, long fingerprint, WearRules rules) {
        return fitted.fingerprint() == fingerprint && fitted.rules().equals(rules);
    }

    private synchronized @Nullable Fitted known(Edition edition) {
        return edition.isToday() ? today : otherDays.get(edition.name());
    }

    private synchronized Fitted keep(Edition edition, Fitted fitted) {
        otherDays.put(edition.name(), fitted);
        int room = OTHER_DAYS_INSTALLATIONS
                / Math.max(1, fitted.history().installations().size());
        while (otherDays.size() > Math.max(1, Math.min(OTHER_DAYS_KEPT, room))) {
            otherDays.remove(otherDays.keySet().iterator().next());
        }
        return fitted;
    }
}
