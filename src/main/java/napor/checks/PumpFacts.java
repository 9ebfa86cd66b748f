package napor.checks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.MotorChoice;
import napor.calc.electrical.StartChoice;
import napor.calc.pump.Power;
import napor.measurements.ElectricalReading;
import napor.registry.Pump;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/** The facts of a pump and its motor, installed or only proposed. */
final class PumpFacts {
    static final Message ASSUMED = Message.of("origin.assumed");
    static final Message PUMP = Message.of("origin.pump");
    private static final Message MODEL = Message.of("origin.model");

    /** Those of the handbook's motors, for one of which only the power is known. */
    private static final double USUAL_VOLTAGE_V = 400;

    private static final double USUAL_POWER_FACTOR = 0.82;
    private static final double USUAL_MOTOR_EFFICIENCY_PCT = 83;

    private PumpFacts() {}

    /** A model of the catalogue has no pump of its own, and only the installed pump has readings. */
    static Facts of(PumpModel model, @Nullable Pump pump, List<ElectricalReading> readings) {
        Facts facts = new Facts();
        if (pump != null) {
            facts.put("motorPowerKw", pump.motorPowerKw, PUMP)
                    .put("motorEfficiencyPct", pump.motorEfficiencyPct, PUMP)
                    .put("motorDiameterMm", pump.motorDiameterMm, PUMP);
        }
        List<Map<String, Double>> npsh = model.points.stream()
                .filter(point -> point.npshM != null)
                .map(point -> Map.of("flowM3h", point.flowM3h, "npshM", Objects.requireNonNull(point.npshM)))
                .toList();
        facts.put("motorPowerKw", model.motorPowerKw, MODEL)
                .put("motorEfficiencyPct", model.motorEfficiencyPct, MODEL)
                .put("motorDiameterMm", model.motorDiameterMm, MODEL)
                .put("motorDiameterMm", model.outerDiameterMm, Message.of("origin.outerDiameter"))
                .put("steelGrade", model.steelGrade, MODEL)
                .put("ratedFlowM3h", model.ratedFlowM3h, MODEL)
                .put("ratedHeadM", model.ratedHeadM, MODEL)
                .put("maxFlowM3h", model.maxFlowM3h, MODEL)
                .put("npshCurve", npsh.size() < 2 ? null : npsh, MODEL)
                .put(MotorChoice.class, "shaftPowerKw", facts.number("motorPowerKw"), MODEL);
        supply(facts, pump, readings);
        return facts;
    }

    /** The current is the nameplate's; else the last one read; else an estimate from the motor's power. */
    private static void supply(Facts facts, @Nullable Pump pump, List<ElectricalReading> readings) {
        Facts own = new Facts()
                .put("currentA", pump == null ? null : pump.motorCurrentA, PUMP)
                .put("voltageV", pump == null ? null : pump.motorVoltageV, PUMP);
        for (ElectricalReading reading : readings) {
            Message origin = Message.of("origin.electrical", reading.date);
            own.put(
                            "currentA",
                            reading.currentsA().stream().max(Double::compare).orElse(null),
                            origin)
                    .put("powerFactor", reading.powerFactor, origin);
            facts.put("currentsA", reading.currentsA().size() == 3 ? reading.currentsA() : null, origin);
        }
        own.put("voltageV", USUAL_VOLTAGE_V, ASSUMED).put("powerFactor", USUAL_POWER_FACTOR, ASSUMED);
        Double shaftKw = facts.number("motorPowerKw");
        if (shaftKw != null) {
            double inputKw = 100
                    * shaftKw
                    / Objects.requireNonNullElse(facts.number("motorEfficiencyPct"), USUAL_MOTOR_EFFICIENCY_PCT);
            double kwPerAmpere = Power.inputKw(
                    Objects.requireNonNull(own.number("voltageV")),
                    1,
                    Objects.requireNonNull(own.number("powerFactor")));
            own.put("currentA", Math.rint(10 * inputKw / kwPerAmpere) / 10, Message.of("origin.fromPower"));
        }
        // These are ratings. The specific energy needs readings, so it must not get them.
        for (Class<?> formula : List.of(CableSizing.class, StartChoice.class)) {
            own.of(formula).forEach((name, fact) -> facts.put(formula, name, fact.value(), fact.origin()));
        }
    }
}
