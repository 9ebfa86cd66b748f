package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Fit;
import napor.calc.choice.Limits;
import napor.calc.choice.Nameplate;
import napor.calc.choice.Option;
import napor.calc.diagnosis.Cause;
import napor.calc.duty.Figure;
import napor.calc.duty.MakersRange;
import napor.calc.duty.PumpedWell;
import napor.calc.energy.Assessment;
import napor.calc.energy.Loss;
import napor.calc.pump.PumpCurve;
import napor.calc.suction.Submergence;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineSource;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.wear.InstallationWear;
import napor.settings.SettingValues;

/**
 * Keeping the pump, and each other action that is open at a well.
 *
 * @param closed why the others are not
 */
public record Proposals(List<Proposal> open, List<Message> closed) {
    static final Proposals NONE = new Proposals(List.of(), List.of());

    static Proposals of(Demand demand, Alternatives alternatives, List<Candidate> suited, Diagnosis diagnosis) {
        Builder found = new Builder(demand, alternatives);
        found.open.add(new Proposal(alternatives.keep(), Message.naming(Action.KEEP), null, null));
        InstallationWear pump = demand.energy().source().pump();
        boolean modelled = demand.energy().assessment().pumped() != null;
        if (pump != null && modelled) {
            found.repair(pump);
        }
        found.replacement(suited);
        if (pump != null && modelled) {
            found.openValve(pump);
            found.speedControl(pump);
            found.regeneration(pump, diagnosis);
        } else {
            found.closed.add(Message.of(
                    demand.energy().assessment().ofBook() ? "choice.closed.book" : "choice.closed.noBaseline"));
        }
        return new Proposals(List.copyOf(found.open), List.copyOf(found.closed));
    }

    public Optional<Proposal> of(Action action) {
        return open.stream().filter(proposal -> proposal.action() == action).findFirst();
    }

    private static final class Builder {
        final List<Proposal> open = new ArrayList<>();
        final List<Message> closed = new ArrayList<>();
        private final Demand demand;
        private final Alternatives alternatives;
        private final Assessment assessment;
        private final SettingValues settings;

        Builder(Demand demand, Alternatives alternatives) {
            this.demand = demand;
            this.alternatives = alternatives;
            this.assessment = demand.energy().assessment();
            this.settings = demand.energy().condition().settings();
        }

        void repair(InstallationWear pump) {
            Baseline baseline = Objects.requireNonNull(pump.baseline());
            double leftM = baseline.lossM(settings.of(ChoiceSettings.LOSS_AFTER_REPAIR));
            Figure loss = assessment.headLossM();
            boolean worn = (loss != null && loss.exceedsItsError() && loss.value() > leftM)
                    || demand.energy().conclusions().notableLosses().contains(Loss.WEAR);
            double cost = ChoiceSettings.costOf(Action.REPAIR, pump, settings);
            alternatives
                    .repaired(Math.min(leftM, assessment.wearM()))
                    .filter(any -> worn)
                    .ifPresentOrElse(
                            well -> add(alternatives.repair(well, baseline.errorShare(), cost), fit(well, pump)),
                            () -> closed.add(Message.of("choice.closed.repair")));
        }

        /** With no pump that suits, a usual one made for the required duty tells what a tender could bring. */
        void replacement(List<Candidate> suited) {
            if (!suited.isEmpty()) {
                open.add(Proposal.replacing(suited.get(0), alternatives));
                return;
            } else if (demand.doubt() != null || demand.headM() <= 0) {
                closed.add(Message.of("choice.closed.replace"));
                return;
            }
            Limits limits = demand.limits();
            double flowM3h = demand.tenderFlowM3h();
            double headM = demand.service().required().usualM(flowM3h);
            PumpedWell well = new PumpTrial(demand, alternatives).with(PumpCurve.estimate(flowM3h, headM));
            double error = BaselineSource.ESTIMATE.errorShare();
            double cost = ChoiceSettings.liftCost(settings) + ChoiceSettings.priceByDuty(flowM3h, headM, settings);
            if (well.fullDuty().flowM3h() > 0) {
                open.add(new Proposal(
                        alternatives.replace(well, error, cost),
                        Message.of("choice.tenderFor", flowM3h, headM),
                        null,
                        Fit.of(well, new Nameplate(MakersRange.UNKNOWN, null, 0), demand.service(), limits)));
            }
        }

        /** Most shut valves are shut for the well's sake, so one is opened only where the well is known to bear it. */
        void openValve(InstallationWear pump) {
            PumpedWell well = assessment.throttledM() == null
                    ? null
                    : alternatives.unthrottled().orElse(null);
            if (well == null) {
                return;
            }
            Fit fit = fit(well, pump);
            boolean follows = well.demand() != null;
            double levelM = well.required().inflow().levelM(well.hardestDuty().flowM3h());
            if (assessment.isNetworkAssumed() || (!follows && demand.limits().testedFlowM3h() == null)) {
                closed.add(Message.of(
                        assessment.isNetworkAssumed() ? "choice.closed.valveNetwork" : "choice.closed.valveUntested"));
            } else if (!follows
                    && (!fit.faults().isEmpty()
                            || !fit.safe()
                            || levelM + Submergence.LEAST_COVER_M > pump.installation().riserLengthM)) {
                closed.add(Message.of("choice.closed.valve"));
            } else {
                add(alternatives.withSamePump(Action.OPEN_VALVE, well, 0), fit);
            }
        }

        void speedControl(InstallationWear pump) {
            if (pump.rig().converter().fitted()) {
                closed.add(Message.of("choice.closed.hasConverter"));
                return;
            }
            double cost = ChoiceSettings.costOf(Action.SPEED_CONTROL, pump, settings);
            alternatives
                    .slowed(nameplate(pump), demand.limits())
                    .ifPresentOrElse(
                            well -> open.add(new Proposal(
                                    alternatives.withSamePump(Action.SPEED_CONTROL, well, cost),
                                    Message.of(
                                            "choice.slowedTo",
                                            well.drive().speedRatio()
                                                    * assessment.site().ratedHz()),
                                    null,
                                    fit(well, pump))),
                            () -> closed.add(Message.of("choice.closed.speed")));
        }

        void regeneration(InstallationWear pump, Diagnosis diagnosis) {
            Double clean = diagnosis.yields().referenceM3hM();
            if (clean != null && (diagnosis.needsRegeneration() || diagnosis.mainCause() == Cause.WELL_CLOGGING)) {
                double cost = ChoiceSettings.costOf(Action.REGENERATE, pump, settings);
                alternatives
                        .regenerated(clean)
                        .ifPresent(
                                well -> add(alternatives.withSamePump(Action.REGENERATE, well, cost), fit(well, pump)));
            }
        }

        private void add(Option option, Fit fit) {
            open.add(new Proposal(option, Message.naming(option.action()), null, fit));
        }

        private Fit fit(PumpedWell well, InstallationWear pump) {
            return Fit.of(well, nameplate(pump), demand.service(), demand.limits());
        }

        /** Its head was measured here, but at another duty only its curve's shape tells it. */
        private static Nameplate nameplate(InstallationWear pump) {
            return new Nameplate(
                    pump.installation().pump.model.makersRange(),
                    pump.rig().ratedInputKw(),
                    Objects.requireNonNull(pump.baseline()).errorShare());
        }
    }
}
