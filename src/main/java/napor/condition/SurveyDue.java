package napor.condition;

import java.time.LocalDate;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.wear.Measurement;
import napor.calc.wear.Reason;
import napor.calc.wear.WearJudge;
import napor.registry.Well.WellStatus;

/** That a well should be surveyed now, since when, and why. */
public record SurveyDue(LocalDate since, Message why) {
    /** A usable log counts as a measurement. A well with no pump, or out of service, is never due. */
    public static Optional<SurveyDue> of(WellCondition condition) {
        InstallationWear current = condition.current();
        WellStatus status = condition.well().status;
        if (current == null || status == WellStatus.MOTHBALLED || status == WellStatus.ABANDONED) {
            return Optional.empty();
        }
        int months = (int) Math.round(condition.settings().of(WearSettings.SURVEY_INTERVAL));
        Measurement last = current.history().last();
        if (last == null) {
            LocalDate installedOn = current.installation().installedOn;
            if (current.lastSurvey() == null) {
                return Optional.of(new SurveyDue(installedOn, Message.of("due.never", installedOn)));
            }
            LocalDate surveyedOn = current.lastSurvey().date();
            return surveyedOn.plusMonths(months).isAfter(condition.asOf())
                    ? Optional.empty()
                    : Optional.of(new SurveyDue(
                            surveyedOn.plusMonths(months),
                            Message.of("due.old", Message.of("measurement.survey", surveyedOn), months)));
        }
        LocalDate due = last.date().plusMonths(months);
        if (!due.isAfter(condition.asOf())) {
            return Optional.of(new SurveyDue(due, Message.of("due.old", last.name(), months)));
        }
        boolean unconfirmed = condition.reasons().stream().map(Reason::text).anyMatch(WearJudge::asksForSecondReading);
        return unconfirmed
                ? Optional.of(new SurveyDue(last.date(), Message.of("due.secondReading")))
                : Optional.empty();
    }
}
