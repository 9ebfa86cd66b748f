package napor.planning.plan;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.catalogue.Designation;
import napor.calc.failures.ChangeJournal;
import napor.calc.failures.PumpLife;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.FleetWells;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.WellQuery;
import napor.planning.choice.ChoiceSettings;
import napor.planning.choice.Decisions;
import napor.registry.PumpModel;
import napor.settings.SettingValues;
import napor.web.list.NaturalOrder;

/** Works out a year's electricity, failures and spares. */
@Singleton
class YearBudgets {

    /** The spares cover the supplier's lead time nine times in ten. */
    private static final double COVERED = 0.9;

    private record Bill(int wells, double kwh, double cost) {}

    private final FleetWells fleet;
    private final FleetLives lives;
    private final Decisions decisions;

    YearBudgets(FleetWells fleet, FleetLives lives, Decisions decisions) {
        this.fleet = fleet;
        this.lives = lives;
        this.decisions = decisions;
    }

    /** Failures are counted for twelve months from the year's start, or from the day if the year has begun. */
    YearBudget of(int year, LocalDate asOf, WellQuery query, SummaryList summaries, SettingValues settings) {
        LocalDate start = Collections.max(List.of(asOf, LocalDate.of(year, 1, 1)));
        Map<Long, FleetWell> wells = fleet.list(query).stream().collect(Collectors.toMap(FleetWell::id, well -> well));
        Bill bill = summaries
                .select(
                        "count(s.kwh_per_year), sum(s.kwh_per_year), sum(s.bill_per_year)",
                        "",
                        row -> new Bill(row.getInt(1), row.getDouble(2), row.getDouble(3)))
                .get(0);
        FleetLives.Lives fitted = lives.on(asOf, settings);
        PumpLife life = fitted.life();
        List<FleetLives.InWell> pumps = fitted.pumps().stream()
                .filter(pump -> wells.containsKey(pump.wellId()))
                .toList();
        Function<FleetLives.InWell, PumpLife.AtWork> aged = pump -> new PumpLife.AtWork(
                pump.since() == null ? null : ChangeJournal.yearsBetween(pump.since(), start), pump.groups());

        List<YearBudget.Risk> risks = pumps.stream()
                .map(pump -> new YearBudget.Risk(
                        Objects.requireNonNull(wells.get(pump.wellId())),
                        pump.model().name,
                        aged.apply(pump).ageYears(),
                        life.chance(aged.apply(pump), 1)))
                .sorted(Comparator.comparingDouble(risk -> -risk.chance()))
                .toList();
        double reserve = pumps.stream()
                .mapToDouble(pump -> life.failures(List.of(aged.apply(pump)), 1).mean()
                        * ChoiceSettings.changeCost(pump.model(), settings))
                .sum();

        Map<String, Long> inStore = decisions.freeSpares(asOf, settings).stream()
                .collect(Collectors.groupingBy(spare -> sizeOf(spare.model()), Collectors.counting()));
        double leadYears = settings.of(ChoiceSettings.LEAD_DAYS) / 365;
        List<YearBudget.Stock> spares =
                pumps.stream().collect(Collectors.groupingBy(pump -> sizeOf(pump.model()))).entrySet().stream()
                        .map(size -> new YearBudget.Stock(
                                size.getKey(),
                                Collections.max(
                                                size.getValue(),
                                                Comparator.comparingDouble(pump -> pump.model().ratedHeadM))
                                        .model()
                                        .name,
                                size.getValue().size(),
                                life.failures(size.getValue().stream().map(aged).toList(), leadYears)
                                        .atMost(COVERED),
                                inStore.getOrDefault(size.getKey(), 0L).intValue()))
                        .filter(stock -> stock.toHold() + stock.inStore() > 0)
                        .sorted(Comparator.comparing(YearBudget.Stock::size, NaturalOrder.OF_TEXT))
                        .toList();

        return new YearBudget(
                year,
                bill.wells() == 0 ? null : bill.kwh(),
                bill.wells() == 0 ? null : bill.cost(),
                bill.wells(),
                wells.size(),
                life.failures(pumps.stream().map(aged).toList(), 1),
                Math.rint(reserve),
                risks,
                spares,
                fitted.failures(),
                life.medianLifeYears());
    }

    /** «ЭЦВ 8-25» of «ЭЦВ 8-25-100». A model with no designation is a size of its own. */
    private static String sizeOf(PumpModel model) {
        return Designation.in(model.name)
                .map(named -> named.name().replaceFirst("-[^-]*$", ""))
                .orElse(model.name);
    }
}
