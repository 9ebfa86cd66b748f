package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import napor.calc.forecast.Prior;
import napor.condition.Conditions;
import napor.condition.Forecaster;
import napor.condition.WellCondition;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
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
    private final Roster roster;
    private final Settings settings;
    /** One batch at a time, in turn: many visitors then share the work, and its memory. */
    private final Lock working = new ReentrantLock(true);

    private record Label(LocalDate asOf, Object variant, List<Long> restsOn, long revision, SettingValues settings) {}

    Digests(Conditions conditions, Forecaster forecaster, Revisions revisions, Roster roster, Settings settings) {
        this.conditions = conditions;
        this.forecaster = forecaster;
        this.revisions = revisions;
        this.roster = roster;
        this.settings = settings;
    }

    /** For one kind of digest. Its owner keeps it. */
    public <T> Cache<T> cache() {
        return new Cache<>();
    }

    public final class Cache<T> {
        private final Map<Label, Map<Long, Digest<T>>> shelves = new LinkedHashMap<>(SHELVES, 1, true);

        private Cache() {}

        /** In the order given, without the wells that the recipe leaves out. */
        public List<T> of(List<FleetWell> wells, LocalDate asOf, Recipe<T> recipe) {
            if (wells.isEmpty()) {
                return List.of();
            }
            long now = revisions.current();
            Label label = new Label(
                    asOf, recipe.variant(), recipe.restsOn(), revisions.of(recipe.restsOn()), settings.current());
            Map<Long, Digest<T>> shelf = shelf(label);
            LongFunction<@Nullable Prior> priors = forecaster.priors(asOf);
            double drift = roster.everyWell().size() <= SMALL_FLEET ? 0 : Prior.HAIR;
            Predicate<Long> stale = id -> {
                Digest<T> known = shelf.get(id);
                if (known == null || known.revision() >= now) {
                    return known == null;
                }
                boolean holds = known.holds(revisions, priors, drift);
                if (holds) {
                    shelf.replace(id, known, known.confirmedAt(now));
                }
                return !holds;
            };
            List<Long> wanted = wells.stream().map(FleetWell::id).filter(stale).toList();
            for (int first = 0; first < wanted.size(); first += WELLS_AT_ONCE) {
                List<Long> batch = wanted.subList(first, Math.min(wanted.size(), first + WELLS_AT_ONCE));
                working.lock();
                try {
                    fill(shelf, batch.stream().filter(stale).toList(), label, recipe);
                } finally {
                    working.unlock();
                }
            }
            List<T> values = new ArrayList<>(wells.size());
            for (FleetWell well : wells) {
                Digest<T> digest = shelf.get(well.id());
                if (digest != null && digest.value() != null) {
                    values.add(digest.value());
                }
            }
            return values;
        }

        private void fill(Map<Long, Digest<T>> shelf, List<Long> ids, Label label, Recipe<T> recipe) {
            if (ids.isEmpty()) {
                return;
            }
            long revision = revisions.current();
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
