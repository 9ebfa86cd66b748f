package napor.imports.plausibility;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.pump.Plausibility;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Reading;
import napor.calc.wear.Rig;
import napor.calc.wear.Step;
import napor.condition.BenchPoints;
import napor.condition.Rigs;
import napor.condition.WearSettings;
import napor.imports.ImportRun;
import napor.imports.rows.Row;
import napor.imports.store.Draft;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.measurements.LevelReading;
import napor.measurements.Survey;
import napor.measurements.SurveyStep;
import napor.registry.CataloguePoint;
import napor.registry.Installation;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.settings.SettingValues;
import napor.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Warns of readings that are possible but unlikely. They are stored all the same: the engineer decides. */
@Singleton
public class Doubts {
    /** A level is read to some centimetres, but the well's static level may be from another season. */
    private static final double SAME_DAY_SLACK_M = 0.1;

    private static final double OTHER_DAY_SLACK_M = 0.5;

    private final Settings settings;

    Doubts(Settings settings) {
        this.settings = settings;
    }

    public void ofBenchTests(List<Draft<BenchTest>> drafts, ImportRun run) {
        Plausibility plausibility = WearSettings.rules(settings.current()).plausibility();
        for (Draft<BenchTest> draft : drafts) {
            BenchTest test = draft.record();
            Double ratedRpm = test.pump.model.ratedSpeedRpm;
            Measured measured = new Measured(test.pump.model, run);
            for (Row row : draft.points()) {
                BenchPoint written = (BenchPoint) draft.pointOf(row);
                Measured.checkStatedEfficiency(row, run);
                BenchPoints.measured(test, written, new ArrayList<>()).ifPresent(point -> {
                    plausibility
                            .ofPower(point, test.pump.ratedMotorKw())
                            .ifPresent(doubt -> run.warn(row.problem(Measured.powerColumn(row), doubt)));
                    measured.add(
                            written.speedRpm == null || ratedRpm == null
                                    ? point
                                    : point.atSpeed(written.speedRpm, ratedRpm),
                            row);
                });
            }
            measured.check(Measured.Bounds.BENCH);
            measured.draw(Message.of("import.chart.title", test.pump.title(), test.date), true);
        }
    }

    public void ofSurveys(List<Draft<Survey>> drafts, ImportRun run) {
        SettingValues values = settings.current();
        Map<Long, List<Installation>> installations =
                installationsOf(drafts.stream().map(draft -> draft.record().well));
        for (Draft<Survey> draft : drafts) {
            Survey survey = draft.record();
            Installation installation = installedAt(installations, survey.well, survey.date);
            if (installation == null) {
                run.warn(draft.problem("date", Message.of("import.doubt.noPump", survey.well.number, survey.date)));
                draft.points()
                        .forEach(row -> checkLevel(
                                row,
                                "dynamic_level_m",
                                row.number("dynamic_level_m"),
                                survey.staticLevelM,
                                survey.well,
                                null,
                                run));
            } else {
                checkSteps(draft, installation, Rigs.of(installation, values), run);
            }
        }
    }

    public void ofLevels(List<Draft<LevelReading>> drafts, ImportRun run) {
        Map<Long, List<Installation>> installations =
                installationsOf(drafts.stream().map(draft -> draft.record().well));
        for (Draft<LevelReading> draft : drafts) {
            LevelReading reading = draft.record();
            Installation installation = installedAt(installations, reading.well, reading.date);
            for (Row row : draft.rows()) {
                checkLevel(
                        row,
                        "dynamic_level_m",
                        row.number("dynamic_level_m"),
                        reading.staticLevelM,
                        reading.well,
                        installation,
                        run);
                checkDepth(row, "static_level_m", row.number("static_level_m"), reading.well, installation, run);
            }
        }
    }

    public void ofModels(List<Draft<PumpModel>> drafts, ImportRun run) {
        for (Draft<PumpModel> draft : drafts) {
            PumpModel model = draft.record();
            Plausibility.USUAL
                    .ofPower(new TestPoint(model.ratedFlowM3h, model.ratedHeadM, model.motorPowerKw), null)
                    .ifPresent(doubt -> run.warn(draft.problem("motor_power_kw", doubt)));
            Measured measured = new Measured(model, run);
            for (Row row : draft.points()) {
                CataloguePoint point = (CataloguePoint) draft.pointOf(row);
                measured.add(
                        new TestPoint(
                                point.flowM3h,
                                point.headM,
                                point.powerKw == null || point.powerKw == 0 ? null : point.powerKw),
                        row);
            }
            measured.checkAgainstRatedPoint();
            measured.draw(model.title(), false);
        }
    }

