package napor.calc.energy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.logs.Channel;
import napor.calc.pump.FlowRange;
import org.jspecify.annotations.Nullable;

/** An assessment in words: what it found, what it had to do without, and what would help. */
public final class Conclusions {
    /** A loss under this share of the energy is not worth a measure. */
    private static final double NOTABLE_SHARE = 0.01;

    /** A pump in its working zone is called ill-chosen only from this share of the energy. */
    private static final double NOTABLE_MISMATCH = 0.05;

    /** No submersible unit does better, so an instrument or the geometry is wrong. */
    public static final double IMPLAUSIBLE_EFFICIENCY_PCT = 85;

    private final Assessment assessment;
    private final @Nullable Excess excess;

    public Conclusions(Assessment assessment, @Nullable Excess excess) {
        this.assessment = assessment;
        this.excess = excess;
    }

    /** Throttling, where the valve takes a share worth ending; else the placement. */
    public Message headline() {
        if (assessment.ofBook()) {
            return ofBook();
        }
        Figure valveM = assessment.throttledM();
        Figure headM = assessment.headM();
        NetworkPressure network = assessment.throttledTo();
        if (valveM != null && headM != null && valveM.value() >= NOTABLE_MISMATCH * headM.value()) {
            return Message.of(
                    valveM.estimated() ? "energy.finding.maybeThrottled" : "energy.finding.throttled",
                    valveM.value(),
                    100 * valveM.value() / headM.value(),
                    network == null ? Message.of("network.twoGauges") : network.words());
        }
        boolean choiceCostsMost = excess != null
                && assessment.placement() == Placement.MATCHED
                && excess.parts().entrySet().stream()
                        .max(Comparator.comparingDouble(part -> part.getValue().value()))
                        .filter(part -> part.getKey() == Loss.MISMATCH
                                && part.getValue().value() >= NOTABLE_SHARE * excess.referenceKwhM3())
                        .isPresent();
        return choiceCostsMost
                ? Message.of("energy.finding.inZoneButCostly", placement(assessment))
                : placement(assessment);
    }

    private Message ofBook() {
        Figure energy = Objects.requireNonNull(assessment.specificEnergyKwhM3());
        return excess == null
                ? Message.of("book.finding.noLift", energy.value())
                : Message.of(
                        excess.total().exceedsItsError() ? "book.finding.excess" : "book.finding.noExcess",
                        energy.value(),
                        excess.referenceKwhM3(),
                        excess.referenceHeadM());
    }

    /** Where the pump runs on its curve. What to do about it is the decision's to say. */
    public static Message placement(Assessment assessment) {
        Position position = assessment.position();
        DayDemand demand = assessment.site().demand();
        if (position == null) {
            return Message.of("energy.finding.noBaseline");
        }
        return Message.of(
                (demand == null ? "energy.finding." : "energy.finding.atPeak.")
                        + position.placement().name(),
                demand == null ? position.flow().median() : demand.peakM3h(),
                100 * position.shareOfBest(),
                position.bestFlowM3h());
    }

    /** What follows the headline. */
    public List<Message> details() {
        List<Message> found = new ArrayList<>();
        Position position = assessment.position();
        if (position != null
                && !headline().equals(placement(assessment))
                && !headline().arguments().contains(placement(assessment))) {
            found.add(placement(assessment));
        }
        if (position != null) {
            FlowRange zone = position.zone();
            if (position.placement() == Placement.MATCHED
                    && !zone.contains(position.flow().low())) {
                found.add(Message.of(
                        "energy.finding.lowEndOutside", position.flow().low(), zone.lowM3h()));
            }
            if (position.placement() == Placement.MATCHED
                    && !zone.contains(position.flow().high())) {
                found.add(Message.of(
                        "energy.finding.highEndOutside", position.flow().high(), zone.highM3h()));
            }
            found.add(ofRange(position));
        }
        Figure loss = assessment.headLossM();
        if (loss != null && loss.value() < -loss.error()) {
            found.add(Message.of("energy.finding.aboveBaseline", -loss.value(), loss.error()));
        } else if (loss != null) {
            found.add(Message.of(
                    loss.exceedsItsError() ? "energy.finding.worn" : "energy.finding.notWorn",
                    loss.value(),
                    loss.error()));
        }
        Figure efficiency = assessment.efficiencyPct();
        if (efficiency != null && efficiency.value() > IMPLAUSIBLE_EFFICIENCY_PCT) {
            found.add(Message.of("energy.finding.implausible", efficiency.value()));
        }

        Figure energy = assessment.specificEnergyKwhM3();
        if (excess != null && assessment.ofBook() && excess.total().exceedsItsError()) {
            found.add(Message.of("book.finding.cause"));
        } else if (excess != null && energy != null && !assessment.ofBook()) {
            found.add(Message.of(
                    excess.total().exceedsItsError() ? "energy.finding.excess" : "energy.finding.noExcess",
                    energy.value(),
                    excess.referenceKwhM3(),
                    100 * excess.total().value() / energy.value()));
        }
        return found;
    }

