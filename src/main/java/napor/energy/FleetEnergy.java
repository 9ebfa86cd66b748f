package napor.energy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import napor.calc.energy.Season;
import napor.calc.logs.DaySummary;
import napor.condition.WellCondition;
import napor.measurements.LevelReading;
import napor.telemetry.Logs;
import org.jspecify.annotations.Nullable;

/** Assesses wells. Any number of them take a fixed number of queries, and no raw samples. */
@Singleton
public class FleetEnergy {
    /** The period when none is asked for: the last four weeks with data. */
    public static final int USUAL_DAYS = 28;

    /** Far enough back to hold a whole winter and a whole summer. */
    private static final int SEASONS_MONTHS = 15;

    private final Logs logs;

    FleetEnergy(Logs logs) {
        this.logs = logs;
    }

    /** The latest state of the wells that have a pump in them and readings of it, by well id. */
    public Map<Long, WellEnergy> of(List<WellCondition> wells) {
        Map<Long, WellEnergy> found = wells.isEmpty()
                ? new HashMap<>()
                : of(wells, Asked.latest(wells.get(0).asOf()));
        found.values().removeIf(energy -> !energy.isCurrent());
        return found;
    }

    /** Over a period, or with none asked for, the wells' present pumps. */
    public Map<Long, WellEnergy> toRank(List<WellCondition> wells, Asked asked) {
        return asked.from() == null ? of(wells) : of(wells, asked);
    }

    /** By well id, in the order given, without those that have no readings. The conditions are as of the period's end. */
    public Map<Long, WellEnergy> of(List<WellCondition> wells, Asked asked) {
        return wells.isEmpty()
                ? new HashMap<>()
                : of(wells, asked, Catalogue.load(wells.get(0).rules()));
    }

    public Map<Long, WellEnergy> of(List<WellCondition> wells, Asked asked, Catalogue catalogue) {
        Map<Long, List<Instrument>> instruments = instruments(wells);
        Map<Long, WellEnergy> found = new LinkedHashMap<>();
        Map<Long, Evidence> evidence = evidence(wells, asked);
        for (WellCondition well : wells) {
            Long id = well.well().id;
            Evidence read = evidence.get(id);
            if (read != null) {
                found.put(id, WellEnergy.of(well, read, instruments.getOrDefault(id, List.of()), catalogue));
            }
        }
        return found;
    }

    /** One well from its raw samples; null if it has no readings. */
    public @Nullable WellEnergy inDetail(WellCondition well, Asked asked, Catalogue catalogue) {
        Evidence evidence = evidence(List.of(well), asked).get(well.well().id);
        if (evidence == null) {
            return null;
        }
        Evidence detailed = evidence.log() == null
                ? evidence
                : evidence.inDetail(logs.steady(well.well(), evidence.from(), evidence.to()));
        return WellEnergy.of(
                well, detailed, instruments(List.of(well)).getOrDefault(well.well().id, List.of()), catalogue);
    }

    /** For each well, by id, the latest winter and the latest summer of its log, where it has them. */
    public Map<Long, Map<Season, WellEnergy>> seasons(List<WellCondition> wells, LocalDate to, Catalogue catalogue) {
        Map<Long, Map<Season, WellEnergy>> found = new HashMap<>();
        LocalDate earliest = wells.stream()
                .filter(well -> !well.days().isEmpty())
                .map(well -> well.days().get(well.days().size() - 1).day())
                .min(Comparator.naturalOrder())
                .orElse(to);
        Map<Long, List<DaySummary>> days = logs.days(ids(wells), earliest.minusMonths(SEASONS_MONTHS), to);
        Map<Long, List<Instrument>> instruments = instruments(wells);
        for (WellCondition well : wells) {
            Long id = well.well().id;
            List<DaySummary> log = days.getOrDefault(id, List.of());
            Map<Season, WellEnergy> seasons = new EnumMap<>(Season.class);
            for (Season season : Season.values()) {
                List<DaySummary> inSeason = season.latestIn(log);
                Evidence evidence =
                        inSeason.isEmpty() ? null : Evidence.of(well, spanOf(inSeason, to), inSeason, Map.of());
                if (evidence != null && evidence.log() != null) {
                    seasons.put(
                            season, WellEnergy.of(well, evidence, instruments.getOrDefault(id, List.of()), catalogue));
                }
            }
            found.put(id, seasons);
        }
        return found;
    }

    /** The latest readings, with no look at instruments or the catalogue: enough to place each pump on its curve. */
    List<WellEnergy> placed(List<WellCondition> wells) {
        List<WellCondition> logged =
                wells.stream().filter(well -> !well.days().isEmpty()).toList();
        Map<Long, List<DaySummary>> days = logged.isEmpty()
                ? Map.of()
                : logs.lastDays(ids(logged), logged.get(0).asOf(), USUAL_DAYS);
        List<WellEnergy> found = new ArrayList<>();
        for (WellCondition well : logged) {
            Evidence evidence = Evidence.of(
                    well, Asked.latest(well.asOf()), days.getOrDefault(well.well().id, List.of()), Map.of());
            if (evidence != null && evidence.log() != null) {
                found.add(WellEnergy.of(well, evidence, List.of(), Catalogue.EMPTY));
            }
        }
        return found;
    }

    private Map<Long, Evidence> evidence(List<WellCondition> wells, Asked asked) {
        List<Long> ids = ids(wells);
        Map<Long, List<DaySummary>> days = asked.from() == null
                ? logs.lastDays(ids, asked.to(), USUAL_DAYS)
                : logs.days(ids, asked.from(), asked.to());
        Map<Long, Map<LocalDate, Double>> rounds = new HashMap<>();
        LevelReading.getEntityManager()
                .createQuery(
                        "select r.well.id, r.date, r.staticLevelM from LevelReading r where r.well.id in ?1 and r.date <= ?2 and r.staticLevelM is not null",
                        Object[].class)
                .setParameter(1, ids)
                .setParameter(2, asked.to())
                .getResultList()
                .forEach(row -> rounds.computeIfAbsent((Long) row[0], id -> new HashMap<>())
                        .put((LocalDate) row[1], (Double) row[2]));
        Map<Long, Evidence> found = new HashMap<>();
        for (WellCondition well : wells) {
            Long id = well.well().id;
            Evidence evidence =
                    Evidence.of(well, asked, days.getOrDefault(id, List.of()), rounds.getOrDefault(id, Map.of()));
            if (evidence != null) {
                found.put(id, evidence);
            }
        }
        return found;
    }

    private static Asked spanOf(List<DaySummary> days, LocalDate asOf) {
        return new Asked(days.get(0).day(), days.get(days.size() - 1).day(), asOf);
    }

    private static Map<Long, List<Instrument>> instruments(List<WellCondition> wells) {
        return Instrument.<Instrument>list("well.id in ?1", ids(wells)).stream()
                .collect(Collectors.groupingBy(instrument -> instrument.well.id));
    }

    private static List<Long> ids(List<WellCondition> wells) {
        return wells.stream().map(well -> well.well().id).toList();
    }
}