    public void ofInstallations(List<Draft<Installation>> drafts, ImportRun run) {
        for (Draft<Installation> draft : drafts) {
            Installation installation = draft.record();
            Well well = installation.well;
            if (well.depthM != null && installation.riserLengthM > well.depthM) {
                run.warn(draft.problem(
                        "riser_length_m",
                        Message.of("import.doubt.belowBottom", installation.riserLengthM, well.depthM)));
            } else if (well.staticLevelM != null && installation.riserLengthM < well.staticLevelM) {
                run.warn(draft.problem(
                        "riser_length_m",
                        Message.of("import.doubt.belowPump", well.staticLevelM, installation.riserLengthM)));
            }
        }
    }

    private static void checkSteps(Draft<Survey> draft, Installation installation, Rig rig, ImportRun run) {
        Survey survey = draft.record();
        Measured measured = new Measured(installation.pump.model, run);
        List<Message> said = new ArrayList<>();
        for (Row row : draft.points()) {
            SurveyStep written = (SurveyStep) draft.pointOf(row);
            Step step = rig.step(new Reading(
                    written.flowM3h,
                    written.pressureMpa,
                    written.outletPressureMpa,
                    written.dynamicLevelM,
                    written.airlinePressureMpa,
                    written.frequencyHz,
                    written.power()));
            String levelColumn = written.dynamicLevelM != null ? "dynamic_level_m" : "airline_pressure_mpa";
            for (Message warning : step.warnings()) {
                if (!said.contains(warning)) {
                    said.add(warning);
                    run.warn(row.problem(
                            step.terms() == null
                                    ? levelColumn
                                    : step.point() == null ? "pressure_mpa" : Measured.powerColumn(row),
                            warning));
                }
            }
            Measured.checkStatedEfficiency(row, run);
            checkLevel(
                    row,
                    levelColumn,
                    step.terms() == null ? null : step.terms().levelM(),
                    survey.staticLevelM,
                    survey.well,
                    installation,
                    run);
            if (step.point() != null) {
                measured.add(step.point(), row);
            }
        }
        measured.check(Measured.Bounds.WELL);
        measured.draw(Message.of("import.chart.title", survey.well.title(), survey.date), true);
    }

    private static void checkLevel(
            Row row,
            String column,
            @Nullable Double levelM,
            @Nullable Double sameDayStaticM,
            Well well,
            @Nullable Installation installation,
            ImportRun run) {
        Double staticM = sameDayStaticM != null ? sameDayStaticM : well.staticLevelM;
        if (levelM != null
                && staticM != null
                && levelM < staticM - (sameDayStaticM != null ? SAME_DAY_SLACK_M : OTHER_DAY_SLACK_M)) {
            run.warn(row.problem(column, Message.of("import.doubt.aboveStatic", levelM, staticM)));
        }
        checkDepth(row, column, levelM, well, installation, run);
    }

    private static void checkDepth(
            Row row,
            String column,
            @Nullable Double levelM,
            Well well,
            @Nullable Installation installation,
            ImportRun run) {
        if (levelM != null && installation != null && levelM > installation.riserLengthM) {
            run.warn(row.problem(column, Message.of("import.doubt.belowPump", levelM, installation.riserLengthM)));
        } else if (levelM != null && well.depthM != null && levelM > well.depthM) {
            run.warn(row.problem(column, Message.of("import.doubt.belowBottom", levelM, well.depthM)));
        }
    }

    private static Map<Long, List<Installation>> installationsOf(Stream<Well> wells) {
        List<Long> ids = wells.map(well -> well.id).distinct().toList();
        return Installation.<Installation>list(
                        "from Installation i join fetch i.pump p join fetch p.model where i.well.id in ?1", ids)
                .stream()
                .collect(Collectors.groupingBy(installation -> installation.well.id));
    }

    private static @Nullable Installation installedAt(
            Map<Long, List<Installation>> installations, Well well, LocalDate date) {
        return Installation.firstOn(installations.getOrDefault(well.id, List.of()), date)
                .orElse(null);
    }
}