    public static Message ofRange(Position position) {
        Message range = position.makersRange().words();
        return switch (position.rangeKept()) {
            case KEPT -> Message.of("energy.finding.rangeKept", range);
            case PARTLY -> Message.of("energy.finding.rangePartly", range);
            case BROKEN -> Message.of("energy.finding.rangeBroken", range);
            case UNKNOWN -> Message.of("energy.finding.rangeUnknown");
        };
    }

    /** The losses that stand clear of their errors and are worth acting on, largest first. */
    public List<Loss> notableLosses() {

        Figure energy = assessment.specificEnergyKwhM3();
        if (excess == null || energy == null) {
            return List.of();
        }
        return excess.parts().entrySet().stream()
                .filter(part -> (part.getValue().exceedsItsError() || isMisplacement(part.getKey()))
                        && part.getValue().value() >= leastShare(part.getKey()) * energy.value())
                .sorted(Comparator.comparingDouble(part -> -part.getValue().value()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What to do about a loss. */
    public Message measure(Loss loss) {
        Placement placement = assessment.placement();
        return switch (loss) {
            case WEAR -> Message.of("energy.measure.wear");
            case MISMATCH ->
                Message.of(
                        placement == Placement.LEFT_OF_BEST
                                ? "energy.measure.left"
                                : placement == Placement.RIGHT_OF_BEST
                                        ? "energy.measure.right"
                                        : "energy.measure.betterPump");
            case THROTTLING ->
                Message.of(
                        "energy.measure.throttling",
                        Objects.requireNonNullElse(assessment.duty().throttledM(), 0.0));
            case CLOGGING -> Message.of("energy.measure.clogging");
            case RISER -> Message.of("energy.measure.riser");
            case CABLE -> Message.of("energy.measure.cable");
        };
    }

    /** Each channel that was missing, and what stood in for it. */
    public List<Message> substitutions() {
        SteadyPoints readings = assessment.readings();
        List<Message> notes = new ArrayList<>();
        Inflow inflow = assessment.inflow();
        if (assessment.ofBook()) {
            notes.add(
                    inflow == null
                            ? Message.of("energy.note.noLevel")
                            : Message.of(
                                    "book.note.lift",
                                    inflow.levelM(assessment.duty().flowM3h()),
                                    assessment.errors().levelM(),
                                    Objects.requireNonNull(assessment.throttledTo())
                                            .words()));
            if (assessment.flowAssumed()) {
                notes.add(Message.of("book.note.flow", assessment.duty().flowM3h()));
            }
            return notes;
        }
        if (inflow == null) {
            notes.add(Message.of("energy.note.noLevel"));
        } else if (inflow.source() == Inflow.Source.SPECIFIC_YIELD) {
            notes.add(Message.of("energy.note.levelFromYield", inflow.staticLevelM(), 1 / inflow.drawdownPerFlow()));
        } else if (inflow.source() != Inflow.Source.MEASURED) {
            notes.add(Message.of(
                    inflow.source() == Inflow.Source.FIXED_LEVEL
                            ? "energy.note.fixedLevel"
                            : "energy.note.noStaticLevel"));
        }
        if (!readings.has(Channel.PRESSURE)) {
            notes.add(Message.of(
                    readings.has(Channel.OUTLET_PRESSURE)
                            ? "energy.note.outletOnly"
                            : assessment.headM() == null ? "energy.note.noPressure" : "energy.note.pressureFromCurve"));
        } else if (readings.has(Channel.OUTLET_PRESSURE)) {
            notes.add(Message.of("energy.note.twoGauges"));
        }
        if (!assessment.powerRead()) {
            notes.add(Message.of(
                    assessment.specificEnergyKwhM3() == null
                            ? "energy.note.noPower"
                            : "energy.note.powerFromBaseline"));
        }
        if (assessment.site().demand() != null
                && !readings.has(Channel.FREQUENCY)
                && assessment.errors().bookShare() == null) {
            notes.add(Message.of("energy.note.speedUnread"));
        } else if (assessment.site().converterEfficiencyPct() != null && readings.has(Channel.FREQUENCY)) {
            notes.add(Message.of(
                    "energy.note.affinity",
                    assessment.duty().speedRatio() * assessment.site().ratedHz(),
                    assessment.site().ratedHz()));
        }
        notes.addAll(assessment.site().geometry().assumed());
        return notes;
    }

    /** The flow alone shows it, however small its share of the energy. */
    private boolean isMisplacement(Loss loss) {
        return loss == Loss.MISMATCH && assessment.placement() != null && assessment.placement() != Placement.MATCHED;
    }

    private double leastShare(Loss loss) {
        return loss == Loss.MISMATCH && assessment.placement() == Placement.MATCHED ? NOTABLE_MISMATCH : NOTABLE_SHARE;
    }
}
