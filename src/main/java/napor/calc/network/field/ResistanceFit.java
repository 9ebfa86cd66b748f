package napor.calc.network.field;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.calc.network.PipeLaw;

/**
 * The pipes' friction fitted to the logs.
 *
 * @param factors by which to multiply each pipe's present friction
 * @param misfitBeforeM the root mean square of what the model misses the heads by
 */
public record ResistanceFit(Map<String, Double> factors, double misfitBeforeM, double misfitM) {
    /** A fit must take this share off the misfit to be worth keeping. */
    private static final double WORTHWHILE_SHARE = 0.2;

    private static final double LEAST_GAIN_M = 0.05;

    public boolean helps() {
        return misfitBeforeM - misfitM > Math.max(LEAST_GAIN_M, WORTHWHILE_SHARE * misfitBeforeM);
    }

    public WellField appliedTo(WellField field) {
        return field.changing(branch -> branch.law() instanceof PipeLaw pipe
                ? branch.with(pipe.times(factors.getOrDefault(branch.id(), 1.0)))
                : branch);
    }

    /** Empty if the logs hold nothing to fit to. */
    public static Optional<ResistanceFit> of(WellField field, List<LoggedRegime> logs) {
        return new ResistanceFitter(field, logs).fit();
    }
}
