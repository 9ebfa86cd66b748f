package napor.calc.suction;

import java.util.Comparator;
import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.working.Given;
import napor.calc.working.Inputs;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** A point of the maker's curve of the NPSH that a pump requires. */
public record NpshPoint(
        @Given(max = 100_000) double flowM3h,
        @Given(max = 200) double npshM) {

    /** The NPSH as given, or else read off the curve at the largest flow. It rises steeply, so it is never extrapolated. */
    static double required(
            @Nullable Double npshM, @Nullable List<NpshPoint> curve, @Nullable Double largestFlowM3h, Working working) {
        if (npshM != null || curve == null) {
            return Inputs.needed("npshM", npshM);
        }
        double flow = Inputs.needed("largestFlowM3h", largestFlowM3h);
        List<NpshPoint> rising = curve.stream()
                .sorted(Comparator.comparingDouble(NpshPoint::flowM3h))
                .toList();
        NpshPoint low = rising.get(0);
        for (NpshPoint high : rising) {
            if (high.flowM3h >= flow) {
                return high.flowM3h == low.flowM3h
                        ? working.step("npshM", high.npshM, "NPSH({Q})", high.flowM3h)
                        : working.step(
                                "npshM",
                                low.npshM
                                        + (high.npshM - low.npshM)
                                                * (flow - low.flowM3h)
                                                / (high.flowM3h - low.flowM3h),
                                "NPSH = {N₁} + ({N₂} − {N₁})·({Q} − {Q₁})/({Q₂} − {Q₁})",
                                low.npshM,
                                high.npshM,
                                low.npshM,
                                flow,
                                low.flowM3h,
                                high.flowM3h,
                                low.flowM3h);
            }
            low = high;
        }
        throw new OutOfRange("largestFlowM3h", Message.of("suction.beyondCurve", flow, low.flowM3h));
    }
}
