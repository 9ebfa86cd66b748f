package napor.calc.wear;

import napor.calc.Require;
import napor.calc.pump.Plausibility;
import napor.calc.pump.WorkingZone;

/**
 * The thresholds by which wear is judged. None is a legal norm.
 *
 * @param watchShare the share of a limit from which a pump is watched
 * @param planMonths a limit that the forecast reaches within so many months calls for a plan
 * @param lawFloorM a smaller head loss is mostly gauge error, and stays out of the exponent's fit
 * @param earlyHours one measurement made sooner than this after installation gives no wear rate
 * @param surveyErrorM the standard error of a survey's head loss
 * @param logErrorM the constant error that a logged head may have
 */
public record WearRules(
        double headLossLimitPct,
        double efficiencyDropLimitPct,
        double watchShare,
        int planMonths,
        WorkingZone zone,
        Plausibility plausibility,
        double lawFloorM,
        double earlyHours,
        double surveyErrorM,
        double logErrorM) {

    public static final WearRules USUAL =
            new WearRules(10, 20, 0.5, 12, WorkingZone.USUAL, Plausibility.USUAL, 0.5, 1000, 0.4, 1.6);

    public WearRules {
        Require.positive("headLossLimitPct", headLossLimitPct);
        Require.positive("efficiencyDropLimitPct", efficiencyDropLimitPct);
        Require.between("watchShare", watchShare, 0, 1);
        Require.notNegative("planMonths", planMonths);
        Require.positive("lawFloorM", lawFloorM);
        Require.notNegative("earlyHours", earlyHours);
        Require.notNegative("surveyErrorM", surveyErrorM);
        Require.notNegative("logErrorM", logErrorM);
    }

    /** How far a survey and a log may differ by their errors alone: the sensor's limit and two survey errors. */
    public double agreementM() {
        return Math.hypot(logErrorM, 2 * surveyErrorM);
    }
}
