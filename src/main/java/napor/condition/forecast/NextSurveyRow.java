package napor.condition.forecast;

import java.time.LocalDate;
import napor.calc.Message;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Prognosis;
import napor.condition.WellCondition;
import napor.condition.fleet.SummaryList;
import org.jspecify.annotations.Nullable;

/** What the list of next surveys says of a well. */
public record NextSurveyRow(NextSurvey next, Message lastMeasurement, LocalDate lastMeasuredOn, double headLossM) {
    static final SummaryList.Part<NextSurveyRow> STORED = new SummaryList.Part<>("next_survey", NextSurveyRow.class);

    /** Null for a well with no forecast. */
    public static @Nullable NextSurveyRow of(WellCondition condition) {
        Prognosis prognosis = condition.prognosis();
        NextSurvey next = condition.nextSurvey().orElse(null);
        return prognosis == null || next == null
                ? null
                : new NextSurveyRow(
                        next, prognosis.last().name(), prognosis.last().date(), prognosis.headLossM());
    }
}
