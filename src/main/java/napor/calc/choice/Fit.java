package napor.calc.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.energy.MakersRange;
import napor.calc.energy.RequiredHead;
import napor.calc.logs.Band;
import napor.calc.pump.FlowRange;
import napor.calc.pump.PumpCurve;

/**
 * How a pump would run in a well: where its curve meets the required head, over the band of pressure.
 *
 * @param faults why it may not be installed, apart from giving too little water
 * @param shortOfFlow whether it gives less than the required flow
 * @param longEnoughDay whether it would deliver today's daily volume within the longest working day
 */
public record Fit(Band flow, double headM, List<Message> faults, boolean shortOfFlow, boolean longEnoughDay) {
    public enum Standing {
        SUITS,
        /** Gives less than the required flow, and makes up for it in hours. */
        SMALLER,
        REJECTED
    }

    public Fit {
        faults = List.copyOf(faults);
    }

    public static Fit of(PumpCurve pump, MakersRange range, Service service, Limits limits) {
        RequiredHead required = service.required();
        Band flow = required.flowOf(pump);
        List<Message> faults = new ArrayList<>();
        FlowRange zone = limits.zone().around(pump.bestFlowM3h());
        if (flow.low() <= 0) {
            faults.add(Message.of("choice.reject.cannotLift", pump.headM(0), required.highestM(0)));
        } else {
            if (!zone.contains(flow.median())) {
                String key = flow.median() < zone.lowM3h() ? "choice.reject.left" : "choice.reject.right";
                faults.add(Message.of(key, flow.median(), zone.lowM3h(), zone.highM3h()));
            }
            if (!range.allows(flow.low()) || !range.allows(flow.high())) {
                faults.add(Message.of(
                        "choice.reject.makersRange",
                        range.allows(flow.low()) ? flow.high() : flow.low(),
                        range.words()));
            }
            faults.addAll(limits.overdrawn(flow.high(), required.inflow()));
        }
        return new Fit(
                flow,
                required.usualM(flow.median()),
                faults,
                flow.median() < limits.requiredFlowM3h(),
                flow.median() * limits.longestDayHours() >= service.volumeM3PerDay());
    }

    /** The same with the faults that other checks found. */
    public Fit failing(List<Message> more) {
        return new Fit(
                flow, headM, Stream.concat(faults.stream(), more.stream()).toList(), shortOfFlow, longEnoughDay);
    }

    public Standing standing() {
        if (!faults.isEmpty()) {
            return Standing.REJECTED;
        } else if (!shortOfFlow) {
            return Standing.SUITS;
        }
        return longEnoughDay ? Standing.SMALLER : Standing.REJECTED;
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
