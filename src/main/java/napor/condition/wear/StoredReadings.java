package napor.condition.wear;

import static java.util.stream.Collectors.groupingBy;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.access.IntakeLimit;
import napor.calc.wear.Baseline;
import napor.calc.wear.WearRules;
import napor.database.IdSet;
import napor.measurements.BenchTest;
import napor.measurements.Instrument;
import napor.measurements.LevelReading;
import napor.measurements.Survey;
import napor.registry.Installation;
import napor.registry.Placements;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.WellEvent;
import napor.registry.WellEvent.EventKind;
import org.jspecify.annotations.Nullable;

/** The records that wear rests on: a fixed number of queries for any number of wells, and nothing dated after a day. */
@Singleton
public class StoredReadings {
    /** An event that names no pump is of the one that its well had last before that day. */
    private static final String OF_PUMPS = """
            left join Installation i on i.well = e.well and i.installedOn =
                (select max(j.installedOn) from Installation j where j.well = e.well and j.installedOn < e.date)
            where e.date <= :asOf and holds(:ids, coalesce(e.pump.id, i.pump.id))""";

    private final EntityManager entities;

    StoredReadings(EntityManager entities) {
        this.entities = entities;
    }

    Map<Long, List<Installation>> installations(Collection<Long> wellIds, LocalDate asOf) {
        String hql = """
                from Installation i join fetch i.pump p join fetch p.model
                where holds(:ids, i.well.id) and i.installedOn <= :asOf order by i.installedOn""";
        return query(hql, Installation.class, wellIds, asOf).getResultList().stream()
                .collect(groupingBy(installation -> installation.well.id));
    }

    Map<Long, List<Survey>> surveys(Collection<Long> wellIds, LocalDate asOf) {
        String hql =
                "from Survey s left join fetch s.steps where holds(:ids, s.well.id) and s.date <= :asOf order by s.date, s.commissioning, s.newPump";
        return query(hql, Survey.class, wellIds, asOf).getResultList().stream()
                .collect(groupingBy(survey -> survey.well.id));
    }

    /** A month that has begun counts, since its part up to the day is needed. */
    Map<Long, Map<YearMonth, Double>> monthlyHours(Collection<Long> wellIds, LocalDate asOf) {
        String hql =
                "select h.well.id, h.month, h.hours from MonthlyHours h where holds(:ids, h.well.id) and h.month <= :asOf";
        Map<Long, Map<YearMonth, Double>> hours = new HashMap<>();
        for (Object[] row :
                query(hql, Object[].class, wellIds, YearMonth.from(asOf)).getResultList()) {
            hours.computeIfAbsent((Long) row[0], id -> new HashMap<>()).put((YearMonth) row[1], (Double) row[2]);
        }
        return hours;
    }

    public Map<Long, List<LevelReading>> levels(Collection<Long> wellIds, LocalDate asOf) {
        String hql = "from LevelReading l where holds(:ids, l.well.id) and l.date <= :asOf order by l.date, l.newPump";
        return query(hql, LevelReading.class, wellIds, asOf).getResultList().stream()
                .collect(groupingBy(level -> level.well.id));
    }

    public Map<Long, List<WellEvent>> regenerations(Collection<Long> wellIds, LocalDate asOf) {
        String hql =
                "from WellEvent e where holds(:ids, e.well.id) and e.date <= :asOf and e.kind = :kind order by e.date";
        return query(hql, WellEvent.class, wellIds, asOf)
                .setParameter("kind", EventKind.REGENERATION)
                .getResultList()
                .stream()
                .collect(groupingBy(event -> event.well.id));
    }

    public Map<Long, List<Instrument>> instruments(Collection<Long> wellIds) {
        return Instrument.<Instrument>list("holds(?1, well.id)", IdSet.of(wellIds)).stream()
                .collect(groupingBy(instrument -> instrument.well.id));
    }

