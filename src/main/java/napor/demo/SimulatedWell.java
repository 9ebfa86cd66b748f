package napor.demo;

import java.util.List;

/**
 * The truth about a simulated well, from which its readings are made.
 *
 * @param use the share of the time that it runs
 * @param cloggingPerYear the share of its specific yield that it loses in a year
 * @param levelFallMPerYear how fast its static level sinks
 * @param pumps its successive pumps, the oldest first
 */
record SimulatedWell(
        String number,
        String model,
        double staticLevelM,
        double specificYieldM3hM,
        double use,
        double cloggingPerYear,
        double levelFallMPerYear,
        List<Term> pumps) {
    /**
     * One pump's time in the well. Its head loss after t running years is rate · t^shape.
     *
     * @param lastSurveyMonthsAgo no survey of it is later than this
     */
    record Term(int installedMonthsAgo, int lastSurveyMonthsAgo, double rateM, double shape) {
        double headLossM(double runningHours) {
            return rateM * Math.pow(runningHours / 8760, shape);
        }
    }

    static SimulatedWell of(
            String number, String model, double staticLevelM, double specificYieldM3hM, double use, Term... pumps) {
        return new SimulatedWell(number, model, staticLevelM, specificYieldM3hM, use, 0.004, 0.05, List.of(pumps));
    }

    SimulatedWell clogging(double sharePerYear) {
        return new SimulatedWell(
                number, model, staticLevelM, specificYieldM3hM, use, sharePerYear, levelFallMPerYear, pumps);
    }

    SimulatedWell sinking(double mPerYear) {
        return new SimulatedWell(number, model, staticLevelM, specificYieldM3hM, use, cloggingPerYear, mPerYear, pumps);
    }

    double staticLevelM(double years) {
        return staticLevelM + levelFallMPerYear * years;
    }

    double dynamicLevelM(double years, double flowM3h) {
        return staticLevelM(years) + flowM3h / (specificYieldM3hM * Math.pow(1 - cloggingPerYear, years));
    }
}
