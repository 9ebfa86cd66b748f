package napor.calc.electrical;

import java.util.Objects;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.hydraulics.Water;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * Whether the water that passes a submersible motor cools it (Grundfos, ch. 7 and 10).
 *
 * @param belowFilter the water comes from above, so without a shroud none passes the motor
 * @param adverseService deposits or silt on the motor, low or uneven voltage, or 30 starts an hour
 */
public record MotorCooling(
        @Given(min = 0.01, max = 100_000) double flowM3h,
        @Given(min = 30, max = 5000) double casingDiameterMm,
        @Given(min = 30, max = 5000) double motorDiameterMm,
        @Given(min = 30, max = 5000) @Nullable Double shroudDiameterMm,
        @Given(max = 99) @Nullable Double waterTemperatureC,
        @Given(min = 20, max = 90, usual = 40) double ratedTemperatureC,
        @Given(min = 0.1, max = 100_000) @Nullable Double motorPowerKw,
        @Given(min = 0.01, max = 3) @Nullable Double requiredVelocityMs,
        @Given(section = "service") boolean frequencyConverter,
        @Given boolean belowFilter,
        @Given boolean adverseService)
        implements Formula<MotorCooling.Cooling> {

    public static final double LEAST_VELOCITY_MS = 0.15;
    public static final double LEAST_WITH_CONVERTER_MS = 0.5;

    /** In colder water free convection cools a motor of up to 12 inches. */
    public static final double CONVECTION_BELOW_C = 20;

    private static final double CONVECTION_UP_TO_MM = 12 * 25.4;

    /** The handbook's text gives one point of its chart: 0.75 of the rating at 10 °C over the limit. */
    private static final double DERATING_PER_C = 0.025;

    private static final double DERATING_KNOWN_C = 10;

    /** The load factor is null without a temperature, and further over the motor's limit than the handbook tells. */
    public record Cooling(
            boolean sufficient,
            double velocityMs,
            double requiredVelocityMs,
            double leastFlowM3h,
            double widestShroudMm,
            @Nullable Double loadFactor,
            @Nullable Double deratedPowerKw) {}

    public MotorCooling {
        if (motorDiameterMm >= casingDiameterMm) {
            throw new OutOfRange("motorDiameterMm", Message.of("input.below", casingDiameterMm));
        }
        if (shroudDiameterMm != null && (shroudDiameterMm <= motorDiameterMm || shroudDiameterMm >= casingDiameterMm)) {
            throw new OutOfRange(
                    "shroudDiameterMm",
                    Message.of("range.between", shroudDiameterMm, motorDiameterMm, casingDiameterMm));
        }
    }

    @Override
    public Cooling solve(Working working) {
        working.part("cooling");
        double outer = Objects.requireNonNullElse(shroudDiameterMm, casingDiameterMm) / 1000;
        double motor = motorDiameterMm / 1000;
        double area = working.step(
                "annulusM2", Math.PI * (outer * outer - motor * motor) / 4, "ω = π·({D}² − {d}²)/4", outer, motor);
        boolean bypassed = belowFilter && shroudDiameterMm == null;
        double velocity = bypassed
                ? 0
                : working.step(
                        "velocityMs", Water.cubicMetresPerSecond(flowM3h) / area, "v = {Q}/(3600·{ω})", flowM3h, area);
        double required = Objects.requireNonNullElse(
                requiredVelocityMs, frequencyConverter ? LEAST_WITH_CONVERTER_MS : LEAST_VELOCITY_MS);
        double leastFlow = working.step(
                "leastFlowM3h", Water.SECONDS_PER_HOUR * required * area, "Q_min = 3600·{v_min}·{ω}", required, area);
        double shroud = working.step(
                "widestShroudMm",
                1000 * Math.sqrt(motor * motor + 4 * Water.cubicMetresPerSecond(flowM3h) / (Math.PI * required)),
                "D_max = 1000·√({d}² + 4·{Q}/(3600·π·{v_min}))",
                motor,
                flowM3h,
                required);
        boolean convects = waterTemperatureC != null && waterTemperatureC < CONVECTION_BELOW_C && convectionMayServe();
        if (bypassed) {
            working.fail("cooling.bypassed", shroud);
        } else if (velocity < required && convects) {
            working.pass("cooling.convection", velocity, required, CONVECTION_BELOW_C);
        } else {
            working.judge(velocity >= required, "cooling", velocity, required, shroud, leastFlow);
        }
        Double factor = loadFactor(working);
        Double derated = factor == null || motorPowerKw == null
                ? null
                : working.step("deratedPowerKw", motorPowerKw * factor, "P = {k}·{P₂}", factor, motorPowerKw);
        return new Cooling(
                !bypassed && (velocity >= required || convects),
                velocity,
                required,
                leastFlow,
                shroud,
                factor,
                derated);
    }

    /** Whether cold water would make up for a slow flow. */
    public boolean convectionMayServe() {
        return !frequencyConverter && !belowFilter && !adverseService && motorDiameterMm <= CONVECTION_UP_TO_MM;
    }

    private @Nullable Double loadFactor(Working working) {
        if (waterTemperatureC == null) {
            return null;
        }
        double excess = waterTemperatureC - ratedTemperatureC;
        if (excess <= 0) {
            return 1.0;
        } else if (excess > DERATING_KNOWN_C) {
            working.fail("cooling.tooHot", waterTemperatureC, ratedTemperatureC);
            return null;
        }
        double factor = working.step(
                "loadFactor",
                1 - DERATING_PER_C * excess,
                "k = 1 − 0.025·({t} − {t_max})",
                waterTemperatureC,
                ratedTemperatureC);
        working.fail("cooling.derated", waterTemperatureC, ratedTemperatureC, factor);
        return factor;
    }
}
