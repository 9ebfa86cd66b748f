package napor.calc.wear;

import java.time.LocalDate;
import java.time.YearMonth;
import napor.calc.Message;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * One point of an installation's wear history.
 *
 * @param date the survey's, or the middle of the month's steady running
 * @param runningHours since installation
 * @param outsideZone whether it had to be taken outside the working zone
 * @param scatterM the standard error of the mean of a survey's counted steps; of a lone reading, its instruments' error
 */
public record Measurement(
        Method method,
        LocalDate date,
        double runningHours,
        double headLossM,
        double headLossPct,
        boolean outsideZone,
        @Nullable EfficiencyDrop efficiency,
        double scatterM) {

    public enum Method {
        SURVEY,
        LOG
    }

    public Measurement {
        Require.notNegative("runningHours", runningHours);
        Require.finite("headLossM", headLossM);
        Require.finite("headLossPct", headLossPct);
    }

    /** Of a single figure. */
    public Measurement(
            Method method,
            LocalDate date,
            double runningHours,
            double headLossM,
            double headLossPct,
            boolean outsideZone,
            @Nullable EfficiencyDrop efficiency) {
        this(method, date, runningHours, headLossM, headLossPct, outsideZone, efficiency, 0);
    }

    /** Of the head loss: the instruments' error, and that which the steps show by their scatter. */
    public double errorM(WearRules rules) {
        return Math.hypot(isSurvey() ? rules.surveyErrorM() : rules.logErrorM(), scatterM);
    }

    /** The same with another head loss. Its efficiency came from the doubted head, so it is dropped. */
    Measurement corrected(double lossM, double otherScatterM, Baseline baseline) {
        return new Measurement(
                method, date, runningHours, lossM, baseline.lossPct(lossM), outsideZone, null, otherScatterM);
    }

    public boolean isSurvey() {
        return method == Method.SURVEY;
    }

    public YearMonth month() {
        return YearMonth.from(date);
    }

    /** "survey of 17.05.2019", or "log of 05.2019". */
    public Message name() {
        return isSurvey() ? Message.of("measurement.survey", date) : Message.of("measurement.log", month());
    }
}