    /** By intake id, those that its wells' cards give. */
    public Map<Long, List<Double>> networkPressures(Collection<Long> intakeIds) {
        String hql =
                "select intake.id, networkPressureMpa from Well where holds(:ids, intake.id) and networkPressureMpa is not null";
        return entities
                .createQuery(hql, Object[].class)
                .setParameter("ids", IdSet.of(intakeIds))
                .getResultList()
                .stream()
                .collect(groupingBy(
                        row -> (Long) row[0], Collectors.mapping(row -> (Double) row[1], Collectors.toList())));
    }

    /** By pump id. A repair counts wherever it was noted, so that a well's figures are the same for every user. */
    public Map<Long, PumpPast> pastsOf(List<Pump> pumps, LocalDate asOf, WearRules rules) {
        return IntakeLimit.lifted(() -> readPasts(pumps, asOf, rules));
    }

    private Map<Long, PumpPast> readPasts(List<Pump> pumps, LocalDate asOf, WearRules rules) {
        List<Long> ids = pumps.stream().map(pump -> pump.id).distinct().toList();
        Map<Long, @Nullable Baseline> ofModels = new HashMap<>();
        entities.createQuery(
                        "from PumpModel m left join fetch m.points where m.id in (select model.id from Pump where holds(:ids, id))",
                        PumpModel.class)
                .setParameter("ids", IdSet.of(ids))
                .getResultList()
                .forEach(model -> ofModels.put(model.id, Baselines.ofModel(model, rules)));
        String hql =
                "from BenchTest t left join fetch t.points where holds(:ids, t.pump.id) and t.date <= :asOf order by t.date";
        Map<Long, List<BenchTest>> tests = query(hql, BenchTest.class, ids, asOf).getResultList().stream()
                .collect(groupingBy(test -> test.pump.id));
        Map<Long, List<LocalDate>> repairs = new HashMap<>();
        repairs(ids, asOf)
                .forEach(row -> repairs.computeIfAbsent((Long) row[0], id -> new ArrayList<>())
                        .add(((WellEvent) row[1]).date));
        Map<Long, PumpPast> pasts = new HashMap<>();
        for (Pump pump : pumps) {
            pasts.computeIfAbsent(
                    pump.id,
                    id -> new PumpPast(
                            pump,
                            ofModels.get(pump.model.id),
                            tests.getOrDefault(id, List.of()).stream()
                                    .map(test -> BenchPoints.of(test, rules.plausibility()))
                                    .toList(),
                            repairs.getOrDefault(id, List.of())));
        }
        return pasts;
    }

    /** Its failures and repairs, in order of date. */
    public List<WellEvent> eventsOf(Pump pump, LocalDate asOf) {
        String hql = "select e from WellEvent e join fetch e.well w join fetch w.intake " + OF_PUMPS
                + " and e.kind <> :kind order by e.date";
        List<WellEvent> events = query(hql, WellEvent.class, List.of(pump.id), asOf)
                .setParameter("kind", EventKind.REGENERATION)
                .getResultList();
        return certain(events, event -> event);
    }

    /** Pump id and event. */
    private List<Object[]> repairs(Collection<Long> pumpIds, LocalDate asOf) {
        String hql = "select coalesce(e.pump.id, i.pump.id), e from WellEvent e " + OF_PUMPS
                + " and e.kind = :kind order by e.date";
        List<Object[]> rows = query(hql, Object[].class, pumpIds, asOf)
                .setParameter("kind", EventKind.REPAIR)
                .getResultList();
        return certain(rows, row -> (WellEvent) row[1]);
    }

    /** A repair that may be of either of two pumps is of neither until it names one. */
    private static <T> List<T> certain(List<T> rows, Function<T, WellEvent> event) {
        Placements placements = Placements.of(
                rows.stream().map(event).filter(WellEvent::isUnnamedRepair).map(each -> each.well));
        return rows.stream()
                .filter(row -> placements.possiblePumpsOf(event.apply(row)).isEmpty())
                .toList();
    }

    private <T> TypedQuery<T> query(String hql, Class<T> type, Collection<Long> ids, Object asOf) {
        return entities.createQuery(hql, type)
                .setParameter("ids", IdSet.of(ids))
                .setParameter("asOf", asOf);
    }
}
