package napor.calc.choice;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.Require;
import napor.calc.duty.Inflow;
import napor.calc.economics.DayProfile;
import napor.calc.pump.WorkingZone;
import org.jspecify.annotations.Nullable;

/**
 * What a pump in this well must keep to.
 *
 * @param essentialFlowM3h under this the network goes short of water, so a pump must give it with a margin
 * @param testedFlowM3h the most that the well is known to give
 * @param permittedFlowM3h only where the permit names an hourly rate: a pump takes no more water than is needed
 * @param longestDayHours within which a smaller pump must deliver the daily volume, to be listed at all
 */
public record Limits(
        double requiredFlowM3h,
        double essentialFlowM3h,
        @Nullable Double testedFlowM3h,
        @Nullable Double permittedFlowM3h,
        @Nullable Double permittedDrawdownM,
        WorkingZone zone,
        double longestDayHours) {

    public Limits {
        Require.positive("requiredFlowM3h", requiredFlowM3h);
        Require.between("longestDayHours", longestDayHours, 1, DayProfile.HOURS);
    }

    /** Why the well may not be pumped at this flow, if it may not. */
    public List<Message> overdrawn(double flowM3h, Inflow inflow) {
        List<Message> faults = new ArrayList<>();
        if (testedFlowM3h != null && flowM3h > testedFlowM3h) {
            faults.add(Message.of("choice.reject.tested", flowM3h, testedFlowM3h));
        }
        if (permittedFlowM3h != null && flowM3h > permittedFlowM3h) {
            faults.add(Message.of("choice.reject.abstraction", flowM3h, permittedFlowM3h));
        }
        if (permittedDrawdownM != null && inflow.drawdownM(flowM3h) > permittedDrawdownM) {
            faults.add(Message.of("choice.reject.drawdown", inflow.drawdownM(flowM3h), permittedDrawdownM));
        }
        return faults;
    }
}
