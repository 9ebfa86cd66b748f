package napor.condition;

import java.time.LocalDate;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.wear.Measurement;
import napor.calc.wear.Reason;
import napor.calc.wear.SurveyWear;
import napor.calc.wear.WearJudge;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.registry.Well.WellStatus;

/** That a well should be surveyed now, since when, and why. */
public record SurveyDue(LocalDate since, Message why) {
    /** A usable log counts as a measurement, and a book stands in for the first. A well with no pump, or out of service, is never due. */
    public static Optional<SurveyDue> of(WellCondition condition) {
        InstallationWear current = condition.current();
        WellStatus status = condition.well().status;
        if (current == null || status == WellStatus.MOTHBALLED || status == WellStatus.ABANDONED) {
            return Optional.empty();
        }
        Measurement last = current.history().last();
        SurveyWear survey = current.lastSurvey();
        if (last != null) {
            boolean unconfirmed =
                    condition.reasons().stream().map(Reason::text).anyMatch(WearJudge::asksForSecondReading);
            return ifOld(last.date(), last.name(), condition)
                    .or(() -> unconfirmed
                            ? Optional.of(new SurveyDue(last.date(), Message.of("due.secondReading")))
                            : Optional.empty());
        }
        MeasuredDuty duty = condition.state().duty();
        if (duty != null && duty.source().isBookAlone() && !duty.isOld()) {
            return Optional.empty();
        }
        LocalDate installedOn = current.installation().installedOn;
        return survey == null
                ? Optional.of(new SurveyDue(installedOn, Message.of("due.never", installedOn)))
                : ifOld(survey.date(), Message.of("measurement.survey", survey.date()), condition);
    }

    /** When the next survey falls due after a measurement. */
    public static LocalDate dayAfter(LocalDate measuredOn, WellCondition condition) {
        return measuredOn.plusMonths(months(condition));
    }

    private static Optional<SurveyDue> ifOld(LocalDate measuredOn, Message name, WellCondition condition) {
        LocalDate due = dayAfter(measuredOn, condition);
        return due.isAfter(condition.asOf())
                ? Optional.empty()
                : Optional.of(new SurveyDue(due, Message.of("due.old", name, months(condition))));
    }

    private static long months(WellCondition condition) {
        return Math.round(condition.settings().of(WearSettings.SURVEY_INTERVAL));
    }
}
