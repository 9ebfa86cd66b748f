package napor.calc.electrical;

import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.hydraulics.Water;
import napor.calc.pump.Power;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Inputs;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** A unit's input, efficiency and energy for each cubic metre, from one set of readings (Grundfos, ch. 3). */
public record SpecificEnergy(
        @Given(min = 0.01, max = 100_000) double flowM3h,
        @Given(min = 0.1, max = 5000) double headM,
        @Given(min = 0.1, max = 100_000) @Nullable Double motorPowerKw,
        @Given(min = 1e-4, max = 1e6) @Nullable Double tariffPerKwh,

        @Given(section = "power", min = 0.01, max = 100_000) @Nullable
        Double powerKw,

        @Given(min = 0.1, max = 10_000) @Nullable Double currentA,
        @Given(min = 100, max = 20_000) @Nullable Double voltageV,
        @Given(min = 0.1, max = 1) @Nullable Double powerFactor,
        @Given(min = 0.01, max = 100_000) @Nullable Double shaftPowerKw,
        @Given(min = 10, max = 100) @Nullable Double motorEfficiencyPct)
        implements Formula<SpecificEnergy.Consumption> {

    public record Consumption(
            double specificEnergyKwhM3,
            double efficiencyPct,
            double powerKw,
            double hydraulicPowerKw,
            @Nullable Double motorLoadPct,
            @Nullable Double cubicMetreCost) {}

    @Override
    public Consumption solve(Working working) {
        working.part("energy");
        double input = inputKw(working);
        double hydraulic = working.step(
                "hydraulicPowerKw", Water.hydraulicPowerKw(flowM3h, headM), "P_h = 9.81·{Q}·{H}/3600", flowM3h, headM);
        double efficiency = working.step(
                "efficiencyPct", Power.efficiencyPct(flowM3h, headM, input), "η = 100·{P_h}/{P1}", hydraulic, input);
        if (efficiency > 100) {
            String field = powerKw != null ? "powerKw" : shaftPowerKw != null ? "shaftPowerKw" : "currentA";
            throw new OutOfRange(field, Message.of("input.overUnity", efficiency));
        }
        double specific = working.step("specificEnergyKwhM3", input / flowM3h, "e = {P1}/{Q}", input, flowM3h);
        Double cost = tariffPerKwh == null
                ? null
                : working.step("cubicMetreCost", specific * tariffPerKwh, "C = {e}·{T}", specific, tariffPerKwh);
        working.note("specificEnergy.found", specific, efficiency);
        return new Consumption(specific, efficiency, input, hydraulic, motorLoadPct(input, working), cost);
    }

    /** A motor is rated by its shaft, so an input alone does not tell its load. */
    private @Nullable Double motorLoadPct(double inputKw, Working working) {
        if (motorPowerKw == null || motorEfficiencyPct == null) {
            return null;
        }
        double load = working.step(
                "motorLoadPct",
                inputKw * motorEfficiencyPct / motorPowerKw,
                "k = {P1}·{η_m}/{P_n}",
                inputKw,
                motorEfficiencyPct,
                motorPowerKw);
        working.judge(load <= 100 + 1e-9, "motorLoad", load, motorPowerKw);
        return load;
    }

    private double inputKw(Working working) {
        if (Stream.of(powerKw, shaftPowerKw, currentA).filter(Objects::nonNull).count() > 1) {
            working.note(powerKw != null ? "specificEnergy.byInput" : "specificEnergy.byShaft");
        }
        if (powerKw != null) {
            return powerKw;
        } else if (shaftPowerKw != null) {
            double motor = Inputs.needed("motorEfficiencyPct", motorEfficiencyPct);
            return working.step("powerKw", 100 * shaftPowerKw / motor, "P1 = 100·{P₂}/{η_m}", shaftPowerKw, motor);
        }
        double current = Inputs.needed("currentA", currentA);
        double voltage = Inputs.needed("voltageV", voltageV);
        double factor = Inputs.needed("powerFactor", powerFactor);
        return working.step(
                "powerKw",
                Power.inputKw(voltage, current, factor),
                "P1 = √3·{U}·{I}·{cos φ}/1000",
                voltage,
                current,
                factor);
    }
}
