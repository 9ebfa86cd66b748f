package napor.planning.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.choice.Operation;
import napor.calc.duty.DayDemand;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.economics.DayProfile;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineSource;
import napor.checks.Check;
import napor.checks.CheckOutcome;
import napor.checks.WellChecks;
import napor.condition.wear.WearSettings;
import napor.energy.StarterModels;
import napor.registry.PumpModel;
import napor.settings.SettingValues;

/** Tries pumps in one well. However large the catalogue, only a few are worked out in full. */
final class PumpTrial {
    /** Of models and of spares, each. */
    private static final int MOST_SUITED = 20;

    /** Counted apart, so that estimates never crowd out the utility's own models. */
    private static final int MOST_STARTERS = 8;

    private static final int MOST_SMALLER = 10;
    private static final int MOST_REJECTED = 150;

    private final Demand demand;
    private final Alternatives alternatives;
    private final SettingValues settings;

    PumpTrial(Demand demand, Alternatives alternatives) {
        this.demand = demand;
        this.alternatives = alternatives;
        this.settings = demand.energy().condition().settings();
    }

    /** By their curves alone, best first, those that are not rejected. */
    List<Candidate> promising(List<OnOffer> offers) {
        return offers.stream()
                .filter(offer -> offer.baseline() != null
                        && Fit.isWithinReach(offer.baseline().curve(), demand.service(), demand.limits()))
                .map(this::byCurve)
                .filter(candidate -> candidate.suitability() != Fit.Suitability.REJECTED)
                .sorted(Candidate.bestFirst(demand))
                .toList();
    }

    /** The best of the promising that suit and pass the handbook's checks, best first. */
    List<Candidate> suited(List<Candidate> promising, WellChecks checks) {
        Map<Boolean, List<Candidate>> byStarter = promising.stream()
                .collect(Collectors.partitioningBy(
                        each -> StarterModels.isStarter(each.offer().model())));
        Stream<Candidate> own = Stream.of(false, true)
                .flatMap(spares -> checked(
                        Objects.requireNonNull(byStarter.get(false)).stream()
                                .filter(each -> (each.offer().spare() != null) == spares),
                        Fit.Suitability.SUITS,
                        MOST_SUITED,
                        checks));
        return Stream.concat(
                        own,
                        checked(
                                Objects.requireNonNull(byStarter.get(true)).stream(),
                                Fit.Suitability.SUITS,
                                MOST_STARTERS,
                                checks))
                .sorted(Candidate.bestFirst(demand))
                .toList();
    }

    List<Candidate> smaller(List<Candidate> promising, WellChecks checks) {
        return checked(promising.stream(), Fit.Suitability.SMALLER, MOST_SMALLER, checks)
                .sorted(Candidate.bestFirst(demand))
                .toList();
    }

    /** Of the pumps whose rated points lie nearest to the required duty, those that may not be installed. */
    List<Candidate> rejected(List<OnOffer> offers, WellChecks checks) {
        double flowM3h = demand.flowM3h();
        double headM = Math.max(1, demand.headM());
        record Near(OnOffer offer, double distance) {}
        return offers.stream()
                .map(offer -> new Near(
                        offer,
                        Math.abs(Math.log(offer.model().ratedFlowM3h / flowM3h))
                                + 2 * Math.abs(Math.log(offer.model().ratedHeadM / headM))))
                .sorted(Comparator.comparingDouble(Near::distance))
                .limit(MOST_REJECTED)
                .map(near -> withChecks(byCurve(near.offer()), checks))
                .filter(candidate -> candidate.suitability() == Fit.Suitability.REJECTED)
                .sorted(Candidate.nearestFirst(flowM3h))
                .toList();
    }

    /** Any one pump, worked out in full. */
    Candidate tried(OnOffer offer, WellChecks checks) {
        return withChecks(byCurve(offer), checks);
    }

    /** A sound pump of this curve in the well. */
    PumpedWell with(PumpCurve curve) {
        return demand.service().with(PumpUnit.sound(curve, settings.of(WearSettings.USUAL_EFFICIENCY)));
    }

    private Stream<Candidate> checked(
            Stream<Candidate> bestFirst, Fit.Suitability wanted, int most, WellChecks checks) {
        return bestFirst
                .filter(each -> each.suitability() == wanted)
                .map(each -> withChecks(each, checks))
                .filter(each -> each.suitability() == wanted)
                .limit(most);
    }

