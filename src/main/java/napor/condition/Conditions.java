package napor.condition;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.duty.NetworkPressure;
import napor.calc.logs.DaySummary;
import napor.calc.wear.Baseline;
import napor.calc.wear.ExpectedWear;
import napor.calc.wear.Measurement;
import napor.calc.wear.PaperLaw;
import napor.calc.wear.Prognosis;
import napor.condition.state.MainsPressures;
import napor.condition.state.WellRecords;
import napor.condition.state.WellState;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.StoredReadings;
import napor.condition.wear.WearRecords;
import napor.condition.wear.WellWear;
import napor.measurements.Instrument;
import napor.measurements.LevelReading;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.telemetry.Logs;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The one loader of wells: their wear, their state and their forecast on a day. */
@Singleton
public class Conditions {
    private final WearRecords wear;
    private final StoredReadings readings;
    private final Logs logs;
    private final Forecaster forecaster;
    private final Instance<MainsPressures> mains;

    Conditions(
            WearRecords wear,
            StoredReadings readings,
            Logs logs,
            Forecaster forecaster,
            Instance<MainsPressures> mains) {
        this.wear = wear;
        this.readings = readings;
        this.logs = logs;
        this.forecaster = forecaster;
        this.mains = mains;
    }

    /** The well of an address; 404 if there is none. */
    public static Well well(long id) {
        return Well.<Well>find("from Well w join fetch w.intake where w.id = ?1", id)
                .singleResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** Every well with its intake, in natural order. */
    public static List<Well> allWells() {
        return Well.list("from Well w join fetch w.intake i order by i.name, w.number");
    }

    public WellCondition of(Well well, LocalDate asOf) {
        return of(List.of(well), asOf).get(0);
    }

    /** In the order given, and in a fixed number of queries, with more for each intake whose mains must be solved. */
    public List<WellCondition> of(List<Well> wells, LocalDate asOf) {
        List<WellCondition> alone = withoutMains(wells, asOf);
        List<Well> lacking = alone.stream()
                .filter(condition -> condition.state().lacksNetworkPressure())
                .map(WellCondition::well)
                .toList();
        Map<Long, NetworkPressure> ofMains =
                lacking.isEmpty() ? Map.of() : mains.get().of(lacking, asOf);
        return alone.stream()
                .map(condition -> ofMains.containsKey(condition.well().id)
                        ? WellCondition.of(
                                new WellState(
                                        condition.wear(),
                                        condition.state().records(),
                                        ofMains.get(condition.well().id)),
                                condition.prognosis())
                        : condition)
                .toList();
    }

    /** For the model of the mains, from which {@link #of} takes a network's pressure. */
    public List<WellCondition> withoutMains(List<Well> wells, LocalDate asOf) {
        if (wells.isEmpty()) {
            return List.of();
        }
        List<WellWear> measured = wear.of(wells, asOf);
        List<InstallationWear> wanted = measured.stream()
                .map(WellWear::current)
                .filter(Objects::nonNull)
                .filter(current -> current.law() != null)
                .toList();
        Map<Long, ExpectedWear> expected = wanted.isEmpty() ? Map.of() : forecaster.expected(wanted, asOf);
        Function<Well, WellRecords> records = recordsOf(wells, asOf);
        return measured.stream()
                .map(each -> WellCondition.of(
                        new WellState(each, records.apply(each.well()), null), prognosis(each, expected)))
                .toList();
    }

    private Function<Well, WellRecords> recordsOf(List<Well> wells, LocalDate asOf) {
        List<Long> ids = wells.stream().map(well -> well.id).toList();
        Map<Long, List<LevelReading>> rounds = readings.levels(ids, asOf);
        Map<Long, List<WellEvent>> regenerations = readings.regenerations(ids, asOf);
        Map<Long, List<Instrument>> instruments = readings.instruments(ids);
        Map<Long, List<DaySummary>> recent = logs.lastDays(ids, asOf, WellRecords.RECENT_DAYS);
        Map<Long, List<Double>> pressures = readings.networkPressures(
                wells.stream().map(well -> well.intake.id).distinct().toList());
        return well -> new WellRecords(
                rounds.getOrDefault(well.id, List.of()),
                regenerations.getOrDefault(well.id, List.of()).stream()
                        .map(event -> event.date)
                        .toList(),
                instruments.getOrDefault(well.id, List.of()),
                recent.getOrDefault(well.id, List.of()),
                pressures.getOrDefault(well.intake.id, List.of()));
    }

    private static @Nullable Prognosis prognosis(WellWear wear, Map<Long, ExpectedWear> expected) {
        InstallationWear current = wear.current();
        if (current == null) {
            return null;
        }
        Baseline baseline = current.baseline();
        Measurement last = current.history().last();
        PaperLaw law = current.law();
        if (baseline == null || last == null || law == null) {
            return null;
        }
        return new Prognosis(
                baseline,
                last,
                law,
                expected.get(current.installation().id),
                wear.asOf(),
                wear.running().between(last.date(), wear.asOf()),
                wear.running().useBefore(wear.asOf()));
    }
}
