package napor.imports.plausibility;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.duty.Feed;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.pump.Plausibility;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.Rig;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.calc.wear.WearRules;
import napor.condition.wear.BenchPoints;
import napor.condition.wear.PumpPast;
import napor.condition.wear.Rigs;
import napor.condition.wear.StoredReadings;
import napor.condition.wear.WearSettings;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.measurements.LevelReading;
import napor.measurements.PumpReading;
import napor.measurements.Survey;
import napor.measurements.SurveyStep;
import napor.records.LoneSubmission;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.records.Submission;
import napor.registry.CataloguePoint;
import napor.registry.Installation;
import napor.registry.Placements;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.web.Problem;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/**
 * Warns of readings that are possible but unlikely: in an import's answer, and on the stored record's pages however it
 * got there. They are stored all the same: the engineer decides.
 */
@Singleton
public class Doubts implements RecordAddition {
    /** A level is read to some centimetres, but the well's static level may be from another season. */
    private static final double SAME_DAY_SLACK_M = 0.1;

    private static final double OTHER_DAY_SLACK_M = 0.5;

    private final Settings settings;
    private final StoredReadings readings;

    Doubts(Settings settings, StoredReadings readings) {
        this.settings = settings;
        this.readings = readings;
    }

    @Override
    public List<Problem> doubts(Stored record, boolean inForm) {
        if (record instanceof Survey survey) {
            // The card's panel says which steps are left out.
            return asStored(survey, one -> ofSurveys(one, inForm));
        } else if (record instanceof BenchTest test) {
            return asStored(test, this::ofBenchTests);
        } else if (record instanceof LevelReading round) {
            return asStored(round, this::ofLevels);
        }
        return record instanceof PumpModel model ? asStored(model, this::ofModels) : List.of();
    }

    public void ofBenchTests(List<? extends Submission<BenchTest>> tests) {
        Plausibility plausibility = WearSettings.rules(settings.current()).plausibility();
        for (Submission<BenchTest> submission : tests) {
            BenchTest test = submission.record();
            Double ratedRpm = test.pump.model.ratedSpeedRpm;
            Measured measured = new Measured(test.pump.model, submission);
            for (int i = 0; i < test.points.size(); i++) {
                int index = i;
                BenchPoint written = test.points.get(i);
                measured.checkStatedEfficiency(index, written);
                BenchPoints.measured(test, written, new ArrayList<>()).ifPresent(point -> {
                    plausibility
                            .ofPower(point, test.pump.ratedMotorKw())
                            .ifPresent(doubt -> measured.doubt(index, Measured.powerColumn(written), doubt));
                    measured.add(
                            index,
                            written.speedRpm == null || ratedRpm == null
                                    ? point
                                    : point.atSpeed(written.speedRpm, ratedRpm),
                            written.headM == null ? written.pressureMpa : null);
                });
            }
            measured.checkSize(Measured.Bounds.BENCH);
            measured.checkShape();
            measured.draw(Message.of("import.chart.title", test.pump.title(), test.date), true);
        }
    }

    /** Without {@code withSteps} it passes over what the wear analysis itself says of a step. */
    public void ofSurveys(List<? extends Submission<Survey>> surveys, boolean withSteps) {
        if (surveys.isEmpty()) {
            return;
        }
        SettingValues values = settings.current();
        WearRules rules = WearSettings.rules(values);
        Placements placements = Placements.of(surveys.stream().map(each -> each.record().well));
        Function<Survey, Optional<Installation>> installed =
                survey -> survey.installationAmong(placements.in(survey.well));
        List<Pump> pumps = surveys.stream()
                .flatMap(each -> installed.apply(each.record()).stream())
                .map(installation -> installation.pump)
                .distinct()
                .toList();
        Map<Long, PumpPast> pasts = readings.pastsOf(pumps, Today.date(), rules);
        for (Submission<Survey> submission : surveys) {
            Survey survey = submission.record();
            Installation installation = installed.apply(survey).orElse(null);
            if (installation == null) {
                for (int i = 0; i < survey.steps.size(); i++) {
                    SurveyStep step = survey.steps.get(i);
                    Level level = new Level(i + 1, "dynamic_level_m", step.dynamicLevelM);
                    checkLevel(submission, level, step.flowM3h == 0, survey.staticLevelM, null);
                }
            } else {
                Baseline baseline = Objects.requireNonNull(pasts.get(installation.pump.id))
                        .baselineOn(installation.installedOn, List.of(), rules)
                        .baseline();
                checkSteps(submission, installation, Rigs.of(installation, values), baseline, withSteps);
            }
        }
    }

