package napor.energy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import napor.calc.energy.Season;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import napor.telemetry.Logs;
import org.jspecify.annotations.Nullable;

/** Assesses wells. Any number of them take a fixed number of queries, and no raw samples. */
@Singleton
public class FleetEnergy {
    /** Far enough back to hold a whole winter and a whole summer. */
    private static final int SEASONS_MONTHS = 15;

    private final Logs logs;
    private final PumpCatalogue catalogue;

    FleetEnergy(Logs logs, PumpCatalogue catalogue) {
        this.logs = logs;
        this.catalogue = catalogue;
    }

    /** The state of the wells that have a pump in them and readings of it, by well id. */
    public Map<Long, WellEnergy> of(List<WellCondition> wells) {
        return assess(wells, well -> well.state().duty());
    }

    /** Any of a well's duties, past or present. */
    public WellEnergy of(WellCondition well, MeasuredDuty duty) {
        return WellEnergy.of(well, duty, catalogue.entries(well.rules()));
    }

    /** Over a period, or with none asked for, the wells' present pumps. */
    public Map<Long, WellEnergy> toRank(List<WellCondition> wells, AssessedPeriod asked) {
        return asked.from() == null ? of(wells) : of(wells, asked);
    }

    /** By well id, in the order given, without those that have no readings. The conditions are as of the period's end. */
    public Map<Long, WellEnergy> of(List<WellCondition> wells, AssessedPeriod asked) {
        LocalDate from = asked.from();
        if (from == null || wells.isEmpty()) {
            return assess(wells, well -> well.state().latest());
        }
        Map<Long, List<DaySummary>> days = logs.days(ids(wells), from, asked.to());
        return assess(wells, well -> well.state().over(from, asked.to(), days.getOrDefault(well.well().id, List.of())));
    }

    /** One well, with its log's raw samples; null if it has no readings. */
    public @Nullable WellEnergy inDetail(WellCondition well, AssessedPeriod asked) {
        WellEnergy energy = of(List.of(well), asked).get(well.well().id);
        if (energy == null || energy.source().log() == null) {
            return energy;
        }
        LogPeriod samples =
                logs.steady(well.well(), energy.source().from(), energy.source().to());
        return WellEnergy.of(
                well,
                well.state().inDetail(energy.duty(), samples, asked.from() == null),
                catalogue.entries(well.rules()));
    }

    /** For each well, by id, the latest winter and the latest summer of its log, where it has them. */
    public Map<Long, Map<Season, WellEnergy>> seasons(List<WellCondition> wells, LocalDate to) {
        LocalDate earliest = wells.stream()
                .filter(well -> !well.days().isEmpty())
                .map(well -> well.days().get(well.days().size() - 1).day())
                .min(Comparator.naturalOrder())
                .orElse(to);
        Map<Long, List<DaySummary>> days = logs.days(ids(wells), earliest.minusMonths(SEASONS_MONTHS), to);
        Map<Long, Map<Season, WellEnergy>> found = new HashMap<>();
        for (Season season : Season.values()) {
            assess(wells, well -> inSeason(well, season.latestIn(days.getOrDefault(well.well().id, List.of()))))
                    .forEach((id, energy) -> found.computeIfAbsent(id, any -> new EnumMap<>(Season.class))
                            .put(season, energy));
        }
        return found;
    }

    private static @Nullable MeasuredDuty inSeason(WellCondition well, List<DaySummary> days) {
        MeasuredDuty duty = days.isEmpty()
                ? null
                : well.state().over(days.get(0).day(), days.get(days.size() - 1).day(), days);
        return duty == null || duty.source().log() == null ? null : duty;
    }

    private Map<Long, WellEnergy> assess(
            List<WellCondition> wells, Function<WellCondition, @Nullable MeasuredDuty> dutyOf) {
        List<PumpCatalogue.Entry> models =
                wells.isEmpty() ? List.of() : catalogue.entries(wells.get(0).rules());
        Map<Long, WellEnergy> found = new LinkedHashMap<>();
        for (WellCondition well : wells) {
            MeasuredDuty duty = dutyOf.apply(well);
            if (duty != null) {
                found.put(well.well().id, WellEnergy.of(well, duty, models));
            }
        }
        return found;
    }

    private static List<Long> ids(List<WellCondition> wells) {
        return wells.stream().map(well -> well.well().id).toList();
    }
}
