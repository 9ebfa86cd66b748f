package napor.checks;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.pump.Power;
import napor.calc.suction.NpshPoint;
import napor.calc.wear.Rig;
import napor.calc.well.SteelGrade;
import napor.measurements.ElectricalReading;
import napor.registry.Pump;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a pump and its motor, installed or only proposed.
 *
 * @param ratedCurrentA the nameplate's; else the last one read; else an estimate from the motor's power
 */
record PumpFacts(
        @Nullable Fact<Double> motorPowerKw,
        @Nullable Fact<Double> motorEfficiencyPct,
        @Nullable Fact<Double> motorDiameterMm,
        @Nullable Fact<SteelGrade> steelGrade,
        Fact<Double> ratedFlowM3h,
        Fact<Double> ratedHeadM,
        @Nullable Fact<Double> maxFlowM3h,
        @Nullable Fact<List<NpshPoint>> npshCurve,
        @Nullable Fact<Double> ratedCurrentA,
        Fact<Double> ratedVoltageV,
        Fact<Double> ratedPowerFactor,
        @Nullable Fact<List<Double>> currentsA) {
    static final Message ASSUMED = Message.of("origin.assumed");
    static final Message PUMP = Message.of("origin.pump");
    private static final Message MODEL = Message.of("origin.model");

    /** Those of the handbook's motors, for one of which only the power is known. */
    private static final Fact<Double> USUAL_VOLTAGE_V = new Fact<>(400.0, ASSUMED);

    private static final Fact<Double> USUAL_POWER_FACTOR = new Fact<>(0.82, ASSUMED);

    /** A model of the catalogue has no pump of its own, and only the installed pump has readings, newest first. */
    static PumpFacts of(PumpModel model, @Nullable Pump pump, List<ElectricalReading> readings) {
        Optional<Pump> own = Optional.ofNullable(pump);
        Fact<Double> motorKw =
                Fact.either(onCard(own.map(each -> each.motorPowerKw)), Fact.number(model.motorPowerKw, MODEL));
        Fact<Double> motorPct = Fact.either(
                onCard(own.map(each -> each.motorEfficiencyPct)), Fact.number(model.motorEfficiencyPct, MODEL));
        Fact<Double> voltageV =
                Objects.requireNonNullElse(onCard(own.map(each -> each.motorVoltageV)), USUAL_VOLTAGE_V);
        Fact<Double> powerFactor =
                Objects.requireNonNullElse(newest(readings, reading -> reading.powerFactor), USUAL_POWER_FACTOR);
        Fact<Double> currentA = Fact.either(
                onCard(own.map(each -> each.motorCurrentA)),
                newest(
                        readings,
                        reading -> reading.currentsA().stream()
                                .max(Double::compare)
                                .orElse(null)));
        if (currentA == null && motorKw != null) {
            double inputKw = Rig.inputAtRatingKw(motorKw.value(), motorPct == null ? null : motorPct.value());
            currentA = new Fact<>(
                    Math.rint(10 * inputKw / Power.inputKw(voltageV.value(), 1, powerFactor.value())) / 10,
                    Message.of("origin.fromPower"));
        }
        List<NpshPoint> npsh = model.points.stream()
                .filter(point -> point.npshM != null)
                .map(point -> new NpshPoint(point.flowM3h, Objects.requireNonNull(point.npshM)))
                .toList();
        return new PumpFacts(
                motorKw,
                motorPct,
                Fact.either(
                        onCard(own.map(each -> each.motorDiameterMm)),
                        Fact.either(
                                Fact.number(model.motorDiameterMm, MODEL),
                                Fact.number(model.outerDiameterMm, Message.of("origin.outerDiameter")))),
                Fact.of(model.steelGrade, MODEL),
                new Fact<>(Fact.rounded(model.ratedFlowM3h), MODEL),
                new Fact<>(Fact.rounded(model.ratedHeadM), MODEL),
                Fact.number(model.maxFlowM3h, MODEL),
                npsh.size() < 2 ? null : new Fact<>(npsh, MODEL),
                currentA,
                voltageV,
                powerFactor,
                newest(readings, reading -> reading.currentsA().size() == 3 ? reading.currentsA() : null));
    }

    private static @Nullable Fact<Double> onCard(Optional<Double> figure) {
        return Fact.number(figure.orElse(null), PUMP);
    }

    private static <T> @Nullable Fact<T> newest(
            List<ElectricalReading> readings, Function<ElectricalReading, @Nullable T> figure) {
        for (ElectricalReading reading : readings) {
            T value = figure.apply(reading);
            if (value != null) {
                return new Fact<>(value, Message.of("origin.electrical", reading.date));
            }
        }
        return null;
    }
}