    private Candidate byCurve(OnOffer offer) {
        Baseline baseline = offer.baseline();
        if (baseline == null) {
            return new Candidate(offer, null, null, List.of(Objects.requireNonNull(offer.unusable())), List.of());
        }
        List<Message> faults = new ArrayList<>();
        List<Message> cautions = new ArrayList<>();
        checkCasing(offer.model(), faults, cautions);
        PumpedWell well = with(baseline.curve());
        Fit fit = Fit.of(well, offer.nameplate(), demand.service(), demand.limits())
                .failing(faults);
        if (fit.suitability() == Fit.Suitability.REJECTED) {
            return new Candidate(offer, fit, null, fit.reasons(demand.limits()), List.of());
        }
        Operation operation = alternatives.firstDay(well);
        double cost = ChoiceSettings.liftCost(settings)
                + (offer.spare() == null ? ChoiceSettings.priceOf(offer.model(), settings) : 0);
        Candidate.Worth worth = new Candidate.Worth(
                well,
                operation,
                cost,
                alternatives.yearlyCost(operation, cost),
                alternatives.savingOf(well, baseline.errorShare()),
                alternatives.today().billPerYear() - operation.billPerYear());
        cautions.addAll(estimates(offer, baseline, worth));
        return new Candidate(offer, fit, worth, fit.reasons(demand.limits()), cautions);
    }

    private Candidate withChecks(Candidate candidate, WellChecks checks) {
        Fit fit = candidate.fit();
        Candidate.Worth worth = candidate.worth();
        if (fit == null || worth == null) {
            return candidate;
        }
        DayDemand day = demand.service().demand();
        double lowM3h = day == null ? fit.flow().low() : day.meanM3h();
        double highM3h = day == null ? fit.flow().high() : day.peakM3h();
        double levelM = demand.service().required().inflow().levelM(highM3h);
        OnOffer offer = candidate.offer();
        List<Check> made = checks.ofCandidate(offer.model(), offer.spare(), lowM3h, highM3h, levelM);
        Fittings fittings = Fittings.of(made, demand, levelM);
        if (!fittings.uncured().isEmpty()) {
            Fit failed = fit.failing(fittings.uncured());
            return new Candidate(offer, failed, null, failed.reasons(demand.limits()), List.of());
        }
        double cost = worth.cost() + fittings.cost();
        List<Message> cautions = new ArrayList<>(fittings.items());
        made.stream()
                .filter(check -> check.outcome() == CheckOutcome.NEEDS_DATA)
                .map(Check::summary)
                .forEach(cautions::add);
        cautions.addAll(candidate.cautions());
        return new Candidate(
                offer,
                fit,
                new Candidate.Worth(
                        worth.well(),
                        worth.operation(),
                        cost,
                        alternatives.yearlyCost(worth.operation(), cost),
                        worth.savingKwhPerYear(),
                        worth.savingPerYear()),
                candidate.reasons(),
                cautions);
    }

    private void checkCasing(PumpModel model, List<Message> faults, List<Message> cautions) {
        Double casing = demand.energy().well().casingDiameterMm;
        Double outer = model.outerDiameterMm;
        double clearance = settings.of(ChoiceSettings.CLEARANCE);
        Optional<Designation> named = outer == null ? Designation.in(model.name) : Optional.empty();
        if (casing != null && outer != null) {
            if (outer + clearance > casing) {
                faults.add(Message.of("choice.reject.casing", outer, casing, clearance));
            }
        } else if (casing != null && named.isPresent()) {
            // A designation's inch is 25 mm of the well's bore.
            int least = 25 * named.get().wellInches();
            if (least > casing) {
                faults.add(Message.of("choice.reject.casingByName", least, casing));
            }
        } else {
            cautions.add(Message.of(casing == null ? "choice.caution.noCasing" : "choice.caution.noDiameter"));
        }
    }

    private static List<Message> estimates(OnOffer offer, Baseline baseline, Candidate.Worth worth) {
        List<Message> cautions = new ArrayList<>();
        PumpModel model = offer.model();
        if (baseline.source() == BaselineSource.ESTIMATE) {
            cautions.add(Message.of("choice.caution.estimatedCurve"));
        } else if (baseline.curve().power() == null) {
            cautions.add(Message.of("choice.caution.noPower"));
        }
        if (model.minFlowM3h == null && model.maxFlowM3h == null) {
            cautions.add(Message.of("choice.caution.noRange"));
        }
        if (offer.spare() == null && model.price == null) {
            cautions.add(Message.of("choice.caution.noPrice"));
        }
        if (Math.rint(10 * worth.operation().hoursPerDay()) / 10 > DayProfile.HOURS) {
            cautions.add(Message.of("choice.caution.longDay", worth.operation().hoursPerDay()));
        }
        return cautions;
    }
}
