package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.choice.Operation;
import napor.calc.choice.Setup;
import napor.calc.economics.DayProfile;
import napor.calc.logs.Band;
import napor.calc.pump.EcvDesignation;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineSource;
import napor.checks.Check;
import napor.checks.CheckOutcome;
import napor.checks.WellChecks;
import napor.energy.Catalogue;
import napor.energy.EnergySettings;
import napor.registry.PumpModel;
import napor.settings.SettingValues;

/** Tries pumps in one well. */
final class Trial {
    private final Demand demand;
    private final Alternatives alternatives;
    private final SettingValues settings;
    private final Operation today;

    Trial(Demand demand, Alternatives alternatives) {
        this.demand = demand;
        this.alternatives = alternatives;
        this.settings = demand.energy().condition().settings();
        this.today = demand.service().today(EnergySettings.tariff(settings));
    }

    /** By its curve alone, which is soon seen. */
    static boolean maySuit(OnOffer offer, Demand demand) {
        Baseline baseline = offer.baseline();
        return baseline != null && fit(offer, baseline, demand).standing() == Fit.Standing.SUITS;
    }

    Candidate of(OnOffer offer, WellChecks checks) {
        Baseline baseline = offer.baseline();
        if (baseline == null) {
            return new Candidate(offer, null, null, List.of(Objects.requireNonNull(offer.unusable())), List.of());
        }
        List<Message> faults = new ArrayList<>();
        List<Message> cautions = new ArrayList<>();
        checkCasing(offer.model(), faults, cautions);
        Fit fit = fit(offer, baseline, demand).failing(faults);
        if (fit.standing() != Fit.Standing.REJECTED) {
            Band flow = fit.flow();
            List<Check> made = checks.ofCandidate(
                    offer.model(),
                    offer.spare(),
                    flow.low(),
                    flow.high(),
                    demand.service().required().inflow().levelM(flow.high()));
            fit = fit.failing(
                    made.stream().filter(Check::failed).map(Check::summary).toList());
            made.stream()
                    .filter(check -> check.outcome() == CheckOutcome.NEEDS_DATA)
                    .map(Check::summary)
                    .forEach(cautions::add);
        }
        if (fit.standing() == Fit.Standing.REJECTED) {
            return new Candidate(offer, fit, null, fit.reasons(demand.limits()), List.of());
        }
        Candidate.Worth worth = worth(offer, baseline.curve());
        cautions.addAll(estimates(offer, baseline, worth));
        return new Candidate(offer, fit, worth, fit.reasons(demand.limits()), cautions);
    }

    /** Of a pump that lifts water in this well. */
    Candidate.Worth worth(OnOffer offer, PumpCurve curve) {
        Setup setup = Setup.of(curve, demand.service(), settings.of(EnergySettings.USUAL_EFFICIENCY));
        Operation operation = alternatives.firstDay(setup);
        double cost = ChoiceSettings.liftCost(settings)
                + (offer.spare() == null ? ChoiceSettings.priceOf(offer.model(), settings) : 0);
        return new Candidate.Worth(
                setup,
                operation,
                cost,
                alternatives.yearlyCost(operation, cost),
                today.kwhPerYear() - operation.kwhPerYear(),
                today.billPerYear() - operation.billPerYear(),
                curve.power() == null || demand.energy().yearIsEstimated());
    }

    private static Fit fit(OnOffer offer, Baseline baseline, Demand demand) {
        return Fit.of(baseline.curve(), Catalogue.rangeOf(offer.model()), demand.service(), demand.limits());
    }

    private void checkCasing(PumpModel model, List<Message> faults, List<Message> cautions) {
        Double casing = demand.energy().well().casingDiameterMm;
        Double outer = model.outerDiameterMm;
        double clearance = settings.of(ChoiceSettings.CLEARANCE);
        Optional<EcvDesignation> named = outer == null ? EcvDesignation.in(model.name) : Optional.empty();
        if (casing != null && outer != null) {
            if (outer + clearance > casing) {
                faults.add(Message.of("choice.reject.casing", outer, casing, clearance));
            }
        } else if (casing != null && named.isPresent()) {
            // The first number of an ЭЦВ name is the least bore of its well, in units of 25 mm.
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
        if (worth.operation().hoursPerDay() > DayProfile.HOURS) {
            cautions.add(Message.of("choice.caution.longDay", worth.operation().hoursPerDay()));
        }
        return cautions;
    }
}
