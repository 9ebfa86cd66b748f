package napor.calc.wear;

import java.util.OptionalDouble;

/** A forecast of head loss. It never falls with time. */
@FunctionalInterface
public interface Outlook {
    /** No pump runs longer than this. */
    double HORIZON_HOURS = 30 * Hours.PER_YEAR;

    /** ΔH so many running hours after the last measurement. */
    double headLossM(double hoursAfterLast);

    /** The running hours after the last measurement at which the loss reaches a value; empty if it never does. */
    default OptionalDouble hoursToReach(double headLossM) {
        if (headLossM(0) >= headLossM) {
            return OptionalDouble.of(0);
        }
        if (headLossM(HORIZON_HOURS) < headLossM) {
            return OptionalDouble.empty();
        }
        // Bisection, since a forecast may have flat stretches and only the first crossing counts.
        double before = 0;
        double after = HORIZON_HOURS;
        while (after - before > 0.5) {
            double middle = (before + after) / 2;
            if (headLossM(middle) >= headLossM) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return OptionalDouble.of(after);
    }
}