    public void ofLevels(List<? extends Submission<LevelReading>> rounds) {
        Placements placements = Placements.of(rounds.stream().map(each -> each.record().well));
        for (Submission<LevelReading> submission : rounds) {
            LevelReading round = submission.record();
            Installation installation =
                    round.installationAmong(placements.in(round.well)).orElse(null);
            if (round.isOfStoppedPump() && round.dynamicLevelM != null) {
                submission.doubt(Problem.in("dynamic_level_m", Message.of("level.stopped")));
            }
            Level dynamic = new Level(null, "dynamic_level_m", round.dynamicLevelM);
            checkLevel(submission, dynamic, round.isOfStoppedPump(), round.staticLevelM, installation);
            checkLevel(submission, new Level(null, "static_level_m", round.staticLevelM), true, null, installation);
        }
    }

    public void ofModels(List<? extends Submission<PumpModel>> models) {
        for (Submission<PumpModel> submission : models) {
            PumpModel model = submission.record();
            Plausibility.USUAL
                    .ofPower(new TestPoint(model.ratedFlowM3h, model.ratedHeadM, model.motorPowerKw), null)
                    .ifPresent(doubt -> submission.doubt(Problem.in("motor_power_kw", doubt)));
            Measured measured = new Measured(model, submission);
            for (int i = 0; i < model.points.size(); i++) {
                CataloguePoint point = model.points.get(i);
                Double powerKw = point.powerKw == null || point.powerKw == 0 ? null : point.powerKw;
                measured.add(i, new TestPoint(point.flowM3h, point.headM, powerKw), null);
            }
            measured.checkAgainstRatedPoint();
            measured.checkShape();
            measured.draw(model.title(), false);
        }
    }

    private static <E extends Stored> List<Problem> asStored(E record, Consumer<List<LoneSubmission<E>>> check) {
        LoneSubmission<E> submission = LoneSubmission.of(record, record);
        check.accept(List.of(submission));
        return submission.doubts();
    }

    private static void checkSteps(
            Submission<Survey> submission,
            Installation installation,
            Rig rig,
            @Nullable Baseline baseline,
            boolean withSteps) {
        Survey survey = submission.record();
        Measured measured = new Measured(installation.pump.model, submission);
        List<Step> read = Rigs.steps(survey, rig);
        List<Step> screened = SurveyWear.screened(read, baseline == null ? null : baseline.curve());
        Set<Message> said = new HashSet<>();
        boolean allStand = true;
        for (int i = 0; i < read.size(); i++) {
            SurveyStep written = survey.steps.get(i);
            Step step = screened.get(i);
            HeadTerms terms = step.terms();
            String levelColumn = written.dynamicLevelM != null ? "dynamic_level_m" : "airline_pressure_mpa";
            String column = terms == null
                    ? levelColumn
                    : step.isStopped()
                            ? "flow_m3h"
                            : step.point() == null ? "pressure_mpa" : Measured.powerColumn(written);
            for (Message warning : step.warnings()) {
                if (withSteps && said.add(warning)) {
                    measured.doubt(i, column, warning);
                }
            }
            measured.checkStatedEfficiency(i, written);
            Level level = new Level(i + 1, levelColumn, terms == null ? null : terms.levelM());
            checkLevel(submission, level, step.isStopped(), survey.staticLevelM, installation);
            // A head that was thrown out still tells which unit was meant.
            TestPoint point = read.get(i).point();
            if (point != null && !step.isStopped()) {
                measured.add(i, point, written.pressureMpa);
                allStand &= step.point() != null;
            }
        }
        measured.checkSize(survey.well.feeds == Feed.PRESSURE ? Measured.Bounds.ON_DEMAND : Measured.Bounds.WELL);
        if (allStand) {
            measured.checkShape();
        }
        measured.draw(Message.of("import.chart.title", survey.well.title(), survey.date), true);
    }

    private static void checkLevel(
            Submission<? extends PumpReading> submission,
            Level level,
            boolean atRest,
            @Nullable Double sameDayStaticM,
            @Nullable Installation installation) {
        Double depthM = level.depthM();
        if (depthM == null) {
            return;
        }
        Well well = submission.record().well();
        Double staticM = sameDayStaticM != null ? sameDayStaticM : well.staticLevelM;
        if (!atRest
                && staticM != null
                && depthM < staticM - (sameDayStaticM != null ? SAME_DAY_SLACK_M : OTHER_DAY_SLACK_M)) {
            submission.doubt(level.problem(Message.of("import.doubt.aboveStatic", depthM, staticM)));
        }
        if (installation != null && depthM > installation.riserLengthM) {
            submission.doubt(level.problem(Message.of("import.doubt.belowPump", depthM, installation.riserLengthM)));
        } else if (well.depthM != null && depthM > well.depthM) {
            submission.doubt(level.problem(Message.of("import.doubt.belowBottom", depthM, well.depthM)));
        }
    }

    /** A water level, and the field that gave it. */
    private record Level(
            @Nullable Integer step, String column, @Nullable Double depthM) {
        Problem problem(Message message) {
            return new Problem(step, column, message);
        }
    }
}
