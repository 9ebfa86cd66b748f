package napor.planning.plan;

import static napor.condition.view.Cells.numeric;
import static napor.condition.view.Cells.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.economics.WorkSchedule;
import napor.condition.fleet.FleetWell;
import napor.condition.view.Cells;
import napor.energy.EnergySettings;
import napor.planning.choice.ChoiceSettings;
import napor.web.Address;
import napor.web.list.Cell;
import napor.web.list.Table;

/** The plan as its page, its document and its spreadsheet show it. */
public record PlanView(Plan plan, Cells cells, int mostWorks) {

    /** The wells left out are named up to this many, and counted beyond. */
    private static final int MOST_NAMED = 20;

    /** On the page, more would push the plan itself out of sight. */
    private static final int WARNINGS_UNFOLDED = 6;

    private static final int YEAR_MONTHS = 12;

    PlanView(Plan plan, Cells cells) {
        this(plan, cells, Integer.MAX_VALUE);
    }

    /** Whether the table and the reasons are of the first works only. */
    public boolean isCut() {
        return plan.items().size() > mostWorks;
    }

    private List<WorkSchedule.Slot<Work>> shown() {
        return plan.items().subList(0, Math.min(mostWorks, plan.items().size()));
    }

    public Message summary() {
        if (!plan.anyJudged()) {
            return Message.of("plan.noData");
        } else if (plan.items().isEmpty()) {
            return Message.of(plan.fullCost() > 0 ? "plan.tooSmall" : "plan.nothing", plan.fullCost(), plan.currency());
        }
        return Message.of(
                "plan.summary",
                plan.items().size(),
                plan.totalCost(),
                plan.currency(),
                plan.savingKwhPerYear(),
                plan.savingPerYear(),
                plan.savingKwhPerYear() * plan.settings().of(EnergySettings.CO2) / 1000,
                plan.items().stream()
                                .anyMatch(slot ->
                                        slot.work().remedy().savingKwhPerYear().estimated())
                        ? "≈\u00a0"
                        : "");
    }

    public Message budget() {
        Double budget = plan.budget();
        return budget == null
                ? Message.of("plan.unlimited")
                : Message.of("plan.ofBudget", budget, plan.currency(), budget - plan.totalCost(), plan.fullCost());
    }

    /** By month, narrow enough for paper: the shortfalls and reasons follow it as text. */
    public Table brief() {
        List<Table.Column> columns =
                new ArrayList<>(columns().subList(0, columns().size() - 3));
        columns.remove(1);
        columns.add(numeric("plan.col.payback"));
        List<List<Cell>> rows = new ArrayList<>();
        for (WorkSchedule.Slot<Work> slot : shown()) {
            List<Cell> row = new ArrayList<>(row(slot).subList(0, columns.size() + 1));
            row.remove(1);
            row.set(1, new Cell(slot.work().well().label(), null, row.get(1).href(), ""));
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** Every column, for the spreadsheet. */
    public Table whole() {
        return new Table(columns(), plan.items().stream().map(this::row).toList());
    }

    private List<Table.Column> columns() {
        return List.of(
                text("abstraction.month"),
                text("field.intake"),
                text("field.well"),
                text("plan.col.action"),
                text("plan.col.priority"),
                numeric("choice.col.cost", plan.currency()),
                numeric("energy.col.savingKwh"),
                numeric("plan.col.saving", plan.currency()),
                numeric("choice.col.payback"),
                numeric("plan.col.shortfall"),
                text("plan.col.reason"));
    }

    public List<Message> reasons() {
        return shown().stream()
                .map(slot -> Message.of(
                        "plan.ofWell",
                        slot.work().well().label(),
                        reasonOf(slot.work().need())))
                .toList();
    }

    /** With what must be checked first. */
    private Message reasonOf(WellNeed need) {
        return Message.verbatim(Stream.concat(Stream.of(need.reason()), need.checkFirst().stream())
                .map(cells.texts()::of)
                .collect(Collectors.joining(" ")));
    }

    /** What the plan does not solve. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        List<WorkSchedule.Slot<Work>> late = plan.items().stream()
                .filter(slot -> slot.work().need().mustAct() && slot.month() >= YEAR_MONTHS)
                .toList();
        if (!late.isEmpty()) {
            warnings.add(Message.of(
                    "plan.late",
                    late.size(),
                    plan.monthOf(late.get(late.size() - 1)),
                    plan.settings().of(ChoiceSettings.JOBS_PER_MONTH)));
        }
        plan.unfunded()
                .forEach(work -> warnings.add(Message.of(
                        "plan.unfunded", work.well().label(), work.remedy().name(), work.cost(), plan.currency())));
        plan.withoutRemedy().forEach(need -> warnings.add(need.whyNoRemedy()));
        warnings.addAll(plan.departures());
        Map<String, Double> shortfalls = new LinkedHashMap<>();
        plan.items().stream()
                .filter(slot -> slot.shortfallM3h() > 0)
                .forEach(slot -> shortfalls.merge(slot.work().well().intake(), slot.shortfallM3h(), Math::max));
        shortfalls.forEach((intake, m3h) -> warnings.add(Message.of("plan.shortfall", intake, m3h)));
        if (!plan.provenBest()) {
            warnings.add(Message.of("plan.notProven"));
        }
        return warnings;
    }

    public List<Message> firstWarnings() {
        return warnings().stream().limit(WARNINGS_UNFOLDED).toList();
    }

    public List<Message> foldedWarnings() {
        return warnings().stream().skip(WARNINGS_UNFOLDED).toList();
    }

    public List<Message> terms() {
        List<Message> terms = new ArrayList<>();
        if (!plan.unjudged().isEmpty()) {
            List<String> names = plan.unjudged().stream()
                    .limit(MOST_NAMED)
                    .map(FleetWell::label)
                    .toList();
            terms.add(Message.of(
                    names.size() < plan.unjudged().size() ? "plan.unjudgedMany" : "plan.unjudged",
                    plan.unjudged().size(),
                    String.join("; ", names)));
        }
        terms.add(Message.of("plan.method", plan.settings().of(ChoiceSettings.JOBS_PER_MONTH)));
        terms.addAll(ChoiceSettings.stated(plan.settings()));
        return terms;
    }

    public List<Message> caveats() {
        return plan.items().stream()
                .flatMap(slot -> slot.work().need().caveats().stream())
                .distinct()
                .toList();
    }

    private List<Cell> row(WorkSchedule.Slot<Work> slot) {
        Work work = slot.work();
        FleetWell well = work.well();
        boolean estimated = work.remedy().savingKwhPerYear().estimated();
        Double payback = work.remedy().paybackYears();
        return List.of(
                Cell.of(cells.texts().month(plan.monthOf(slot)), plan.monthOf(slot)),
                Cell.of(well.intake()),
                Cell.of(well.number())
                        .linkedTo(Address.of("/wells/" + well.id() + "/replacements")
                                .with("asOf", plan.asOf())
                                .toString()),
                cells.of(work.remedy().name()),
                work.need().mustAct() ? cells.of("plan.must").inBadge("bad") : cells.of("plan.forSaving"),
                cells.number(work.cost(), 0),
                cells.amountWithError(work.remedy().savingKwhPerYear()),
                cells.amount(new Figure(work.savingPerYear(), 0, estimated)),
                payback == null ? cells.of("choice.noSaving") : cells.number(Math.rint(10 * payback) / 10, 1),
                cells.number(Math.rint(slot.shortfallM3h()), 0),
                cells.of(reasonOf(work.need())));
    }
}
