package napor.calc.pump;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * A power worked out from a current, where the voltage or cos φ was not read.
 *
 * @param errorShare of the power
 * @param assumed what was taken for the rest, in one sentence
 */
public record Amperes(double inputKw, double errorShare, Message assumed) {
    private static final double USUAL_VOLTAGE_V = 380;
    private static final double VOLTAGE_ERROR = 0.05;
    private static final double CLAMP_ERROR = 0.025;

    /** 0.82 ± 0.04, taken as a standard error, at 90 %. */
    private static final double MOTOR_POWER_FACTOR = 0.82;

    private static final double MOTOR_ERROR = 0.08;

    /** A rectifier's true power factor is 0.9 ± 0.1. */
    private static final double CONVERTER_POWER_FACTOR = 0.9;

    private static final double CONVERTER_ERROR = 0.11;

    /** A motor's cos φ holds down to this share of its rated current, and then falls by about 0.05 for each tenth. */
    private static final double FULL_LOAD_FROM = 0.75;

    private static final double FALL_WITH_LOAD = 0.5;
    private static final double LEAST_POWER_FACTOR = 0.55;

    /**
     * P1 = √3·U·I·cos φ of a motor on the mains.
     *
     * @param ratedInputKw the motor's input at its rating, which tells a light load; null if unknown
     */
    public static Amperes ofMotor(PowerReading reading, double currentA, @Nullable Double ratedInputKw) {
        double voltageV = orElse(reading.voltageV(), USUAL_VOLTAGE_V);
        return of(reading, currentA, voltageV, motorPowerFactor(currentA, ratedInputKw), MOTOR_ERROR, "amperes.motor");
    }

    /** Of a motor on a converter. With the side unrecorded, a voltage that has fallen with the speed tells it. */
    public static Amperes ofConverter(
            PowerReading reading,
            double currentA,
            @Nullable CurrentSide side,
            double speedRatio,
            double converterEfficiencyPct,
            @Nullable Double ratedInputKw) {
        double readV = orElse(reading.voltageV(), USUAL_VOLTAGE_V);
        boolean outputVoltage = readV < USUAL_VOLTAGE_V * Math.min(0.9, (1 + speedRatio) / 2);
        if (side == CurrentSide.MAINS || (side == null && !outputVoltage)) {
            String key = side == null ? "amperes.sideUnknown" : "amperes.beforeConverter";
            return of(reading, currentA, readV, CONVERTER_POWER_FACTOR, CONVERTER_ERROR, key);
        }
        double voltageV = outputVoltage ? readV : USUAL_VOLTAGE_V * Math.min(1, speedRatio);
        Amperes motor = of(
                reading,
                currentA,
                voltageV,
                motorPowerFactor(currentA, ratedInputKw),
                CONVERTER_ERROR,
                "amperes.afterConverter");
        return new Amperes(100 * motor.inputKw / converterEfficiencyPct, motor.errorShare, motor.assumed);
    }

    private static Amperes of(
            PowerReading reading, double currentA, double voltageV, double usualFactor, double error, String key) {
        boolean voltageRead = orElse(reading.voltageV(), 0) > 0;
        double factor = Math.min(1, orElse(reading.powerFactor(), usualFactor));
        double factorError = orElse(reading.powerFactor(), 0) > 0 ? 0 : error;
        return new Amperes(
                Power.inputKw(voltageV, currentA, factor),
                Math.hypot(Math.hypot(CLAMP_ERROR, factorError), voltageRead ? 0 : VOLTAGE_ERROR),
                Message.of(
                        factorError == 0 ? "amperes.factorRead" : key,
                        Message.of(voltageRead ? "amperes.voltageRead" : "amperes.voltageAssumed")));
    }

    private static double motorPowerFactor(double currentA, @Nullable Double ratedInputKw) {
        double load =
                ratedInputKw == null ? 1 : Power.inputKw(USUAL_VOLTAGE_V, currentA, MOTOR_POWER_FACTOR) / ratedInputKw;
        return Math.max(LEAST_POWER_FACTOR, MOTOR_POWER_FACTOR - FALL_WITH_LOAD * Math.max(0, FULL_LOAD_FROM - load));
    }

    private static double orElse(@Nullable Double read, double usual) {
        return read == null || read <= 0 ? usual : read;
    }
}
