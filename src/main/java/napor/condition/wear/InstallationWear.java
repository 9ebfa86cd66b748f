package napor.condition.wear;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.books.MeterBook;
import napor.calc.duty.Figure;
import napor.calc.logs.DaySummary;
import napor.calc.pump.Amperes;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineChoice;
import napor.calc.wear.Hours;
import napor.calc.wear.LogWear;
import napor.calc.wear.Measurement;
import napor.calc.wear.PaperLaw;
import napor.calc.wear.Rig;
import napor.calc.wear.RunningHours;
import napor.calc.wear.Step;
import napor.calc.wear.StepScreen;
import napor.calc.wear.SurveyWear;
import napor.calc.wear.TestedPoints;
import napor.calc.wear.Use;
import napor.calc.wear.WearHistory;
import napor.calc.wear.WearRules;
import napor.measurements.Survey;
import napor.registry.Installation;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * What was measured of one pump in one well, up to a day.
 *
 * @param removedOn null while the pump was still in the well on that day
 * @param since the day of its installation, or the day after it was last repaired in this well; no earlier reading tells its state
 * @param passedOver why a test that exists is not the baseline
 * @param days the log while this pump was in the well
 * @param hours run from installation to removal, or to that day
 * @param law null with no measurement
 */
public record InstallationWear(
        Installation installation,
        PumpPast past,
        @Nullable LocalDate removedOn,
        LocalDate since,
        Rig rig,
        @Nullable Baseline baseline,
        List<Message> passedOver,
        List<SurveyWear> surveys,
        List<DaySummary> days,
        WearHistory history,
        Hours hours,
        @Nullable PaperLaw law) {

    /** A bench test after removal, as a check of the last measurement in the well. */
    public record BenchCheck(TestedPoints test, double headLossM, Measurement last) {
        public Message message() {
            return Message.of("wear.benchCheck", test.date(), headLossM, last.name(), last.headLossM());
        }
    }

    static InstallationWear of(
            Installation installation,
            PumpPast past,
            List<Survey> surveys,
            List<DaySummary> days,
            RunningHours running,
            MeterBook book,
            LocalDate asOf,
            SettingValues settings) {
        WearRules rules = WearSettings.rules(settings);
        LocalDate start = installation.installedOn;
        LocalDate removedOn =
                installation.removedOn == null || installation.removedOn.isAfter(asOf) ? null : installation.removedOn;
        LocalDate since = past.repairs().stream()
                .filter(day -> day.isAfter(start) && (removedOn == null || day.isBefore(removedOn)))
                .reduce((earlier, later) -> later)
                .map(day -> day.plusDays(1))
                .orElse(start);
        Use use = running.lastKnownUse(removedOn == null ? asOf : removedOn);
        Rig rig = Rigs.of(installation, Feeds.converterOf(installation, surveys, days, use, book, settings), settings);
        List<TestedPoints> commissioning = surveys.stream()
                .filter(survey -> survey.commissioning)
                .map(survey -> pointsOf(survey, rig, past.ofModel()))
                .toList();
        BaselineChoice choice = past.baselineOn(start, commissioning, rules);
        Baseline baseline = choice.baseline();
        List<SurveyWear> compared = surveys.stream()
                .map(survey -> SurveyWear.of(
                        survey.id,
                        survey.date,
                        survey.staticLevelM,
                        running.between(start, survey.date).total(),
                        Rigs.steps(survey, rig),
                        baseline))
                .toList();
        WearHistory history = baseline == null
                ? WearHistory.EMPTY
                : WearHistory.of(
                        compared.stream()
                                .filter(survey -> !survey.date().isBefore(since))
                                .map(SurveyWear::measurement)
                                .filter(Objects::nonNull)
                                .toList(),
                        LogWear.monthly(
                                days.stream()
                                        .filter(day -> !day.day().isBefore(since))
                                        .toList(),
                                rig,
                                baseline,
                                day -> running.between(start, day).total()),
                        baseline,
                        rules);
        return new InstallationWear(
                installation,
                past,
                removedOn,
                since,
                rig,
                baseline,
                choice.passedOver(),
                compared,
                days,
                history,
                running.between(start, removedOn == null ? asOf : removedOn),
                baseline == null
                        ? null
                        : PaperLaw.of(history, baseline.source(), rules).orElse(null));
    }

    /** Whether the pump had been repaired before it went in. */
    public boolean repaired() {
        return past.repairs().stream().anyMatch(day -> !day.isAfter(installation.installedOn));
    }

    public @Nullable SurveyWear lastSurvey() {
        return surveys.stream()
                .filter(survey -> !survey.date().isBefore(since))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The last measured head loss, with its error. */
    public @Nullable Figure headLossM(WearRules rules) {
        Measurement last = history.last();
        return baseline == null || last == null ? null : baseline.lossOf(last, rules);
    }

    /** The pump's first bench test after removal, unless it was repaired first. */
    public @Nullable BenchCheck benchCheck() {
        LocalDate removed = removedOn;
        Baseline curve = baseline;
        Measurement last = history.last();
        if (removed == null || curve == null || last == null) {
            return null;
        }
        return past.benchTests().stream()
                .filter(test -> !test.date().isBefore(removed))
                .findFirst()
                .filter(test ->
                        past.repairs().stream().noneMatch(day -> day.isAfter(last.date()) && !day.isAfter(test.date())))
                .flatMap(test -> curve.lossOfM(test.points()).map(lossM -> new BenchCheck(test, lossM, last)))
                .orElse(null);
    }

    /** What was assumed, passed over or doubted, for the reader of any figure of this installation. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(passedOver);
        Optional.ofNullable(baseline).ifPresent(known -> notes.addAll(known.notes()));
        if (!surveys.isEmpty() || !history.months().isEmpty()) {
            notes.addAll(rig.geometry().assumed());
        }
        for (SurveyWear survey : surveys) {
            survey.warnings().forEach(warning -> notes.add(Message.of("wear.ofSurvey", survey.date(), warning)));
        }
        surveys.stream()
                .flatMap(survey -> survey.steps().stream())
                .flatMap(compared -> rig.amperes(compared.step().reading()).stream())
                .map(Amperes::assumed)
                .distinct()
                .forEach(notes::add);
        notes.addAll(installation.assumed());
        if (hours.fromEnergy() > 0) {
            notes.add(Message.of("book.note.hours", hours.fromEnergy()));
        }
        if (hours.calendar() > 0) {
            notes.add(Message.of("wear.calendarHours", hours.calendar()));
        }
        if (since.isAfter(installation.installedOn)) {
            notes.add(Message.of("wear.repairedInWell", since.minusDays(1)));
        }
        return notes;
    }

    private static TestedPoints pointsOf(Survey survey, Rig rig, @Nullable Baseline ofModel) {
        List<TestPoint> points =
                StepScreen.of(Rigs.steps(survey, rig), ofModel == null ? null : ofModel.curve()).stream()
                        .map(Step::point)
                        .filter(Objects::nonNull)
                        .toList();
        return new TestedPoints(survey.id, survey.date, points, List.of());
    }
}
