package napor.calc.forecast;

import java.time.LocalDate;
import napor.calc.wear.Outlook;
import napor.calc.wear.Prognosis;
import org.jspecify.annotations.Nullable;

/**
 * When a survey will next tell something that the forecast does not.
 *
 * @param day no earlier than the forecast's own day; null if there is no such day
 */
public record NextSurvey(Why why, @Nullable LocalDate day) {
    /** A survey sooner than this after the last reading would only repeat it. */
    private static final double LEAST_GAP_HOURS = 720;

    public enum Why {
        /** From that day the limit lies within the band, so a survey decides the verdict. */
        LIMIT_IN_BAND,
        /** By that day a survey would more than halve the band. */
        BAND_TOO_WIDE,
        /** Even the band's lower edge is past the limit. */
        LIMIT_PASSED,
        /** The well runs too little for its forecast to age. */
        STANDING
    }

    public static NextSurvey of(Prognosis prognosis, Forecast forecast, double limitM) {
        double sinceHours = prognosis.sinceLast().total();
        if (forecast.lowM(sinceHours) >= limitM) {
            return new NextSurvey(Why.LIMIT_PASSED, null);
        }
        Outlook upperEdge = forecast::highM;
        double toLimit = upperEdge.hoursToReach(limitM).orElse(Double.POSITIVE_INFINITY);
        double toVague = forecast.hoursUntilVague().orElse(Double.POSITIVE_INFINITY);
        double hours = Math.max(LEAST_GAP_HOURS, Math.min(toLimit, toVague));
        return prognosis
                .use()
                .dayAfter(prognosis.asOf(), hours - sinceHours)
                .map(day -> new NextSurvey(
                        toLimit <= Math.max(hours, sinceHours) ? Why.LIMIT_IN_BAND : Why.BAND_TOO_WIDE, day))
                .orElse(new NextSurvey(Why.STANDING, null));
    }
}
