package napor.planning.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookDoubt;
import napor.calc.books.BookFault;
import napor.calc.choice.Action;
import napor.calc.diagnosis.Cause;
import napor.calc.duty.Figure;
import napor.calc.duty.MakersRange;
import napor.calc.energy.Assessment;
import napor.calc.energy.Conclusions;
import napor.calc.energy.Loss;
import napor.calc.energy.Placement;
import napor.calc.energy.Position;
import napor.calc.wear.Judgement;
import napor.calc.wear.Verdict;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.state.DutyReadings;
import napor.condition.state.MeasuredDuty;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** Makes a well's one decision from its verdict, its diagnosis and its priced options. */
final class DecisionRule {
    /** Against a guessed network pressure, a valve's loss is acted on only from this many times its error. */
    private static final double ASSUMED_THROTTLING_CLEAR = 2;

    /** A saving under this share of its error is one that any sound pump's readings show by chance. */
    private static final double DOUBTFUL_FROM = 0.55;

    /** A reading is worth making if the yearly saving that it could prove is this many times its cost. Few prove so much. */
    private static final double STAKE_IN_VISITS = 10;

    private static final double GUESSED_PEAK_ERROR = 0.25;

    private final WellVerdict verdict;
    private final Diagnosis diagnosis;
    private final WellChoice choice;
    private final WellCondition condition;
    private final Demand demand;
    private final Assessment assessment;
    private final Judgement byWear;
    private final ChecksFirst checks;

    private DecisionRule(WellVerdict verdict, Diagnosis diagnosis, WellChoice choice) {
        this.verdict = verdict;
        this.diagnosis = diagnosis;
        this.choice = choice;
        this.condition = verdict.condition();
        this.demand = choice.demand();
        this.assessment = choice.energy().assessment();
        this.byWear = new Judgement(condition.reasons());
        this.checks = new ChecksFirst(verdict, diagnosis, choice);
    }

    static Decision of(WellVerdict verdict, Diagnosis diagnosis, @Nullable WellChoice choice) {
        WellCondition condition = verdict.condition();
        Well.WellStatus status = condition.well().status;
        if (status == Well.WellStatus.MOTHBALLED || status == Well.WellStatus.ABANDONED) {
            return Decision.keep(Message.of("decision.outOfService", status));
        } else if (choice == null || !choice.energy().duty().isCurrent()) {
            return unjudged(condition);
        }
        return new DecisionRule(verdict, diagnosis, choice).decide();
    }

    private static Decision unjudged(WellCondition condition) {
        BookDoubt doubt = condition.wear().book().objection().orElse(null);
        Message everything = Message.of("check.first.everything");
        if (doubt != null) {
            return Decision.measure(
                    doubt.words(),
                    doubt.kind() == BookFault.MISSING_MULTIPLIER
                            ? List.of(Message.of("check.first.multiplier"))
                            : List.of(everything));
        }
        MeasuredDuty duty = condition.state().duty();
        boolean booked = duty != null && duty.assessment().ofBook();
        return Decision.measure(
                booked
                        ? Message.of("decision.bookWithoutLevel")
                        : condition.prognosis() == null ? condition.missing() : Message.of("choice.empty"),
                condition.current() == null && !booked ? List.of() : List.of(everything));
    }

    private Decision decide() {
        boolean worn = byWear.verdict() == Verdict.REPLACE;
        return Stream.<Supplier<Optional<Decision>>>of(
                        () -> worn ? Optional.of(needed(byWear.mainReason(), true)) : Optional.empty(),
                        this::outdated,
                        this::clogged,
                        this::inadmissible,
                        this::shortOfFlow,
                        this::nearLimit,
                        this::paying,
                        this::doubtful,
                        this::payingAtTheLimit,
                        this::unmeasured)
                .flatMap(step -> step.get().stream())
                .findFirst()
                .orElseGet(() -> Decision.keep(
                        assessment.ofBook()
                                ? Message.of("decision.keepByBook", fault())
                                : Message.of(
                                        verdict.verdict() == Verdict.KEEP
                                                        && assessment.throttledM() == null
                                                        && !isMisplaced()
                                                ? "decision.keep"
                                                : "decision.nothingPays")));
    }

    /** Something has happened to the well since its last full reading. */
    private Optional<Decision> outdated() {
        DutyReadings source = choice.energy().source();
        boolean regenerated = diagnosis.yields().regenerations().stream().anyMatch(source.to()::isBefore);
        return regenerated || source.isRound()
                ? Optional.of(Decision.measure(
                        Message.of(
                                regenerated
                                        ? "decision.regenerated"
                                        : condition.prognosis() == null
                                                ? "decision.roundAlone"
                                                : "decision.flowChanged",
                                source.to()),
                        List.of(Message.of("check.first.everything"))))
                : Optional.empty();
    }

