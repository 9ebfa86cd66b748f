package napor.calc.forecast;

import java.time.LocalDate;
import napor.calc.wear.Outlook;
import napor.calc.wear.Prognosis;
import org.jspecify.annotations.Nullable;

/**
 * When a survey will next tell something that the forecast does not.
 *
 * @param day no earlier than the forecast's own day; null if no survey is needed
 */
public record NextSurvey(Why why, @Nullable LocalDate day) {
    /** A survey sooner than this after the last reading would only repeat it. */
    private static final double LEAST_GAP_HOURS = 720;

    public enum Why {
        /** From that day the limit may have been reached, so a survey decides the verdict. */
        NEAR_LIMIT,
        /** By that day a survey would more than halve the band. */
        BAND_TOO_WIDE,
        /** The forecast alone would allow a longer wait, but it foresees no sudden fault. */
        ROUTINE,
        /** At the last reading even the band's lower edge was past the limit. */
        LIMIT_PASSED
    }

    /** No later than {@code routineDay}, when the utility's own rule calls for a survey. */
    public static NextSurvey of(Prognosis prognosis, Forecast forecast, double limitM, LocalDate routineDay) {
        if (!routineDay.isAfter(prognosis.asOf())) {
            return new NextSurvey(Why.ROUTINE, prognosis.asOf());
        } else if (forecast.lowM(0) >= limitM) {
            return new NextSurvey(Why.LIMIT_PASSED, null);
        }

        double sinceHours = prognosis.sinceLast().total();
        Outlook upperEdge = forecast::highM;
        double toLimit = upperEdge.hoursToReach(limitM).orElse(Double.POSITIVE_INFINITY);
        double toVague = forecast.hoursUntilVague().orElse(Double.POSITIVE_INFINITY);
        double hours = Math.max(LEAST_GAP_HOURS, Math.min(toLimit, toVague));
        Why why = toLimit <= Math.max(hours, sinceHours) ? Why.NEAR_LIMIT : Why.BAND_TOO_WIDE;
        return prognosis
                .use()
                .dayAfter(prognosis.asOf(), hours - sinceHours)
                .filter(day -> !day.isAfter(routineDay))
                .map(day -> new NextSurvey(why, day))
                .orElse(new NextSurvey(Why.ROUTINE, routineDay));
    }
}
