package napor.demo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.measurements.LevelReading;
import napor.measurements.MonthlyHours;
import napor.measurements.Survey;
import napor.measurements.SurveyStep;
import napor.records.Records;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Provenance;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.registry.WellEvent;
import org.hipparchus.util.Precision;
import org.jspecify.annotations.Nullable;

/** Stores a simulated well's years as an engineer would have recorded them, instrument errors included. */
final class WellHistory {
    private static final double[] BENCH_SHARES = {0, 0.3, 0.6, 0.8, 1, 1.15, 1.35};
    /** Of the flow with the valve wide open, which is the last step. */
    private static final double[] STEP_SHARES = {0.5, 0.75, 0.9, 1};

    private static final int MONTHS_BETWEEN_SURVEYS = 8;
    private static final int MONTHS_BETWEEN_ROUNDS = 6;
    private static final double GAUGE_ERROR_M = 0.3;
    private static final double DEPTH_M = 95;

    private final Records records;
    private final SimulatedWell truth;
    private final PumpModel model;
    private final PumpCurve curve;
    private final LocalDate today;
    private final LocalDate start;
    private final Random random;
    private final Well well = new Well();

    WellHistory(Records records, SimulatedWell truth, PumpModel model, LocalDate today) {
        this.records = records;
        this.truth = truth;
        this.model = model;
        this.curve = PumpCurve.fit(
                        model.points.stream()
                                .map(point -> new TestPoint(point.flowM3h, point.headM, point.powerKw))
                                .toList(),
                        model.ratedFlowM3h)
                .orElseThrow();
        this.today = today;
        this.start = monthsAgo(truth.pumps().get(0).installedMonthsAgo());
        this.random = new Random(truth.number().hashCode() * 7919L);
    }

    void storeIn(Intake intake) {
        storeWell(intake);
        List<SimulatedWell.Term> terms = truth.pumps();
        for (int i = 0; i < terms.size(); i++) {
            int endMonthsAgo = i + 1 < terms.size() ? terms.get(i + 1).installedMonthsAgo() : 0;
            Installation installation = install(storePump(i + 1, endMonthsAgo), terms.get(i), endMonthsAgo);
            storeBenchTest(installation);
            storeMonths(installation, terms.get(i), endMonthsAgo);
            if (installation.removedOn != null) {
                storeFailure(installation, installation.removedOn);
            }
        }
    }

    private void storeWell(Intake intake) {
        well.intake = intake;
        well.number = truth.number();
        well.status = Well.WellStatus.WORKING;
        well.yearDrilled = 1978 + random.nextInt(30);
        well.aquifer = "Днепровско-сожский";
        well.depthM = DEPTH_M;
        well.casingDiameterMm = 305.0;
        well.filterTopM = DEPTH_M - 20;
        well.filterBottomM = DEPTH_M - 4;
        well.staticLevelM = truth.staticLevelM();
        well.specificYieldM3hM = truth.specificYieldM3hM();
        well.groundElevationM = round(205 + 2 * random.nextGaussian(), 1);
        records.create(well);
    }

    private Pump storePump(int serial, int endMonthsAgo) {
        Pump pump = new Pump();
        pump.number = "СБ-" + truth.number() + "/" + serial;
        pump.model = model;
        pump.provenance = Provenance.SIMULATED;
        if (endMonthsAgo > 0 && !pump.number.equals(SurveyedIntake.SPARE)) {
            pump.writtenOffOn = monthsAgo(endMonthsAgo - 1);
        }
        return records.create(pump);
    }

    private Installation install(Pump pump, SimulatedWell.Term term, int endMonthsAgo) {
        Installation installation = new Installation();
        installation.well = well;
        installation.pump = pump;
        installation.installedOn = monthsAgo(term.installedMonthsAgo());
        installation.removedOn = endMonthsAgo == 0 ? null : monthsAgo(endMonthsAgo);
        installation.riserLengthM = Math.rint(truth.staticLevelM() + 30);
        installation.riserDiameterMm = model.ratedFlowM3h > 100 ? 150 : model.ratedFlowM3h > 50 ? 114 : 80;
        installation.riserMaterial = PipeMaterial.USED_STEEL;
        installation.gaugeHeightM = 0.8;
        installation.outletDiameterMm = installation.riserDiameterMm;
        installation.localLossCoefficient = 0.6;
        installation.cableLengthM = installation.riserLengthM + 20;
        installation.cableSectionMm2 = model.ratedFlowM3h > 100 ? 25.0 : 16.0;
        installation.startingMethod = Installation.StartingMethod.SOFT_STARTER;
        return records.create(installation);
    }