    /** No pump cures a clogged well. But behind a shut valve the well has head to spare, and the valve comes first. */
    private Optional<Decision> clogged() {
        if (!diagnosis.needsRegeneration()) {
            return Optional.empty();
        }
        Optional<Decision> unthrottling =
                assessment.throttledM() == null || assessment.isNetworkAssumed() ? Optional.empty() : paying();
        Proposal regeneration = choice.proposals().of(Action.REGENERATE).orElse(null);
        return unthrottling.or(() -> Optional.of(new Decision(
                Action.REGENERATE,
                Decision.Ground.NEED,
                regeneration,
                0,
                diagnosis.clogging(),
                checks.before(Action.REGENERATE),
                List.of())));
    }

    private Optional<Decision> inadmissible() {
        Position position = assessment.position();
        if (position == null || !choice.energy().source().isEveryday()) {
            return Optional.empty();
        }

        double error = demand.service().demand() != null && !demand.isBinding()
                ? GUESSED_PEAK_ERROR
                : assessment.errors().flowShare();
        double flowM3h = position.flow().median();
        MakersRange range = position.makersRange();
        return range.allows(flowM3h) || range.allows(flowM3h * (1 - error)) || range.allows(flowM3h * (1 + error))
                ? Optional.empty()
                : Optional.of(needed(Conclusions.ofRange(position), false));
    }

    private Optional<Decision> shortOfFlow() {
        Double flowM3h = demand.shortFlowM3h();
        if (flowM3h == null) {
            return Optional.empty();
        }
        Message why = Message.of("decision.shortOfFlow", flowM3h, demand.flowM3h());
        Message doubt = demand.doubt();
        return Optional.of(
                doubt != null && choice.suited().isEmpty()
                        ? Decision.measure(why, List.of(Message.of("check.first.requiredFlow", doubt)))
                        : needed(why, false));
    }

    /** The best of what answers the need, whatever its payback. A worn pump is only renewed. */
    private Decision needed(Message why, boolean worn) {
        List<Proposal> serving = work().filter(each -> each.action() != Action.REGENERATE)
                .filter(each -> each.suits() && (!worn || each.action().renewsPump()))
                .toList();
        Optional<Proposal> repair = choice.proposals().of(Action.REPAIR).filter(any -> worn);
        return best(serving.isEmpty() ? repair.stream().toList() : serving, Decision.Ground.NEED, 0, why)
                .orElseGet(() -> new Decision(
                        Action.REPLACE,
                        Decision.Ground.NEED,
                        null,
                        0,
                        Message.of("decision.unpriced", why),
                        checks.before(Action.REPLACE),
                        List.of()));
    }

    /** Now if it pays now; else in its cheapest month, and no later than the limit. */
    private Optional<Decision> nearLimit() {
        OptionalInt months = demand.monthsToLimit();
        if (byWear.verdict() != Verdict.PLAN_REPLACEMENT
                || months.isEmpty()
                || months.getAsInt() > condition.rules().planMonths()) {
            return Optional.empty();
        }
        Decision renewal = needed(byWear.mainReason(), true);
        Proposal proposal = renewal.proposal();
        Integer cheapest = proposal == null ? null : proposal.investment().cheapestMonth();
        return Optional.of(new Decision(
                renewal.action(),
                Decision.Ground.LIMIT_AHEAD,
                proposal,
                Math.min(months.getAsInt(), cheapest == null ? Integer.MAX_VALUE : cheapest),
                renewal.why(),
                renewal.checkFirst(),
                renewal.others()));
    }

    /** A saving smaller than its error is never acted on, however cheap the work. */
    static boolean pays(Proposal proposal, SettingValues settings) {
        return proposal.option().payProbability() >= settings.of(ChoiceSettings.PAY_PROBABILITY) / 100
                && proposal.option().savingKwhPerYear().exceedsItsError();
    }

    private Optional<Decision> paying() {
        Figure valveM = assessment.throttledM();
        boolean restsOnGuess = valveM != null
                && assessment.isNetworkAssumed()
                && (valveM.value() < ASSUMED_THROTTLING_CLEAR * valveM.error()
                        || diagnosis.mainCause() == Cause.NETWORK_PRESSURE);
        List<Proposal> pays = optional()
                .filter(each -> !restsOnGuess || each.action() == Action.REPAIR || each.action() == Action.REGENERATE)
                .filter(each -> pays(each, condition.settings()))
                .toList();
        return best(pays, Decision.Ground.SAVING, 0, fault());
    }

