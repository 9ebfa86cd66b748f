package napor.planning.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Alternatives;
import napor.calc.choice.Option;
import napor.calc.diagnosis.Cause;
import napor.calc.energy.Assessment;
import napor.calc.energy.Loss;
import napor.calc.logs.Channel;
import napor.calc.pump.PumpCurve;
import napor.condition.InstallationWear;
import napor.condition.diagnosis.Diagnosis;
import napor.registry.Installation;
import napor.settings.SettingValues;

/**
 * Keeping the pump, and each other action that is open at a well.
 *
 * @param closed why the others are not
 */
public record Proposals(List<Proposal> open, List<Message> closed) {
    static final Proposals NONE = new Proposals(List.of(), List.of());

    static Proposals of(Demand demand, Alternatives alternatives, List<Candidate> suited, Diagnosis diagnosis) {
        Proposals found = new Proposals(new ArrayList<>(List.of(Proposal.of(alternatives.keep()))), new ArrayList<>());
        InstallationWear pump = demand.energy().evidence().pump();
        PumpCurve curve = demand.runningCurve();
        if (pump != null && curve != null) {
            found.addRepair(demand, alternatives, pump.installation(), curve, !suited.isEmpty());
        }
        found.add(
                suited.stream().findFirst().map(best -> Proposal.replacing(best, alternatives)),
                "choice.closed.replace");
        if (pump != null && curve != null) {
            if (demand.energy().conclusions().notableLosses().contains(Loss.THROTTLING)) {
                found.add(
                        alternatives
                                .openValve(demand.energy().assessment().site().makersRange(), demand.limits())
                                .map(Proposal::of),
                        "choice.closed.valve");
            }
            found.addSpeedControl(demand, alternatives, pump.installation());
        } else {
            found.closed.add(Message.of("choice.closed.noBaseline"));
        }
        Double clean = diagnosis.yields().referenceM3hM();
        if (clean != null && (diagnosis.needsRegeneration() || diagnosis.mainCause() == Cause.WELL_CLOGGING)) {
            SettingValues settings = demand.energy().condition().settings();
            alternatives
                    .regenerate(clean, settings.of(ChoiceSettings.REGENERATION) + ChoiceSettings.liftCost(settings))
                    .map(Proposal::of)
                    .ifPresent(found.open::add);
        }
        return found;
    }

    public Optional<Proposal> of(Action action) {
        return open.stream().filter(proposal -> proposal.action() == action).findFirst();
    }

    private void addRepair(
            Demand demand, Alternatives alternatives, Installation installed, PumpCurve curve, boolean anotherSuits) {
        SettingValues settings = demand.energy().condition().settings();
        double leftM = settings.of(ChoiceSettings.LOSS_AFTER_REPAIR) / 100 * curve.bestHeadM();
        double cost = ChoiceSettings.liftCost(settings)
                + Math.rint(settings.of(ChoiceSettings.REPAIR_SHARE)
                        / 100
                        * ChoiceSettings.priceOf(installed.pump.model, settings));
        boolean worn = demand.energy().assessment().wearM() > leftM
                || demand.energy().conclusions().notableLosses().contains(Loss.WEAR);
        Optional<Option> repair = worn ? alternatives.repair(curve.lowered(leftM), cost) : Optional.empty();
        double flow = repair.map(option -> option.operation().flowM3h()).orElse(Double.POSITIVE_INFINITY);
        if (anotherSuits && flow < demand.flowM3h()) {
            closed.add(Message.of("choice.closed.repairShort", flow));
        } else {
            add(repair.map(Proposal::of), "choice.closed.repair");
        }
    }

    private void addSpeedControl(Demand demand, Alternatives alternatives, Installation installed) {
        Assessment assessment = demand.energy().assessment();
        if (assessment.readings().has(Channel.FREQUENCY)
                || installed.startingMethod == Installation.StartingMethod.FREQUENCY_CONVERTER) {
            closed.add(Message.of("choice.closed.hasConverter"));
            return;
        }
        SettingValues settings = demand.energy().condition().settings();
        double motorKw = Objects.requireNonNullElse(
                installed.pump.motorPowerKw, ChoiceSettings.motorKw(installed.pump.model, settings));
        double cost = Math.rint(settings.of(ChoiceSettings.CONVERTER_PER_KW) * motorKw);
        add(
                alternatives
                        .speedControl(
                                assessment.site().ratedHz(),
                                assessment.site().makersRange(),
                                demand.limits(),
                                settings.of(ChoiceSettings.CONVERTER_EFFICIENCY),
                                cost)
                        .map(slowed -> new Proposal(
                                slowed.option(), Message.of("choice.slowedTo", slowed.frequencyHz()), null)),
                "choice.closed.speed");
    }

    private void add(Optional<Proposal> proposal, String whyNot) {
        proposal.ifPresentOrElse(open::add, () -> closed.add(Message.of(whyNot)));
    }
}
