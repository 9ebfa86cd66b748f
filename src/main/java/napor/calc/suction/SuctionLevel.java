package napor.calc.suction;

import java.util.List;
import java.util.Objects;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** The lowest water level at which a pump does not cavitate, by elevations (Riabenko, Filipovych and Sunichuk, eq. 1–3). */
public record SuctionLevel(
        @Given(min = -4000, max = 6000) double impellerElevationM,
        @Given(min = -4000, max = 6000) double waterElevationM,
        @Given(min = 0.1, max = 200) @Nullable Double npshM,
        @Given(min = 0.01, max = 100_000) @Nullable Double largestFlowM3h,

        @Given(section = "air", min = 40_000, max = 120_000) @Nullable
        Double atmosphericPressurePa,

        @Given(min = -500, max = 6000) @Nullable Double altitudeM,
        @Given(min = 100, max = 110_000) @Nullable Double vapourPressurePa,
        @Given(max = 100) @Nullable Double waterTemperatureC,

        @Given(section = "npshCurve", fewest = 2, most = 200) @Nullable
        List<NpshPoint> npshCurve)
        implements Formula<SuctionLevel.Levels> {

    private static final double USUAL_TEMPERATURE_C = 20;

    /** A negative submergence is a suction lift. */
    public record Levels(
            boolean cavitationFree,
            double minSubmergenceM,
            double minWaterElevationM,
            double submergenceM,
            double marginM) {}

    @Override
    public Levels solve(Working working) {
        working.part("suction");
        double npsh = NpshPoint.required(npshM, npshCurve, largestFlowM3h, working);
        double air = atmosphericPressurePa != null
                ? atmosphericPressurePa
                : Atmosphere.pressurePa(Objects.requireNonNullElse(altitudeM, waterElevationM), working);
        if (vapourPressurePa == null && waterTemperatureC == null) {
            working.note("suction.temperatureAssumed", USUAL_TEMPERATURE_C);
        }
        double vapour = vapourPressurePa != null
                ? vapourPressurePa
                : Atmosphere.vapourPressurePa(
                        Objects.requireNonNullElse(waterTemperatureC, USUAL_TEMPERATURE_C), working);
        double least = working.step(
                "minSubmergenceM",
                npsh - Atmosphere.headM(air - vapour),
                "z_min = {NPSH} − ({p_a} − {p_v})/(1000·9.81)",
                npsh,
                air,
                vapour);
        double lowest = working.step(
                "minWaterElevationM", impellerElevationM + least, "Z_min = {Z_p} + {z_min}", impellerElevationM, least);
        double present = working.step(
                "submergenceM",
                waterElevationM - impellerElevationM,
                "z = {Z} − {Z_p}",
                waterElevationM,
                impellerElevationM);
        double margin = working.step("marginM", present - least, "Δz = {z} − {z_min}", present, least);
        return new Levels(
                working.judge(margin >= 0, "suction", lowest, Math.abs(margin)), least, lowest, present, margin);
    }
}
