package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import napor.calc.wear.Measurement;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What one installation's readings y say, before any prior. The model is y = A·g(t) + e, with e normal of covariance Σ
 * (generalised least squares), so a few products with Σ⁻¹ hold all of it. k is the covariance of e with the true
 * departure from the law at the last reading.
 *
 * @param fits one for each of {@link Shape#ALL}
 * @param squares yᵀΣ⁻¹y
 * @param carriedM kᵀΣ⁻¹y: the departure from the law, were A zero
 * @param carriedVariance what remains unknown of that departure
 */
record Evidence(
        Track track,
        Scatter scatter,
        int count,
        boolean hasMonths,
        List<Fit> fits,
        double squares,
        double carriedM,
        double carriedVariance) {

    /** Neighbouring months say nearly the same, so a long log is thinned to this many. */
    private static final int MAX_MONTHS = 24;

    private static final int MAX_SURVEYS = 40;

    /**
     * @param precision gᵀΣ⁻¹g
     * @param projection gᵀΣ⁻¹y
     * @param carried kᵀΣ⁻¹g
     */
    record Fit(double precision, double projection, double carried) {}

    static Evidence of(Track track) {
        Scatter scatter = Scatter.of(track);
        List<Measurement> readings = thinned(track);
        double now = Scatter.years(track.last());
        DecompositionSolver inverse = new CholeskyDecomposition(covariance(readings, scatter)).getSolver();
        RealVector losses = vector(readings, Measurement::headLossM);
        RealVector shared = vector(readings, reading -> scatter.ofTruth(now, Scatter.years(reading)));
        RealVector weighedLosses = inverse.solve(losses);
        RealVector weighedShared = inverse.solve(shared);
        List<Fit> fits = Shape.ALL.stream()
                .map(shape -> vector(readings, reading -> shape.at(Scatter.years(reading))))
                .map(growth -> new Fit(
                        growth.dotProduct(inverse.solve(growth)),
                        growth.dotProduct(weighedLosses),
                        growth.dotProduct(weighedShared)))
                .toList();
        return new Evidence(
                track,
                scatter,
                readings.size(),
                track.surveys() < track.readings().size(),
                fits,
                losses.dotProduct(weighedLosses),
                shared.dotProduct(weighedLosses),
                Math.max(0, scatter.ofTruth(now, now) - shared.dotProduct(weighedShared)));
    }

    /** How many times larger the errors are at this level. A smooth log does not show that its sensors are true. */
    double factor(int level) {
        double factor = Scatter.LEVELS.get(level).factor();
        return hasMonths ? Math.max(1, factor) : factor;
    }

    /** The log-likelihood, but for a constant, of a first-year loss A with all errors so many times larger. */
    double logLikelihood(Fit fit, double firstYearM, double factor, double logFactor) {
        double misfit = squares - 2 * firstYearM * fit.projection() + firstYearM * firstYearM * fit.precision();
        return -count * logFactor - misfit / (2 * factor * factor);
    }

    private static List<Measurement> thinned(Track track) {
        long allMonths = track.readings().size() - track.surveys();
        long stride = Math.max(1, (allMonths + MAX_MONTHS - 1) / MAX_MONTHS);
        List<Measurement> latestFirst = new ArrayList<>(track.readings());
        Collections.reverse(latestFirst);
        List<Measurement> kept = new ArrayList<>();
        int surveys = 0;
        int months = 0;
        for (Measurement reading : latestFirst) {
            if (reading.isSurvey() ? surveys++ < MAX_SURVEYS : months++ % stride == 0) {
                kept.add(reading);
            }
        }
        return kept;
    }

    private static RealMatrix covariance(List<Measurement> readings, Scatter scatter) {
        double[][] entries = new double[readings.size()][readings.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i][i] = scatter.variance(readings.get(i));
            for (int j = 0; j < i; j++) {
                entries[i][j] = scatter.between(readings.get(i), readings.get(j));
                entries[j][i] = entries[i][j];
            }
        }
        return new Array2DRowRealMatrix(entries, false);
    }

    private static RealVector vector(List<Measurement> readings, ToDoubleFunction<Measurement> value) {
        return new ArrayRealVector(readings.stream().mapToDouble(value).toArray(), false);
    }
}
