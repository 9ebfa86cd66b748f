package napor.calc.electrical;

import java.util.Objects;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.pump.HeadCurve;
import napor.calc.supply.UsualPump;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * A pump on a frequency converter: the frequency for a lower flow, its energy beside the other ways of delivering that
 * flow, and the handbook's conditions (Grundfos, ch. 8 and 10).
 *
 * @param flowM3h with {@code headM}, the duty at 50 Hz
 */
public record SpeedControl(
        @Given(min = 0.1, max = 100_000) double flowM3h,
        @Given(min = 1, max = 5000) double headM,
        @Given(max = 5000) double staticHeadM,
        @Given(min = 0.01, max = 100_000) double targetFlowM3h,
        @Given(min = 1, max = 10_000) @Nullable Double shutoffHeadM,
        @Given(min = 10, max = 95, usual = 60) double efficiencyPct,
        @Given(min = 80, max = 100, usual = 96) double converterEfficiencyPct,

        @Given(section = "installation", min = 1, max = 10_000) @Nullable
        Double cableLengthM,

        @Given boolean outputFilter,
        @Given(min = 30, max = 5000) @Nullable Double casingDiameterMm,
        @Given(min = 30, max = 5000) @Nullable Double motorDiameterMm)
        implements Formula<SpeedControl.Regulation> {

    private static final double MAINS_HZ = 50;
    private static final double LEAST_HZ = 30;
    private static final double LEAST_FLOW_SHARE = 0.1;
    private static final double SAFE_PEAK_V = 850;

    /** Without a filter, peaks reach 1,200 V on 100 m of cable, and twice that on 200 m. */
    private static final double PEAK_V_PER_M = 12;

    public record Regulation(
            double frequencyHz,
            double leastFrequencyHz,
            double targetHeadM,
            double powerKw,
            double specificEnergyKwhM3,
            double onOffKwhM3,
            double throttledKwhM3) {}

    public SpeedControl {
        if (staticHeadM >= headM) {
            throw new OutOfRange("staticHeadM", Message.of("input.below", headM));
        } else if (targetFlowM3h > flowM3h) {
            throw new OutOfRange("targetFlowM3h", Message.of("input.atMost", flowM3h));
        } else if (shutoffHeadM != null && shutoffHeadM <= headM) {
            throw new OutOfRange("shutoffHeadM", Message.of("input.above", headM));
        }
    }

    /** The parabola through the shut-off head and the duty; without the first, the usual shape. */
    public HeadCurve pump() {
        return shutoffHeadM == null
                ? HeadCurve.throughRatedPoint(flowM3h, headM)
                : new HeadCurve(shutoffHeadM, (shutoffHeadM - headM) / (flowM3h * flowM3h), 0);
    }

    public double systemHeadM(double atFlowM3h) {
        return staticHeadM + (headM - staticHeadM) * Math.pow(atFlowM3h / flowM3h, 2);
    }

    @Override
    public Regulation solve(Working working) {
        HeadCurve pump = pump();
        working.part("converter.speed");
        double head = working.step(
                "targetHeadM",
                systemHeadM(targetFlowM3h),
                "H = {H_st} + ({H₅₀} − {H_st})·({Q}/{Q₅₀})²",
                staticHeadM,
                headM,
                staticHeadM,
                targetFlowM3h,
                flowM3h);
        double frequency = working.step(
                "frequencyHz",
                frequencyFor(targetFlowM3h),
                "f = 50·√(({H} + {a}·{Q}²)/{H₀})",
                head,
                pump.a(),
                targetFlowM3h,
                pump.c());
        double trickle = frequencyFor(LEAST_FLOW_SHARE * flowM3h);
        double least =
                working.step("leastFrequencyHz", Math.max(LEAST_HZ, trickle), "f_min = max(30; {f(0.1·Q₅₀)})", trickle);

        working.part("converter.energy");
        double share = working.step(
                "likeFlowShare",
                targetFlowM3h / flowM3h * MAINS_HZ / frequency,
                "x = ({Q}/{Q₅₀})·50/{f}",
                targetFlowM3h,
                flowM3h,
                frequency);
        double efficiency = working.step(
                "efficiencyPct",
                UsualPump.efficiencyPct(efficiencyPct, share) * converterEfficiencyPct / 100,
                "η = {η₅₀}·{x}·(2 − {x})·{η_c}/100",
                efficiencyPct,
                share,
                share,
                converterEfficiencyPct);
        double specific = energy(working, "specificEnergyKwhM3", head, efficiency);
        double onOff = energy(working, "onOffKwhM3", headM, efficiencyPct);
        double throttled = energy(
                working,
                "throttledKwhM3",
                pump.headM(targetFlowM3h),
                UsualPump.efficiencyPct(efficiencyPct, targetFlowM3h / flowM3h));

        working.judge(frequency >= least - 1e-9, "converter.frequency", frequency, least);
        working.note(specific < onOff ? "converter.saves" : "converter.costs", specific, onOff, throttled);
        if (outputFilter) {
            working.pass("converter.filtered", SAFE_PEAK_V);
        } else {
            working.fail(
                    "converter.unfiltered",
                    PEAK_V_PER_M * Math.max(100, Objects.requireNonNullElse(cableLengthM, 100.0)),
                    SAFE_PEAK_V);
        }
        if (casingDiameterMm != null && motorDiameterMm != null) {
            new MotorCooling(
                            targetFlowM3h,
                            casingDiameterMm,
                            motorDiameterMm,
                            null,
                            null,
                            40,
                            null,
                            null,
                            true,
                            false,
                            false)
                    .solve(working);
        } else {
            working.note("converter.cooling", MotorCooling.LEAST_WITH_CONVERTER_MS);
        }
        return new Regulation(frequency, least, head, specific * targetFlowM3h, specific, onOff, throttled);
    }

    /** By the affinity laws the curve at a speed ratio n is n²·H₀ − a·Q². */
    private double frequencyFor(double atFlowM3h) {
        return MAINS_HZ * Math.sqrt((systemHeadM(atFlowM3h) + pump().a() * atFlowM3h * atFlowM3h) / pump().c());
    }

    private static double energy(Working working, String name, double headM, double efficiencyPct) {
        return working.step(
                name,
                UsualPump.specificEnergyKwhM3(headM, efficiencyPct),
                "e = 100·9.81·{H}/(3600·{η})",
                headM,
                efficiencyPct);
    }
}
