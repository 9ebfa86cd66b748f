package napor.planning.plan;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.economics.WorkSchedule;
import napor.condition.fleet.FleetWell;
import napor.energy.EnergySettings;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * What a budget buys over a fleet, month by month.
 *
 * @param budget null asks for all that is needed or pays
 * @param departures where and why the plan differs from the wells' own decisions
 * @param unfunded wells that must be acted on and that the budget does not reach, with their cheapest remedies
 * @param withoutRemedy wells that must be acted on, and for which nothing on offer would serve
 * @param unjudged wells in service with too few readings to plan for
 * @param fullCost of the plan with no limit of budget
 * @param year null unless the plan is of one year
 * @param later how many works fall after that year
 */
public record Plan(
        LocalDate asOf,
        @Nullable Double budget,
        SettingValues settings,
        List<WorkSchedule.Slot<Work>> items,
        List<Message> departures,
        List<Work> unfunded,
        List<WellNeed> withoutRemedy,
        List<FleetWell> unjudged,
        boolean anyJudged,
        double totalCost,
        double fullCost,
        boolean provenBest,
        @Nullable YearBudget year,
        int later) {

    public YearMonth monthOf(WorkSchedule.Slot<Work> slot) {
        return YearMonth.from(asOf).plusMonths(slot.month());
    }

    public double savingKwhPerYear() {
        return items.stream()
                .mapToDouble(slot -> Optional.ofNullable(slot.work().remedy().savingKwhPerYear())
                        .map(Figure::value)
                        .orElse(0.0))
                .sum();
    }

    /** The money that the work saves before its year ends, each from the month after its own. */
    public double savingInYear() {
        return items.stream()
                .mapToDouble(slot ->
                        slot.work().savingPerYear() * (12 - monthOf(slot).getMonthValue()) / 12)
                .sum();
    }

    public double savingPerYear() {
        return items.stream().mapToDouble(slot -> slot.work().savingPerYear()).sum();
    }

    public String currency() {
        return settings.of(EnergySettings.CURRENCY);
    }
}
