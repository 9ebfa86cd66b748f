package napor.calc.forecast;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one installation's readings teach. Working that out is most of the cost of a {@link FleetPrior}, so the next
 * prior takes over the lessons of tracks that have not changed.
 *
 * @param rate null if the readings say too little
 */
record Lesson(Evidence evidence, @Nullable LogRate rate) {
    /** So vague that a pump's own readings decide its rate. */
    private static final double VAGUE_VARIANCE = 1.5 * 1.5;
    /** A pump teaches nothing unless its readings at least halve that variance. */
    private static final double USEFUL_VARIANCE = VAGUE_VARIANCE / 2;
    /** No rate is taken as known to better than 2 %. */
    private static final double LEAST_VARIANCE = 0.02 * 0.02;

    /** How well each shape and level of error fits the readings, under a prior on the rate. */
    static final class Fit {
        /** The fit hardly depends on the prior, so that is rounded, and the fit outlasts its small moves. */
        private static final double STEP = 0.02;

        final LogRate prior;
        final double[] likelihoods;

        private Fit(Evidence evidence, LogRate prior) {
            this.prior = prior;
            this.likelihoods = new Posterior(evidence, prior::tolerantLogDensity).likelihoods();
        }
    }

    static Lesson of(Track track) {
        Evidence evidence = Evidence.of(track);
        LogRate vague = new LogRate(RateModel.usualLogRate(track), VAGUE_VARIANCE);
        LogRate belief = new Posterior(evidence, vague::normalLogDensity).logRate(Shares.NONE);
        return new Lesson(
                evidence,
                belief.variance() < USEFUL_VARIANCE
                        ? belief.widened(LEAST_VARIANCE).without(vague)
                        : null);
    }

    Track track() {
        return evidence.track();
    }

    /** The earlier fit of this lesson, if it was made under the same prior. */
    Fit fit(LogRate prior, Optional<Fit> earlier) {
        LogRate rounded = new LogRate(round(prior.mean()), Math.exp(round(Math.log(prior.variance()))));
        return earlier.filter(fit -> fit.prior.equals(rounded)).orElseGet(() -> new Fit(evidence, rounded));
    }

    private static double round(double value) {
        return Fit.STEP * Math.rint(value / Fit.STEP);
    }
}
