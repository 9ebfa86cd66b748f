package napor.calc.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Drive;
import napor.calc.duty.Duty;
import napor.calc.duty.MakersRange;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.logs.Band;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;

/**
 * How a pump would run in a well: where its curve meets the required head, over the band of pressure.
 *
 * @param flow at rated speed, where a converter follows the demand
 * @param faults why it may not be installed, apart from giving too little water
 * @param shortOfFlow whether it misses the required flow by more than the error
 * @param longEnoughDay whether it would deliver today's daily volume within the longest working day
 * @param safe whether it gives the required flow, and with its error still the essential one, and does not overdraw the well
 */
public record Fit(
        Band flow, double headM, List<Message> faults, boolean shortOfFlow, boolean longEnoughDay, boolean safe) {
    /** This share of a 90 % half-width leaves one chance in ten on the wrong side. */
    private static final double MARGIN = 0.78;

    /** On a flat curve the error of a flow is huge, and excuses no shortfall beyond a new pump's own tolerance. */
    private static final double MOST_ALLOWANCE = 0.09;

    public enum Suitability {
        SUITS,
        /** Gives less than the required flow, and makes up for it in hours. */
        SMALLER,
        REJECTED
    }

    public Fit {
        faults = List.copyOf(faults);
    }

    /** Where a converter follows the demand, the zone, the range and the well's limits are judged at the peak. */
    public static Fit of(PumpedWell well, Nameplate plate, Service service, Limits limits) {
        RequiredHead required = well.required();
        PumpCurve pump = well.pump().curve();
        Band flow = well.fullFlow();
        if (flow.low() <= 0) {
            Message fault = Message.of("choice.reject.cannotLift", pump.headM(0), required.highestM(0));
            return new Fit(flow, required.usualM(flow.median()), List.of(fault), true, false, false);
        }
        double errorM = Math.hypot(plate.curveErrorShare() * pump.headM(flow.median()), service.requiredErrorM());
        double errorM3h = flow.median() - well.wornBy(errorM).fullDuty().flowM3h();
        Duty hardest = well.hardestDuty();
        boolean follows = well.demand() != null;
        double n = hardest.speedRatio();
        Band judged = follows ? new Band(hardest.flowM3h(), hardest.flowM3h(), hardest.flowM3h()) : flow;
        FlowRange zone = limits.zone().around(n * pump.bestFlowM3h());
        List<Message> faults = new ArrayList<>();
        if (!zone.contains(judged.median())) {
            String key = judged.median() < zone.lowM3h() ? "choice.reject.left" : "choice.reject.right";
            faults.add(Message.of(key, judged.median(), zone.lowM3h(), zone.highM3h()));
        }
        MakersRange range = plate.range();
        if (!range.allows(judged.low() / n) || !range.allows(judged.high() / n)) {
            double outside = range.allows(judged.low() / n) ? judged.high() : judged.low();
            faults.add(Message.of("choice.reject.makersRange", outside / n, range.words()));
        }
        double motorKw = hardest.inputKw() * (1 - service.cableShare());
        if (!well.pump().isPowerAssumed() && plate.isOverloadedBy(motorKw)) {
            faults.add(Message.of("choice.reject.motor", motorKw, Objects.requireNonNull(plate.ratedInputKw())));
        }
        faults.addAll(limits.overdrawn(judged.high(), required.inflow()));
        boolean overdraws = !follows
                && !limits.overdrawn(flow.median() + MARGIN * errorM3h, required.inflow())
                        .isEmpty();
        return new Fit(
                flow,
                required.usualM(flow.median()),
                faults,
                flow.median() + Math.min(errorM3h, MOST_ALLOWANCE * flow.median()) < limits.requiredFlowM3h(),
                !follows && flow.median() * limits.longestDayHours() >= service.volumeM3PerDay(),
                !overdraws
                        && flow.median() >= limits.requiredFlowM3h()
                        && flow.median() - MARGIN * errorM3h >= limits.essentialFlowM3h());
    }

    /** Whether a pump's curve comes near enough to this well's duty to be worth solving. Cheap enough for thousands. */
    public static boolean isWithinReach(PumpCurve pump, Service service, Limits limits) {
        RequiredHead required = service.required();
        FlowRange zone = limits.zone().around(pump.bestFlowM3h());
        DayDemand demand = service.demand();
        if (demand != null) {
            double peak = demand.peakM3h();
            return zone.highM3h() >= peak
                    && Drive.LEAST_SPEED_RATIO * zone.lowM3h() <= peak
                    && pump.headM(zone.lowM3h()) >= required.usualM(0);
        }
        double leastM3h = Math.min(limits.requiredFlowM3h() / 2, service.volumeM3PerDay() / limits.longestDayHours());
        return zone.highM3h() >= leastM3h
                && pump.headM(zone.lowM3h()) >= required.usualM(zone.lowM3h())
                && pump.headM(zone.highM3h()) <= required.usualM(zone.highM3h());
    }

    /** The same with the faults that other checks found. */
    public Fit failing(List<Message> more) {
        return new Fit(
                flow, headM, Stream.concat(faults.stream(), more.stream()).toList(), shortOfFlow, longEnoughDay, safe);
    }

    public Suitability suitability() {
        if (!faults.isEmpty()) {
            return Suitability.REJECTED;
        } else if (!shortOfFlow) {
            return Suitability.SUITS;
        }
        return longEnoughDay ? Suitability.SMALLER : Suitability.REJECTED;
    }

    /** Every reason against the pump. */
    public List<Message> reasons(Limits limits) {
        return shortOfFlow && flow.low() > 0
                ? Stream.concat(
                                faults.stream(),
                                Stream.of(Message.of("choice.reject.flow", flow.median(), limits.requiredFlowM3h())))
                        .toList()
                : faults;
    }
}
