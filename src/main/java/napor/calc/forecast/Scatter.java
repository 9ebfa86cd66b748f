package napor.calc.forecast;

import java.util.List;
import napor.calc.wear.Hours;
import napor.calc.wear.Measurement;

/**
 * What stands between a smooth law of wear and the readings of one installation, as covariances in m².
 *
 * @param offsetM standard deviation of the baseline's error, which every reading shares
 * @param wanderM standard deviation of a running year's random departure from the law
 * @param sensorOffsetM standard deviation of the constant error of the log's sensors
 */
record Scatter(double offsetM, double wanderM, double sensorOffsetM) {
    /** One survey's standard error. */
    static final double SURVEY_M = 0.4;

    /** All errors may be this many times larger, and each factor is so common until the fleet shows otherwise. */
    static final List<Level> LEVELS =
            List.of(new Level(0.55, 0.15), new Level(1, 0.65), new Level(2, 0.15), new Level(4, 0.05));

    /** A log's sensors are off by a constant: half of 1 % of a 1.6 MPa span. */
    private static final double SENSOR_OFFSET_M = 0.8;

    private static final double SENSOR_DRIFT_M = 0.25;
    private static final double SENSOR_DRIFT_YEARS = 0.5;
    private static final double BESIDE_YEARS = 0.15;
    private static final double MONTH_M = 0.15;
    private static final double OUTSIDE_ZONE_FACTOR = 2;

    private static final double LEAST_WANDER_M = 0.12;
    private static final double WANDER_PER_RATE = 0.05;

    record Level(double factor, double share) {}

    /** A pump that wears fast also departs further from any law. */
    static Scatter of(Track track) {
        Measurement last = track.last();
        double gapM = logAboveSurveyM(track);
        double lossM = last.headLossM() - (last.isSurvey() ? 0 : gapM);
        double roughRate = Math.max(0, lossM - 2 * track.offsetM()) / Math.max(1, years(last));
        return new Scatter(
                track.offsetM(),
                Math.hypot(LEAST_WANDER_M, WANDER_PER_RATE * roughRate),
                Math.hypot(SENSOR_OFFSET_M, 2 * gapM));
    }

    /** The widest gap between a survey and a month beside it. It shows sensors that are further off than their class. */
    private static double logAboveSurveyM(Track track) {
        double widest = 0;
        for (int i = 1; i < track.readings().size(); i++) {
            Measurement one = track.readings().get(i - 1);
            Measurement next = track.readings().get(i);
            if (one.isSurvey() != next.isSurvey() && years(next) - years(one) <= BESIDE_YEARS) {
                double gap = (one.headLossM() - next.headLossM()) * (one.isSurvey() ? -1 : 1);
                widest = Math.abs(gap) > Math.abs(widest) ? gap : widest;
            }
        }
        return widest;
    }

    static double years(Measurement measurement) {
        return measurement.runningHours() / Hours.PER_YEAR;
    }

    /** Of the true loss at two ages: the offset, and a random walk from installation. */
    double ofTruth(double years, double otherYears) {
        return offsetM * offsetM + wanderM * wanderM * Math.min(years, otherYears);
    }

    /** Of two different readings. Months of a log share their sensors' offset and drift. */
    double between(Measurement one, Measurement other) {
        double truth = ofTruth(years(one), years(other));
        if (one.isSurvey() || other.isSurvey()) {
            return truth;
        }
        double correlation = Math.exp(-Math.abs(years(one) - years(other)) / SENSOR_DRIFT_YEARS);
        return truth + sensorOffsetM * sensorOffsetM + SENSOR_DRIFT_M * SENSOR_DRIFT_M * correlation;
    }

    double variance(Measurement reading) {
        double own = (reading.isSurvey() ? SURVEY_M : MONTH_M) * (reading.outsideZone() ? OUTSIDE_ZONE_FACTOR : 1);
        return between(reading, reading) + own * own;
    }
}
