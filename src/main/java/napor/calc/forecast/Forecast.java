package napor.calc.forecast;

import java.util.List;
import java.util.OptionalDouble;
import napor.calc.Message;
import napor.calc.forecast.Posterior.Piece;
import napor.calc.wear.ExpectedWear;
import napor.calc.wear.Hours;
import napor.calc.wear.Outlook;
import org.hipparchus.analysis.solvers.BrentSolver;

/** One installation's head loss to come, as a mixture of normal distributions. */
public final class Forecast implements ExpectedWear {
    private static final double LOW = 0.05;
    private static final double MEDIAN = 0.5;
    private static final double HIGH = 0.95;

    /** The shut-off head of a borehole pump is about this many times its head at the best flow; no more can be lost. */
    private static final double SHUT_OFF_RATIO = 4.0 / 3;

    private static final double ACCURACY_M = 1e-5;
    private static final int MAX_EVALUATIONS = 200;

    private final Evidence evidence;
    private final Prior prior;
    private final List<Piece> pieces;
    private final Borrowed borrowed;
    private final double totalWeight;

    /** A median with its 90 % band. */
    public record Band(double lowM, double medianM, double highM) {
        public boolean holds(double lossM) {
            return lowM <= lossM && lossM <= highM;
        }
    }

    Forecast(Evidence evidence, Prior prior, Borrowed borrowed) {
        this.evidence = evidence;
        this.prior = prior;
        this.pieces = List.copyOf(new Posterior(evidence, prior.rate()::tolerantLogDensity).pieces(prior.shares()));
        this.borrowed = borrowed;
        this.totalWeight = pieces.stream().mapToDouble(Piece::weight).sum();
    }

    @Override
    public double headLossM(double hoursAfterLast) {
        return new Mixture(hoursAfterLast, 0).quantile(MEDIAN);
    }

    @Override
    public double lowM(double hoursAfterLast) {
        return new Mixture(hoursAfterLast, 0).quantile(LOW);
    }

    @Override
    public double highM(double hoursAfterLast) {
        return new Mixture(hoursAfterLast, 0).quantile(HIGH);
    }

    /** What a survey would read then: wider than the true loss's band, by the survey's own error. */
    public Band surveyBand(double hoursAfterLast) {
        Mixture mixture = new Mixture(hoursAfterLast, Scatter.SURVEY_M);
        return new Band(mixture.quantile(LOW), mixture.quantile(MEDIAN), mixture.quantile(HIGH));
    }

    /** When the band grows twice as wide as one survey's own, so that a survey would more than halve it. */
    public OptionalDouble hoursUntilVague() {
        double factor = pieces.stream()
                        .mapToDouble(piece -> piece.weight() * piece.factor())
                        .sum()
                / totalWeight;
        Outlook width = hours -> highM(hours) - lowM(hours);
        return width.hoursToReach(2 * (2 * LogRate.Z_90 * Scatter.SURVEY_M * Math.max(1, factor)));
    }

    public double probabilityOf(Course course) {
        return pieces.stream()
                        .filter(piece -> Shape.ALL.get(piece.shape()).course() == course)
                        .mapToDouble(Piece::weight)
                        .sum()
                / totalWeight;
    }

    public Prior prior() {
        return prior;
    }

    public Borrowed borrowed() {
        return borrowed;
    }

    @Override
    public List<Message> basis() {
        long surveys = evidence.track().surveys();
        long months = evidence.track().readings().size() - surveys;
        return List.of(
                Message.of(
                        months == 0 ? "expected.bySurveys" : surveys == 0 ? "expected.byLog" : "expected.byBoth",
                        surveys,
                        months),
                borrowed.message(),
                Message.of(
                        "expected.course",
                        100 * probabilityOf(Course.SLOWING),
                        100 * probabilityOf(Course.STEADY),
                        100 * probabilityOf(Course.ACCELERATING)));
    }

    /** The loss at one age: in each piece, A·(g(t) − kᵀΣ⁻¹g) + kᵀΣ⁻¹y, and the walk since the last reading. */
    private final class Mixture {
        private final double[] means = new double[pieces.size()];
        private final double[] deviations = new double[pieces.size()];

        Mixture(double hoursAfterLast, double readingErrorM) {
            double ahead = Math.max(0, hoursAfterLast) / Hours.PER_YEAR;
            double age = Scatter.years(evidence.track().last()) + ahead;
            double wanderM = evidence.scatter().wanderM();
            double unexplained = evidence.carriedVariance() + wanderM * wanderM * ahead + readingErrorM * readingErrorM;
            double[] growth =
                    Shape.ALL.stream().mapToDouble(shape -> shape.at(age)).toArray();
            for (int i = 0; i < means.length; i++) {
                Piece piece = pieces.get(i);
                double lever = growth[piece.shape()]
                        - evidence.fits().get(piece.shape()).carried();
                means[i] = piece.firstYearM() * lever + evidence.carriedM();
                deviations[i] = ACCURACY_M
                        + Math.sqrt(piece.firstYearVariance() * lever * lever
                                + piece.factor() * piece.factor() * unexplained);
            }
        }

        double quantile(double probability) {
            Track track = evidence.track();
            double most = Math.max(
                    SHUT_OFF_RATIO * track.headM(), Math.abs(track.last().headLossM()));
            if (below(most) <= probability) {
                return most;
            }
            if (below(-most) >= probability) {
                return -most;
            }
            double start = Math.max(-most / 2, Math.min(most / 2, track.last().headLossM()));
            return new BrentSolver(ACCURACY_M)
                    .solve(MAX_EVALUATIONS, lossM -> below(lossM) - probability, -most, most, start);
        }

        /** Φ by a logistic curve, which is within 0.00015 of it and much cheaper than erf. */
        private double below(double lossM) {
            double sum = 0;
            for (int i = 0; i < means.length; i++) {
                double z = (lossM - means[i]) / deviations[i];
                if (z > -5) {
                    sum += pieces.get(i).weight() / (z > 5 ? 1 : 1 + Math.exp(-z * (1.5976 + 0.07056 * z * z)));
                }
            }
            return sum / totalWeight;
        }
    }
}
