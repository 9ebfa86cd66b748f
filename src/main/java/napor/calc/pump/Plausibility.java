package napor.calc.pump;

import java.util.Optional;
import napor.calc.Message;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * Whether a reading can be believed.
 *
 * @param maxPowerRatio the most that P1 can be, as a multiple of the motor's rating
 */
public record Plausibility(double maxPowerRatio) {
    public static final Plausibility USUAL = new Plausibility(1.5);
    /** The best large submersible units reach about 78 %. */
    private static final double MAX_UNIT_EFFICIENCY_PCT = 90;

    public Plausibility {
        Require.positive("maxPowerRatio", maxPowerRatio);
    }

    /** Why the motor cannot have drawn this power, if it cannot. */
    public Optional<Message> ofPower(double powerKw, @Nullable Double motorPowerKw) {
        return motorPowerKw != null && powerKw > maxPowerRatio * motorPowerKw
                ? Optional.of(Message.of("implausible.power", powerKw, motorPowerKw, maxPowerRatio))
                : Optional.empty();
    }

    /** Why the point's power cannot be right, if it cannot: too much for the motor, or too little for the water. */
    public Optional<Message> ofPower(TestPoint point, @Nullable Double motorPowerKw) {
        Double powerKw = point.powerKw();
        if (powerKw == null) {
            return Optional.empty();
        }
        double efficiencyPct = Power.efficiencyPct(point.flowM3h(), point.headM(), powerKw);
        return efficiencyPct > MAX_UNIT_EFFICIENCY_PCT
                ? Optional.of(Message.of("implausible.efficiency", powerKw, efficiencyPct))
                : ofPower(powerKw, motorPowerKw);
    }
}
