package napor.planning.choice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Reason;
import napor.checks.WellChecks;
import napor.condition.Decider;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.energy.EnergySettings;
import napor.energy.WellEnergy;
import napor.planning.jobs.Job;
import napor.planning.jobs.Remedy;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * A well judged, diagnosed and decided on one day.
 *
 * @param choice null if the head that the well requires is not known
 * @param advice the portal's own
 * @param decision the engineer's, once there is one, and until then the advice
 * @param jobs those chosen by that day and not rejected, oldest first
 */
public record DecidedWell(
        WellVerdict verdict,
        Diagnosis diagnosis,
        WellChecks checks,
        @Nullable WellEnergy energy,
        @Nullable WellChoice choice,
        Decision advice,
        Decision decision,
        List<Job> jobs) {

    private static final int SPARES_IN_PLAN = 3;

    public WellCondition condition() {
        return verdict.condition();
    }

    public Well well() {
        return verdict.well();
    }

    /** The job that is open on the day. */
    public @Nullable Job job() {
        return openAmong(jobs, condition().asOf());
    }

    static @Nullable Job openAmong(List<Job> jobs, LocalDate day) {
        return jobs.stream()
                .filter(job -> !job.isDoneBy(day))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The portal's advice in a paragraph, where the engineer has chosen otherwise; else null. */
    public @Nullable Message overruledAdvice() {
        Job job = job();
        return decision.chosen() == null || job == null || Pick.of(job).equals(Pick.of(advice))
                ? null
                : Message.of("decision.advised", wordsOf(advice));
    }

    public YearMonth month() {
        return YearMonth.from(condition().asOf()).plusMonths(decision.month());
    }

    public Decider.Headline headline() {
        return new Decider.Headline(decision.action(), decision.name(), decision.tone());
    }

    /** When, for how much, and for what saving; null unless the decision is work that could be priced. */
    public @Nullable Message terms() {
        return termsOf(decision);
    }

    private @Nullable Message termsOf(Decision decision) {
        Remedy money = decision.remedy();
        if (money == null) {
            return null;
        }
        Figure saving = money.savingKwhPerYear();
        Double payback = money.paybackYears();
        SettingValues settings = condition().settings();
        String currency = settings.of(EnergySettings.CURRENCY);
        Message when = decision.month() == 0
                ? Message.of("decision.now")
                : Message.of("decision.in", YearMonth.from(condition().asOf()).plusMonths(decision.month()));
        Message repaid = payback == null || payback > settings.of(ChoiceSettings.HORIZON)
                ? Message.of("decision.notRepaid")
                : Message.of(money.cost() == 0 ? "decision.free" : "decision.payback", payback);
        return saving == null || saving.value() <= 0
                ? Message.of(
                        saving == null ? "decision.savingUnknown" : "decision.noSaving", when, money.cost(), currency)
                : Message.of(
                        "decision.terms",
                        when,
                        money.cost(),
                        currency,
                        saving.value(),
                        saving.low(),
                        saving.high(),
                        money.worthPerYear(),
                        saving.estimated() ? "≈\u00a0" : "",
                        repaid);
    }

    /**
     * The decision's work, and then what could take its place for want of money or of its spare, best first: the other
     * actions, the next spares, and the best and the cheapest pump to buy.
     */
    public List<Remedy> fallbacks() {
        Proposal decided = decision.proposal();
        if (decided == null || choice == null || decision.chosen() != null) {
            return Stream.ofNullable(decision.remedy()).toList();
        }
        List<Proposal> others = new ArrayList<>(decision.others());
        if (Stream.concat(Stream.of(decided), others.stream()).anyMatch(each -> each.candidate() != null)) {
            List<Candidate> rest =
                    choice.suited().stream().skip(1).filter(Candidate::isSafe).toList();
            List<Candidate> bought =
                    rest.stream().filter(each -> each.offer().spare() == null).toList();
            Stream.of(
                            rest.stream()
                                    .filter(each -> each.offer().spare() != null)
                                    .limit(SPARES_IN_PLAN),
                            bought.stream().limit(1),
                            bought.stream()
                                    .min(Comparator.comparingDouble(
                                            each -> each.accepted().cost()))
                                    .stream())
                    .flatMap(Function.identity())
                    .distinct()
                    .map(each -> Proposal.replacing(
                            each, Objects.requireNonNull(choice).alternatives()))
                    .filter(each -> decision.ground() != Decision.Ground.SAVING
                            || DecisionRule.pays(each, condition().settings()))
                    .forEach(others::add);
        }
        others.sort(Comparator.comparingDouble(each -> -each.investment().netPresentValue()));
        return Stream.concat(Stream.of(decided), others.stream())
                .map(Proposal::remedy)
                .toList();
    }

    /** The verdict's reasons, without the one that the decision has already given. */
    public List<Message> findings() {
        return verdict.judgement().reasons().stream()
                .map(Reason::text)
                .filter(text -> !text.equals(decision.why()))
                .toList();
    }

    /** What else the engineer should see to, whatever the decision. */
    public List<Message> besides() {
        List<Message> lines = new ArrayList<>(diagnosis.otherThanPump());
        if (diagnosis.needsRegeneration()) {
            lines.remove(diagnosis.clogging());
        }
        lines.removeAll(decision.checkFirst());
        if (verdict.findings().stream().anyMatch(reason -> !reason.decides())) {
            lines.add(Message.of("measure.checks"));
        }
        LocalDate next = decision.action() == Action.KEEP
                ? condition().nextSurvey().map(NextSurvey::day).orElse(null)
                : null;
        if (next != null) {
            lines.add(Message.of("measure.nextSurvey", YearMonth.from(next)));
        }
        return lines;
    }

    /** The action, its reason and its terms, in one paragraph. */
    public Message words() {
        return wordsOf(decision);
    }

    private Message wordsOf(Decision decision) {
        return Message.of(
                "decision.sentence",
                decision.name(),
                decision.why(),
                Objects.requireNonNullElse(termsOf(decision), Message.verbatim("")));
    }

    /** The whole decision, in the order of doing. */
    public List<Message> steps() {
        return Stream.of(decision.checkFirst(), List.of(words()), besides())
                .flatMap(List::stream)
                .toList();
    }
}
