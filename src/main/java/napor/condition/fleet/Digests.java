package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongFunction;
import napor.calc.forecast.Prior;
import napor.condition.Conditions;
import napor.condition.Forecaster;
import napor.condition.WellCondition;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/**
 * Keeps, for each well, the few values that a fleet page needs. They are checked against the database on each use, and
 * worked out again only for the wells that a change touched.
 */
@Singleton
public class Digests {
    /** So that a large fleet's logs are never in memory at once. */
    public static final int WELLS_AT_ONCE = 100;

    /**
     * Up to this size, a fleet's digests follow every move of the prior. In a larger one, where any survey would have
     * all of them worked out again, a digest is kept while its prior is within {@link Prior#HAIR}.
     */
    private static final int SMALL_FLEET = 100;

    /** Days and variants that each cache keeps. */
    private static final int SHELVES = 3;

    private final Conditions conditions;
    private final Forecaster forecaster;
    private final Revisions revisions;
    private final Backlog backlog;
    private final Roster roster;
    private final Settings settings;
    /** One batch at a time, in turn: many visitors then share the work, and its memory. */
    private final Lock working = new ReentrantLock(true);

    private final List<Cache<?>> caches = new CopyOnWriteArrayList<>();

    private record Use<T>(LocalDate asOf, Recipe<T> recipe, Set<Long> wellIds) {}

    private record Label(LocalDate asOf, Object variant, List<Long> restsOn, long revision, SettingValues settings) {}

    Digests(
            Conditions conditions,
            Forecaster forecaster,
            Revisions revisions,
            Backlog backlog,
            Roster roster,
            Settings settings) {
        this.backlog = backlog;
        this.conditions = conditions;
        this.forecaster = forecaster;
        this.revisions = revisions;
        this.roster = roster;
        this.settings = settings;
    }

    /** For one kind of digest. Its owner keeps it. */
    public <T> Cache<T> cache() {
        Cache<T> cache = new Cache<>();
        caches.add(cache);
        return cache;
    }

    /** Whether today's figures of a large fleet are in use. It makes no query. */
    boolean areSlowToCatchUp() {
        return roster.size() > SMALL_FLEET && forecaster.hasLearnt(Today.date());
    }

    /** Works out again whatever is kept for today and has gone stale. */
    void catchUp() {
        forecaster.priors(Today.date());
        caches.forEach(Cache::catchUp);
    }

    public final class Cache<T> {
        private final Map<Label, Map<Long, Digest<T>>> shelves = new LinkedHashMap<>(SHELVES, 1, true);
        private volatile @Nullable Use<T> ofToday;

        private Cache() {}

        /** In the order given, without the wells that the recipe leaves out. */
        public List<T> of(List<FleetWell> wells, LocalDate asOf, Recipe<T> recipe) {
            if (wells.isEmpty()) {
                return List.of();
            }
            long now = backlog.revisionFor(asOf);
            Label label = new Label(
                    asOf, recipe.variant(), recipe.restsOn(), revisions.of(recipe.restsOn()), settings.current());
            Map<Long, Digest<T>> shelf = shelf(label);
            if (asOf.equals(Today.date())) {
                ofToday = new Use<>(asOf, recipe, shelf.keySet());
            }
            LongFunction<@Nullable Prior> priors = forecaster.priors(asOf);
            double drift = roster.everyWell().size() <= SMALL_FLEET ? 0 : Prior.HAIR;
            LongFunction<@Nullable Digest<T>> fresh = id -> {
                Digest<T> known = shelf.get(id);
                if (known == null || known.revision() >= now) {
                    return known;
                } else if (!known.holds(revisions, priors, drift)) {
                    return null;
                }
                shelf.replace(id, known, known.confirmedAt(now));
                return known;
            };
            List<T> values = new ArrayList<>(wells.size());
            List<Long> stale = collect(wells, fresh, values);
            if (stale.isEmpty()) {
                return values;
            }
            for (int first = 0; first < stale.size(); first += WELLS_AT_ONCE) {
                List<Long> batch = stale.subList(first, Math.min(stale.size(), first + WELLS_AT_ONCE));
                working.lock();
                try {
                    fill(
                            shelf,
                            batch.stream().filter(id -> fresh.apply(id) == null).toList(),
                            label,
                            recipe);
                } finally {
                    working.unlock();
                }
            }
            values.clear();
            collect(wells, shelf::get, values);
            return values;
        }

        /** Gives the ids of the wells that have no digest. */
        private List<Long> collect(List<FleetWell> wells, LongFunction<@Nullable Digest<T>> digests, List<T> values) {
            List<Long> missing = new ArrayList<>();
            for (FleetWell well : wells) {
                Digest<T> digest = digests.apply(well.id());
                if (digest == null) {
                    missing.add(well.id());
                } else if (digest.value() != null) {
                    values.add(digest.value());
                }
            }
            return missing;
        }

        private void catchUp() {
            Use<T> use = ofToday;
            if (use != null && use.asOf().equals(Today.date())) {
                of(
                        roster.everyWell().stream()
                                .filter(well -> use.wellIds().contains(well.id()))
                                .toList(),
                        use.asOf(),
                        use.recipe());
            }
        }

        private void fill(Map<Long, Digest<T>> shelf, List<Long> ids, Label label, Recipe<T> recipe) {
            if (ids.isEmpty()) {
                return;
            }
            long revision = backlog.revisionFor(label.asOf());
            shelf.putAll(WholeFleet.read(() -> {
                List<Well> wells = Well.list("from Well w join fetch w.intake where w.id in ?1", ids);
                List<WellCondition> read = conditions.of(wells, label.asOf());
                Map<Long, T> values = read.isEmpty() ? Map.of() : recipe.work().apply(read);
                // Under settings that have changed since, a value serves this once.
                boolean lasting = Objects.equals(settings.current(), label.settings());
                Map<Long, Digest<T>> made = new LinkedHashMap<>();
                read.forEach(each ->
                        made.put(each.well().id, Digest.of(values.get(each.well().id), lasting ? revision : -1, each)));
                return made;
            }));
        }

        private synchronized Map<Long, Digest<T>> shelf(Label label) {
            Map<Long, Digest<T>> shelf = shelves.computeIfAbsent(label, any -> new ConcurrentHashMap<>());
            if (shelves.size() > SHELVES) {
                shelves.remove(shelves.keySet().iterator().next());
            }
            return shelf;
        }
    }
}
