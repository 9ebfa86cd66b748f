package napor.calc.suction;

import java.util.List;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** How deep under the dynamic level a borehole pump's inlet must hang (Grundfos, ch. 16). */
public record Submergence(
        @Given(min = 0.1, max = 200) @Nullable Double npshM,
        @Given(min = 0.01, max = 100_000) @Nullable Double largestFlowM3h,
        @Given(min = 0.1, max = 3000) @Nullable Double inletDepthM,
        @Given(min = -100, max = 3000) @Nullable Double dynamicLevelM,
        @Given(max = 50, usual = 0) double inletLossM,
        @Given(max = 20, usual = 1) double safetyM,
        @Given(max = 50, usual = LEAST_COVER_M) double leastCoverM,
        @Given(section = "air", min = 4, max = 12) @Nullable Double atmosphericHeadM,
        @Given(min = -500, max = 6000, usual = 0) double altitudeM,
        @Given(max = 11) @Nullable Double vapourHeadM,
        @Given(max = 100, usual = 10) double waterTemperatureC,

        @Given(section = "npshCurve", fewest = 2, most = 200) @Nullable
        List<NpshPoint> npshCurve)
        implements Formula<Submergence.Setting> {

    /** With less water over its inlet a pump draws air, whatever its NPSH. */
    public static final double LEAST_COVER_M = 1;

    /**
     * What the pump needs and, given its depth and the level, what it has.
     *
     * @param suctionHeadM the lift that the pump could draw; if negative, the water that it needs over its inlet
     */
    public record Setting(
            @Nullable Boolean sufficient,
            double suctionHeadM,
            double minSubmergenceM,
            @Nullable Double submergenceM,
            @Nullable Double marginM,
            @Nullable Double leastInletDepthM) {}

    @Override
    public Setting solve(Working working) {
        working.part("submergence");
        double npsh = NpshPoint.required(npshM, npshCurve, largestFlowM3h, working);
        double air = atmosphericHeadM != null
                ? atmosphericHeadM
                : head(working, "atmosphericHeadM", "H_b", Atmosphere.pressurePa(altitudeM, working));
        double vapour = vapourHeadM != null
                ? vapourHeadM
                : head(working, "vapourHeadM", "H_v", Atmosphere.vapourPressurePa(waterTemperatureC, working));
        double suction = working.step(
                "suctionHeadM",
                air - npsh - inletLossM - vapour - safetyM,
                "H = {H_b} − {NPSH} − {H_f} − {H_v} − {H_s}",
                air,
                npsh,
                inletLossM,
                vapour,
                safetyM);
        double least = working.step(
                "minSubmergenceM", Math.max(leastCoverM, -suction), "z_min = max({z₀}; −{H})", leastCoverM, suction);
        Double leastDepth = dynamicLevelM == null
                ? null
                : working.step(
                        "leastInletDepthM", dynamicLevelM + least, "l_min = {L} + {z_min}", dynamicLevelM, least);
        if (inletDepthM == null || dynamicLevelM == null) {
            working.note("submergence.needed", least);
            return new Setting(null, suction, least, null, null, leastDepth);
        }
        double present =
                working.step("submergenceM", inletDepthM - dynamicLevelM, "z = {l} − {L}", inletDepthM, dynamicLevelM);
        double margin = working.step("marginM", present - least, "Δz = {z} − {z_min}", present, least);
        boolean sufficient = working.judge(margin >= 0, "submergence", present, least, Math.abs(margin), npsh);
        return new Setting(sufficient, suction, least, present, margin, leastDepth);
    }

    private static double head(Working working, String name, String symbol, double pressurePa) {
        return working.step(name, Atmosphere.headM(pressurePa), symbol + " = {p}/(1000·9.81)", pressurePa);
    }
}
