package napor.planning.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.energy.MakersRange;
import napor.calc.energy.Position;
import napor.calc.wear.Verdict;
import napor.checks.WellChecks;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.EnergySettings;
import napor.energy.WellEnergy;
import napor.planning.WellVerdict;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * What to install in a well, and whether to: the one result behind its tab, its JSON, its recommendation and the plan.
 *
 * @param suited best first
 * @param smaller under the required flow, but able to deliver the daily volume; best first
 */
public record WellChoice(
        WellVerdict verdict,
        Diagnosis diagnosis,
        Demand demand,
        Alternatives alternatives,
        List<Candidate> suited,
        List<Candidate> smaller,
        List<Candidate> rejected,
        Proposals proposals,
        Advice advice) {

    /** The plan weighs this many of the best candidates, and the cheapest. */
    private static final int CANDIDATES_IN_PLAN = 2;

    static WellChoice of(
            WellVerdict verdict, Diagnosis diagnosis, Demand demand, List<OnOffer> offers, WellChecks checks) {
        Alternatives alternatives = demand.alternatives();
        Trial trial = new Trial(demand, alternatives);
        Map<Fit.Standing, List<Candidate>> tried = offers.stream()
                .map(offer -> trial.of(offer, checks))
                .collect(Collectors.groupingBy(Candidate::standing));
        List<Candidate> suited = sorted(tried.get(Fit.Standing.SUITS), Candidate.bestFirst());
        Proposals proposals =
                demand.energy().isCurrent() ? Proposals.of(demand, alternatives, suited, diagnosis) : Proposals.NONE;
        return new WellChoice(
                verdict,
                diagnosis,
                demand,
                alternatives,
                suited,
                sorted(tried.get(Fit.Standing.SMALLER), Candidate.bestFirst()),
                sorted(tried.get(Fit.Standing.REJECTED), Candidate.nearestFirst(demand.flowM3h())),
                proposals,
                Advice.of(demand, verdict.verdict(), diagnosis, proposals));
    }

    public WellEnergy energy() {
        return demand.energy();
    }

    public Well well() {
        return verdict.well();
    }

    /** Whether the well cannot wait for an action to pay: its pump is past a limit, or it has lost too much yield. */
    public boolean mustAct() {
        Position position = energy().assessment().position();
        boolean inadmissible = position != null
                && energy().evidence().log() != null
                && position.rangeKept() == MakersRange.Kept.BROKEN;
        boolean pumpMust = verdict.verdict() == Verdict.REPLACE || inadmissible;
        return advice.need() == Advice.Need.WELL
                ? pumpMust || diagnosis.needsRegeneration()
                : advice.need() == Advice.Need.PUMP && pumpMust;
    }

    /** The actions that answer the well's need. Of pumps, best first: every spare, the best new ones and the cheapest. */
    public List<Proposal> remedies() {
        if (advice.need() == Advice.Need.NOTHING) {
            return List.of();
        }
        List<Candidate> bought = shortlist(
                suited.stream()
                        .filter(candidate -> candidate.offer().spare() == null)
                        .toList(),
                candidate -> candidate.accepted().cost());
        Stream<Candidate> pumps =
                suited.stream().filter(candidate -> candidate.offer().spare() != null || bought.contains(candidate));
        return Stream.concat(
                        proposals.open().stream().filter(proposal -> proposal.action() != Action.REPLACE),
                        pumps.map(candidate -> Proposal.replacing(candidate, alternatives)))
                .filter(proposal -> Advice.serves(advice.need(), proposal, energy()))
                .toList();
    }

    /** Of pumps that are given best first, those that a plan weighs. */
    public static <T> List<T> shortlist(List<T> pumps, ToDoubleFunction<T> cost) {
        return Stream.concat(
                        pumps.stream().limit(CANDIDATES_IN_PLAN),
                        pumps.stream()
                                .min(Comparator.comparingDouble(cost))
                                .filter(cheapest -> pumps.indexOf(cheapest) >= CANDIDATES_IN_PLAN)
                                .stream())
                .toList();
    }

    /** Whether an action's energy and money are estimates. */
    public boolean isEstimated(Proposal proposal) {
        return proposal.isEstimated(energy());
    }

    /** What to know before spending, and what was assumed. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(
                diagnosis.isNotThePump() && advice.need() != Advice.Need.WELL
                        ? diagnosis.advice()
                        : diagnosis.precautions());
        if (demand.energyAssumed()) {
            notes.add(Message.of(
                    "choice.note.energyAssumed", energy().condition().settings().of(EnergySettings.USUAL_EFFICIENCY)));
        }
        notes.addAll(energy().notes());
        return notes;
    }

    private static List<Candidate> sorted(@Nullable List<Candidate> candidates, Comparator<Candidate> order) {
        return candidates == null
                ? List.of()
                : candidates.stream().sorted(order).toList();
    }
}
