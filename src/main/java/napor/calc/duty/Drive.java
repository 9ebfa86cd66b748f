package napor.calc.duty;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * What turns a pump: the mains, or a frequency converter at some share of the rated speed.
 *
 * @param converterEfficiencyPct at full load; null with no converter
 */
public record Drive(double speedRatio, @Nullable Double converterEfficiencyPct) {
    public static final Drive MAINS = new Drive(1, null);

    /** The handbook's least frequency, 30 Hz of 50: slower, the motor's bearings lose their film. */
    public static final double LEAST_SPEED_RATIO = 0.6;

    /** The mains' own frequency, and a meter's reading of it, stay within this share of the rated one. */
    private static final double MAINS_TOLERANCE = 0.02;

    /** Of a converter's full-load loss, the part that does not fall with the load: its fans, control and filter. */
    private static final double STANDING_LOSS_SHARE = 0.3;

    /** A slowed unit's efficiency goes as n to this power: about 2 % less at 40 Hz. */
    private static final double PART_SPEED_EXPONENT = 0.1;

    public Drive {
        Require.positive("speed", speedRatio);
    }

    /** Whether a speed that was read shows a converter. */
    public static boolean isOffMains(double speedRatio) {
        return Math.abs(speedRatio - 1) > MAINS_TOLERANCE;
    }

    public Drive at(double otherSpeedRatio) {
        return new Drive(otherSpeedRatio, converterEfficiencyPct);
    }

    /** The input of a unit to which the affinity laws alone give this power, with the part-load losses. */
    public double inputKw(double byAffinityKw, double fullLoadKw) {
        return byAffinityKw * lossFactor() + standingKw(fullLoadKw);
    }

    /** The inverse of {@link #inputKw}. */
    public double byAffinityKw(double inputKw, double fullLoadKw) {
        return Math.max(inputKw / 2, inputKw - standingKw(fullLoadKw)) / lossFactor();
    }

    private double lossFactor() {
        return converterEfficiencyPct == null
                ? 1
                : (1 + (1 - STANDING_LOSS_SHARE) * lossShare())
                        / Math.pow(Math.min(1, speedRatio), PART_SPEED_EXPONENT);
    }

    private double standingKw(double fullLoadKw) {
        return STANDING_LOSS_SHARE * lossShare() * fullLoadKw;
    }

    private double lossShare() {
        return converterEfficiencyPct == null ? 0 : 100 / converterEfficiencyPct - 1;
    }
}
