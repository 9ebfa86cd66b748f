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
import napor.papers.Paper;
import napor.planning.choice.ChoiceSettings;
import napor.planning.jobs.Remedy;
import napor.planning.visits.Visit;
import napor.web.Address;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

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
                plan.items().stream().anyMatch(slot -> isEstimated(slot.work())) ? "≈\u00a0" : "");
    }

    public Message budget() {
        Double budget = plan.budget();
        return budget == null
                ? Message.of("plan.unlimited")
                : Message.of("plan.ofBudget", budget, plan.currency(), budget - plan.totalCost(), plan.fullCost());
    }

    public @Nullable YearView year() {
        return plan.year() == null ? null : new YearView(plan, plan.year(), cells);
    }

    /** By month, narrow enough for paper, with its totals. What to check first is given by its numbers in {@link #checks}. */
    public Table brief() {
        List<Message> checks = checks();
        Table works = new Table(columns(), shown().stream().map(this::row).toList())
                .only(0, 3, 4, 5, 6, 7, 8)
                .withColumn(
                        1,
                        text("wear.well"),
                        row -> wellOf(
                                shown().get(row).work().well(),
                                shown().get(row).work().well().label()))
                .withColumn(
                        8,
                        text("decision.checkFirst"),
                        row -> Cell.of(shown().get(row).work().need().checkFirst().stream()
                                        .map(check -> checks.indexOf(Visit.onRound(check)) + 1)
                                        .sorted()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", "))
                                + " "));
        Cell none = Cell.of(" ");
        boolean estimated = plan.items().stream().anyMatch(slot -> isEstimated(slot.work()));
        List<Cell> totals = List.of(
                cells.of("plan.total").inBadge("neutral"),
                none,
                none,
                none,
                cells.number(plan.totalCost(), 0),
                cells.amount(new Figure(plan.savingKwhPerYear(), 0, estimated)),
                cells.amount(new Figure(plan.savingPerYear(), 0, estimated)),
                none,
                none);
        return new Table(
                works.columns(),
                plan.items().isEmpty()
                        ? List.of()
                        : Stream.concat(works.rows().stream(), Stream.of(totals))
                                .toList());
    }

    /** Most wells need the same checks, so each is said once. */
    public List<Message> checks() {
        return shown().stream()
                .flatMap(slot -> slot.work().need().checkFirst().stream())
                .map(Visit::onRound)
                .distinct()
                .toList();
    }

    /** Every column, for the spreadsheet. */
    public Table whole() {
        return new Table(columns(), plan.items().stream().map(this::row).toList());
    }

    Paper paper(Message scope, boolean asSpreadsheet) {
        YearView year = year();
        Paper paper = Paper.of(Message.of("plan.title"), plan.asOf(), Paper.Editable.XLSX)
                .under(scope)
                .priced()
                .hint(caveats())
                .conclusion(List.of(summary(), budget()));
        if (asSpreadsheet) {
            paper.table(Message.of("plan.menu"), whole());
        }
        if (year != null) {
            paper.table(year.heading(), year.totals()).table(Message.of("year.months"), year.months());
        }
        if (!asSpreadsheet) {
            paper.table(Message.of("plan.menu"), brief()).numbered(Message.of("decision.checkFirst"), checks());
        }
        paper.text(Message.of("plan.h.warnings"), warnings());
        if (year != null) {
            paper.table(Message.of("year.spares"), year.spares())
                    .table(
                            Message.of("year.risks"),
                            asSpreadsheet ? year.risks(Integer.MAX_VALUE) : year.greatestRisks())
                    .hint(year.method());
        }
        paper.hint(terms());
        return asSpreadsheet || plan.items().isEmpty()
                ? paper
                : paper.newPage().table(Message.of("plan.h.reasons"), reasons());
    }

    private List<Table.Column> columns() {
        return List.of(
                text("job.month"),
                text("field.intake"),
                text("field.well"),
                text("plan.col.action"),
                text("plan.col.priority"),
                numeric("choice.col.cost", plan.currency()),
                numeric("energy.col.savingKwh"),
                numeric("plan.col.saving", plan.currency()),
                numeric("choice.col.payback"),
                numeric("plan.col.shortfall"),
                text("plan.col.reason"),
                text("decision.checkFirst"),
                text("plan.budget", plan.currency()));
    }

    public Table reasons() {
        return new Table(
                List.of(text("wear.well"), text("plan.col.reason")),
                shown().stream()
                        .map(slot -> List.of(
                                Cell.of(slot.work().well().label()),
                                cells.of(slot.work().need().reason())))
                        .toList());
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
                        work.need().job() == null ? "plan.unfunded" : "plan.unfundedJob",
                        work.well().label(),
                        work.remedy().name(),
                        work.cost(),
                        plan.currency())));
        plan.withoutRemedy().forEach(need -> warnings.add(need.whyNoRemedy()));
        warnings.addAll(plan.departures());
        Map<String, Double> shortfalls = new LinkedHashMap<>();
        plan.items().stream()
                .filter(slot -> slot.shortfallM3h() > 0)
                .forEach(slot -> shortfalls.merge(slot.work().well().intake(), slot.shortfallM3h(), Math::max));
        shortfalls.forEach((intake, m3h) -> warnings.add(Message.of("plan.shortfall", intake, m3h)));
        if (plan.later() > 0) {
            warnings.add(Message.of("plan.later", plan.later()));
        }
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
        Remedy remedy = work.remedy();
        WellNeed.OpenJob job = work.need().job();
        return List.of(
                Cell.of(cells.texts().month(plan.monthOf(slot)), plan.monthOf(slot)),
                Cell.of(well.intake()),
                wellOf(well, well.number()),
                cells.of(remedy.name()),
                job != null
                        ? cells.named(job.status()).inBadge(job.status().tone()).linkedTo("/jobs/" + job.id())
                        : work.need().mustAct() ? cells.of("plan.must").inBadge("bad") : cells.of("plan.forSaving"),
                cells.number(work.cost(), 0),
                cells.amountWithError(remedy.savingKwhPerYear()),
                cells.amount(
                        remedy.savingPerYear() == null ? null : new Figure(work.savingPerYear(), 0, isEstimated(work))),
                remedy.savingPerYear() != null && remedy.paybackYears() == null
                        ? cells.of("choice.noSaving")
                        : cells.number(remedy.paybackYears(), 1),
                cells.number(Math.rint(slot.shortfallM3h()), 0),
                cells.of(work.need().reason()),
                Cell.of(work.need().checkFirst().stream().map(cells.texts()::of).collect(Collectors.joining(" "))),
                plan.budget() == null ? cells.of("plan.noLimit") : cells.number(plan.budget(), 0));
    }

    private Cell wellOf(FleetWell well, String words) {
        return Cell.of(words)
                .linkedTo(Address.of("/wells/" + well.id() + "/replacements")
                        .with("asOf", plan.asOf())
                        .toString());
    }

    private static boolean isEstimated(Work work) {
        Figure saving = work.remedy().savingKwhPerYear();
        return saving != null && saving.estimated();
    }
}