    private void storeBenchTest(Installation installation) {
        BenchTest test = new BenchTest();
        test.pump = installation.pump;
        test.date = installation.installedOn.minusDays(9);
        for (double share : BENCH_SHARES) {
            BenchPoint point = new BenchPoint();
            point.flowM3h = round(share * model.ratedFlowM3h, 1);
            point.headM = round(curve.headM(point.flowM3h) + 0.15 * random.nextGaussian(), 1);
            point.powerKw = powerKw(point.flowM3h);
            test.points.add(point);
        }
        records.create(test);
    }

    private void storeMonths(Installation installation, SimulatedWell.Term term, int endMonthsAgo) {
        Geometry geometry = Geometry.of(
                installation.riserLengthM,
                installation.riserDiameterMm,
                installation.riserMaterial,
                null,
                installation.gaugeHeightM,
                installation.outletDiameterMm,
                installation.localLossCoefficient);
        // The mains hold the pressure at which the first pump, when new, gave its rated flow.
        Pressure mains = Pressure.ofHeadM(curve.headM(model.ratedFlowM3h)
                - geometry.headM(model.ratedFlowM3h, new Pressure(0), truth.dynamicLevelM(0, model.ratedFlowM3h)));
        double hours = 0;
        for (int ago = term.installedMonthsAgo(); ago > endMonthsAgo; ago--) {
            LocalDate day = monthsAgo(ago).plusDays(14);
            double ran = storeHours(YearMonth.from(day));
            PumpCurve worn = curve.lowered(term.headLossM(hours + ran * 14 / day.lengthOfMonth()));
            double years = (double) ChronoUnit.DAYS.between(start, day) / 365;
            double flow = worn.flowAgainst(each -> geometry.headM(each, mains, truth.dynamicLevelM(years, each)));
            int age = term.installedMonthsAgo() - ago;
            int beforeLast = ago - term.lastSurveyMonthsAgo();
            if (beforeLast >= 0 && (age == 2 || (age > 5 && beforeLast % MONTHS_BETWEEN_SURVEYS == 0))) {
                storeSurvey(day, years, flow, worn, geometry);
            }
            if (ago % MONTHS_BETWEEN_ROUNDS == 1) {
                storeRound(day.plusDays(5), years, flow);
            }
            hours += ran;
        }
    }

    private double storeHours(YearMonth month) {
        MonthlyHours record = new MonthlyHours();
        record.well = well;
        record.month = month;
        record.hours = Math.rint(24 * month.lengthOfMonth() * Math.min(1, truth.use() + 0.07 * random.nextGaussian()));
        return records.create(record).hours;
    }

    private void storeSurvey(LocalDate day, double years, double openFlowM3h, PumpCurve worn, Geometry geometry) {
        Survey survey = new Survey();
        survey.well = well;
        survey.date = day;
        survey.staticLevelM = round(truth.staticLevelM(years), 2);
        double gaugeErrorM = GAUGE_ERROR_M * random.nextGaussian();
        for (double share : STEP_SHARES) {
            SurveyStep step = new SurveyStep();
            step.flowM3h = round(share * openFlowM3h, 1);
            double levelM = truth.dynamicLevelM(years, step.flowM3h);
            double atGaugeM = worn.headM(step.flowM3h) - geometry.headM(step.flowM3h, new Pressure(0), levelM);
            step.pressureMpa = round(
                    Pressure.ofHeadM(atGaugeM + gaugeErrorM + 0.1 * random.nextGaussian())
                            .mpa(),
                    3);
            step.dynamicLevelM = round(levelM + 0.03 * random.nextGaussian(), 2);
            step.powerKw = powerKw(step.flowM3h);
            survey.steps.add(step);
        }
        records.create(survey);
    }

    private void storeRound(LocalDate day, double years, double flowM3h) {
        LevelReading reading = new LevelReading();
        reading.well = well;
        reading.date = day;
        reading.staticLevelM = round(truth.staticLevelM(years) + 0.05 * random.nextGaussian(), 2);
        reading.dynamicLevelM = round(truth.dynamicLevelM(years, flowM3h) + 0.05 * random.nextGaussian(), 2);
        reading.flowM3h = round(flowM3h, 1);
        records.create(reading);
    }

    private void storeFailure(Installation installation, LocalDate removedOn) {
        WellEvent failure = new WellEvent();
        failure.well = well;
        failure.pump = installation.pump;
        failure.kind = WellEvent.EventKind.FAILURE;
        failure.date = removedOn.minusDays(1);
        failure.cause = random.nextBoolean() ? "Пробой обмотки статора" : "Износ упорного подшипника";
        records.create(failure);
    }

    private @Nullable Double powerKw(double flowM3h) {
        Double power = curve.powerKw(flowM3h);
        return power == null ? null : round(power * (1 + 0.005 * random.nextGaussian()), 2);
    }

    private LocalDate monthsAgo(int months) {
        return today.withDayOfMonth(1).minusMonths(months);
    }

    private static double round(double value, int decimals) {
        return Precision.round(value, decimals);
    }
}