    private Optional<Decision> doubtful() {
        double stake = STAKE_IN_VISITS
                * condition.settings().of(ChoiceSettings.VISIT)
                / choice.energy().pricePerKwh();
        return optional()
                .filter(each -> {
                    Figure saving = each.option().savingKwhPerYear();
                    return each.option().payProbability() >= 0.5
                            // On a large well even a saving that is lost in its error is worth the trip.
                            && (saving.value() > DOUBTFUL_FROM * saving.error() ? saving.high() : saving.value())
                                    >= stake;
                })
                .max(Comparator.comparingDouble(each -> each.investment().netPresentValue()))
                .flatMap(hope -> {
                    Figure saving = hope.option().savingKwhPerYear();
                    List<Message> readings = checks.settlingReadings();
                    Message why = Message.of(
                            saving.low() > 0 ? "decision.eitherWay" : "decision.eitherWay.upTo",
                            hope.name(),
                            saving.low(),
                            saving.high());
                    return readings.isEmpty() ? Optional.empty() : Optional.of(Decision.measure(why, readings));
                });
    }

    /** A pump that would pay, but may give too little water or more than the well bears. Readings tell which. */
    private Optional<Decision> payingAtTheLimit() {
        return choice.proposals()
                .of(Action.REPLACE)
                .filter(each ->
                        each.suits() && !Objects.requireNonNull(each.fit()).safe() && pays(each, condition.settings()))
                .map(hope -> Decision.measure(
                        Message.of(
                                "decision.atTheLimit",
                                hope.name(),
                                hope.option().savingKwhPerYear().value(),
                                hope.option().operation().flowM3h()),
                        Stream.concat(Stream.of(Message.of("check.first.limits")), checks.settlingReadings().stream())
                                .toList()));
    }

    private Optional<Decision> unmeasured() {
        SurveyDue due = verdict.surveyDue();
        if (assessment.ofBook()) {
            return Optional.empty();
        } else if (condition.prognosis() == null) {
            return Optional.of(Decision.measure(condition.missing(), List.of(Message.of("check.first.wear"))));
        } else if (diagnosis.suddenLoss() != null) {
            return Optional.of(Decision.measure(byWear.mainReason(), List.of(diagnosis.tightnessTest())));
        }
        return Optional.ofNullable(due)
                .map(any -> Decision.measure(
                        Message.of("decision.due", any.why()), List.of(Message.of("check.first.everything"))));
    }

    private Optional<Decision> best(List<Proposal> serving, Decision.Ground ground, int month, Message why) {
        List<Proposal> ranked = serving.stream()
                .sorted(Comparator.comparing((Proposal each) ->
                                each.fit() == null || !each.fit().safe())
                        .thenComparingDouble(each -> -each.investment().netPresentValue()))
                .toList();
        return ranked.stream().findFirst().map(first -> {
            double flowM3h = first.option().operation().flowM3h();
            boolean stillShort = first.fit() != null && first.fit().shortOfFlow();
            return new Decision(
                    first.action(),
                    ground,
                    first,
                    month,
                    stillShort ? Message.of("decision.stillShort", why, flowM3h, demand.flowM3h()) : why,
                    checks.before(first.action()),
                    ranked.subList(1, ranked.size()));
        });
    }

    private Stream<Proposal> work() {
        return choice.proposals().open().stream().filter(each -> each.action().isWork());
    }

    /** Work that no limit calls for. A pump is not changed for a clogging well, nor for a usual pump's efficiency alone. */
    private Stream<Proposal> optional() {
        Figure loss = assessment.headLossM();
        boolean faulty = assessment.throttledM() != null || isMisplaced() || (loss != null && loss.exceedsItsError());
        // A converter's flow is the users' demand, which no clogging has moved.
        boolean clogging = diagnosis.mainCause() == Cause.WELL_CLOGGING
                && assessment.throttledM() == null
                && demand.service().demand() == null;
        return work().filter(each -> each.action() == Action.REGENERATE
                || each.action() == Action.OPEN_VALVE
                || (!clogging
                        && each.suits()
                        && Objects.requireNonNull(each.fit()).safe()
                        && (faulty || each.action() != Action.REPLACE || each.candidate() != null)));
    }

    private boolean isMisplaced() {
        return assessment.placement() != null && assessment.placement() != Placement.MATCHED;
    }

    /** Why there is something to save. */
    private Message fault() {
        Figure loss = assessment.headLossM();
        List<Loss> losses = choice.energy().conclusions().notableLosses();
        if (assessment.ofBook() || assessment.throttledM() != null || isMisplaced()) {
            return choice.energy().conclusions().headline();
        }
        return (loss != null && loss.exceedsItsError()) || losses.contains(Loss.WEAR)
                ? byWear.mainReason()
                : Message.of("decision.betterPump");
    }
}
