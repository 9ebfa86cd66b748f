package napor.condition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookDoubt;
import napor.calc.forecast.Forecast;
import napor.calc.forecast.NextSurvey;
import napor.calc.logs.DaySummary;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Reason;
import napor.calc.wear.SurveyWear;
import napor.calc.wear.Use;
import napor.calc.wear.Verdict;
import napor.calc.wear.WearJudge;
import napor.calc.wear.WearRules;
import napor.condition.state.WellState;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.condition.wear.WellWear;
import napor.registry.Well;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * A well's state and its forecast on one day: the one result behind its page, its JSON and its PDF.
 *
 * @param prognosis null unless a pump is in the well and its wear has been measured
 * @param reasons what wear alone says; without a measurement, what is missing
 */
public record WellCondition(WellState state, @Nullable Prognosis prognosis, List<Reason> reasons) {
    static WellCondition of(WellState state, @Nullable Prognosis prognosis) {
        WellWear wear = state.wear();
        InstallationWear current = wear.current();
        if (current == null || prognosis == null) {
            return new WellCondition(state, null, List.of(new Reason(Verdict.NO_DATA, missing(wear))));
        }
        List<Reason> reasons =
                new ArrayList<>(WearJudge.reasons(current.history(), prognosis, WearSettings.rules(wear.settings())));
        SurveyWear survey = current.lastSurvey();
        if (survey != null) {
            survey.warnings()
                    .forEach(
                            warning -> reasons.add(Reason.remark(Message.of("wear.ofSurvey", survey.date(), warning))));
        }
        return new WellCondition(state, prognosis, List.copyOf(reasons));
    }

    public WellWear wear() {
        return state.wear();
    }

    public Well well() {
        return wear().well();
    }

    /** When a survey will next tell something, or falls due by the utility's rule; empty with no forecast. */
    public Optional<NextSurvey> nextSurvey() {
        if (prognosis == null || !(prognosis.expected() instanceof Forecast forecast)) {
            return Optional.empty();
        }
        LocalDate routineDay = SurveyDue.of(this)
                .map(SurveyDue::since)
                .orElse(SurveyDue.dayAfter(prognosis.last().date(), this));
        double limitM = prognosis.baseline().lossM(rules().headLossLimitPct());
        return Optional.of(NextSurvey.of(prognosis, forecast, limitM, routineDay));
    }

    public LocalDate asOf() {
        return wear().asOf();
    }

    public SettingValues settings() {
        return wear().settings();
    }

    public WearRules rules() {
        return WearSettings.rules(wear().settings());
    }

    public List<InstallationWear> installations() {
        return wear().installations();
    }

    public @Nullable InstallationWear current() {
        return wear().current();
    }

    public List<DaySummary> days() {
        return wear().days();
    }

    public Use use() {
        return wear().running().useBefore(asOf());
    }

    /** What was assumed, passed over or doubted. */
    public List<Message> notes() {
        InstallationWear latest = wear().latest();
        List<Message> notes = new ArrayList<>(latest == null ? List.of() : latest.notes());
        if (!wear().straySurveys().isEmpty()) {
            notes.add(Message.of("wear.straySurveys", wear().straySurveys()));
        }
        wear().book().doubts().stream()
                .filter(doubt -> doubt.month() == null)
                .map(BookDoubt::words)
                .forEach(notes::add);
        if (prognosis != null && !prognosis.use().known()) {
            notes.add(Message.of("wear.useUnknown"));
        }
        return notes;
    }

    /** Whether the well's, its pump's or its model's data are simulated or reconstructed. */
    public List<Message> caveats() {
        InstallationWear latest = wear().latest();
        return Stream.concat(
                        Stream.ofNullable(well().caveat()),
                        Stream.ofNullable(
                                latest == null
                                        ? null
                                        : latest.installation().pump.caveat()))
                .distinct()
                .toList();
    }

    /** Why there is no prognosis. */
    public Message missing() {
        return missing(wear());
    }

    private static Message missing(WellWear wear) {
        InstallationWear latest = wear.latest();
        if (latest == null) {
            return Message.of("missing.pump");
        } else if (wear.current() == null && latest.removedOn() != null) {
            return Message.of("missing.removed", latest.installation().pump.number, latest.removedOn());
        } else if (latest.baseline() == null) {
            return Message.of("missing.baseline", latest.installation().pump.number);
        }
        SurveyWear survey = latest.lastSurvey();
        if (survey != null) {
            return survey.warnings().isEmpty()
                    ? Message.of("missing.steps", survey.date())
                    : Message.of(
                            "missing.usableSurvey",
                            survey.date(),
                            survey.warnings().get(0));
        }
        return Message.of(
                wear.bookEnergy() != null
                        ? "missing.bookAlone"
                        : latest.days().isEmpty() ? "missing.survey" : "missing.usableLog");
    }
}
