package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Service;
import napor.calc.duty.RequiredHead;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pressure;
import napor.condition.view.Cells;
import napor.web.Address;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/**
 * A well's replacement tab.
 *
 * @param single the candidate that the address asks to see alone on the overlay
 */
public record ChoiceView(
        WellChoice choice,
        Decision decision,
        List<Candidate> smallerPumps,
        List<Candidate> rejectedPumps,
        @Nullable Candidate single,
        Address here,
        Cells cells,
        boolean mayDecide) {
    static ChoiceView of(WellChoice choice, Decision decision, Visitor visitor) {
        Address here = visitor.address();
        List<Candidate> smaller = choice.smaller();
        List<Candidate> rejected = choice.rejected();
        Long key = Typed.whole("show", here.parameter("show"), 1, Long.MAX_VALUE);
        Candidate single = Stream.of(choice.suited(), smaller, rejected)
                .flatMap(List::stream)
                .filter(candidate -> key != null && candidate.offer().key() == key)
                .findFirst()
                .orElse(null);
        return new ChoiceView(
                choice, decision, smaller, rejected, single, here, new Cells(visitor.texts()), visitor.mayEdit());
    }

    public Message basis() {
        Service service = choice.demand().service();
        return Message.of(
                choice.energy().assessment().flowAssumed() ? "choice.basis.noFlow" : "choice.basis",
                choice.energy().source().name(),
                service.flowM3h(),
                service.specificEnergyKwhM3().value(),
                service.volumeM3PerYear().value());
    }

    public Chart overlay() {
        return new ChoiceCharts(choice).overlay(single);
    }

    public Chart earnings() {
        return new ChoiceCharts(choice).earnings();
    }

    public String showingBest() {
        return here.with("show", null) + "#overlay";
    }

    public Table suited() {
        return withChoice(
                tables().candidates(choice.suited(), this::showing),
                choice.suited().stream().map(each -> Pick.of(each.offer())).toList());
    }

    public Table smaller() {
        return withChoice(
                tables().candidates(smallerPumps, this::showing),
                smallerPumps.stream().map(each -> Pick.of(each.offer())).toList());
    }

    public Table options() {
        return withChoice(
                tables().options(),
                choice.proposals().open().stream().map(Pick::of).toList());
    }

    /** Where to take the pump that is shown alone; null if none is, or the visitor may not. */
    public @Nullable String takingSingle() {
        return single == null || !mayDecide ? null : taking(Pick.of(single.offer()));
    }

    public Table rejected() {
        return tables().rejected(rejectedPumps, this::showing);
    }

    public ChoiceTables tables() {
        return new ChoiceTables(choice, decision, cells);
    }

    public double longestDayHours() {
        return choice.demand().limits().longestDayHours();
    }

    /** The formulas with this well's numbers, for the best candidate, and the settings. */
    public List<Message> workings() {
        Demand demand = choice.demand();
        RequiredHead required = demand.service().required();
        HeadTerms terms = required.geometry()
                .terms(
                        demand.flowM3h(),
                        new Pressure(required.pressureMpa().median()),
                        required.inflow().levelM(demand.flowM3h()));
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of(
                "choice.how.head",
                required.inflow().staticLevelM(),
                required.inflow().drawdownM(demand.flowM3h()),
                terms.gaugeHeightM(),
                terms.pressureM(),
                terms.riserM() + terms.velocityM() + terms.meterM(),
                terms.totalM()));
        if (!choice.suited().isEmpty()) {
            Candidate best = choice.suited().get(0);
            Candidate.Worth worth = best.accepted();
            lines.add(Message.of(
                    "choice.how.saving",
                    best.offer().name(),
                    demand.service().specificEnergyKwhM3().value(),
                    worth.operation().specificEnergyKwhM3(),
                    demand.service().volumeM3PerYear().value(),
                    worth.savingKwhPerYear().value()));
            lines.add(Message.of(
                    "choice.how.yearly",
                    worth.operation().billPerYear(),
                    worth.yearlyCost() - worth.operation().billPerYear(),
                    worth.yearlyCost(),
                    choice.energy().currency()));
        }
        lines.add(Message.of(
                "choice.how.npv",
                choice.proposals()
                        .of(Action.KEEP)
                        .map(keep -> keep.investment().monthsLeft())
                        .orElse(0)));
        return lines;
    }

    public List<Message> terms() {
        return ChoiceSettings.stated(choice.energy().condition().settings());
    }

    /** With a link in each row, beside its name so that a phone shows it. */
    private Table withChoice(Table table, List<Pick> picks) {
        return mayDecide
                ? table.withColumn(
                        1,
                        Cells.text("job.decision"),
                        row -> cells.of("job.take").linkedTo(taking(picks.get(row))))
                : table;
    }

    private String taking(Pick pick) {
        return pick.at(AdviceScope.in(here).at("/wells/" + choice.well().id + "/decision"))
                .toString();
    }

    private @Nullable String showing(Candidate candidate) {
        return candidate.fit() == null
                ? null
                : here.with("show", candidate.offer().key()) + "#overlay";
    }
}
