package napor.demo;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.condition.wear.Rigs;
import napor.demo.LoggedWell.Fault;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.records.Records;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Provenance;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.telemetry.LogBatch;
import napor.telemetry.LogStore;
import napor.web.Today;

/** A simulated intake that is known by its hourly logs alone, with a well of each placement and each cause. */
@Singleton
public class LoggedIntake implements DemoPart {
    public static final String NAME = "Заречный";

    /** A winter and a summer, whatever today's date. */
    private static final int DAYS = 400;

    private static final List<LoggedWell> WELLS = List.of(
            new LoggedWell("1", "SIM 65-65", 15, 9, 1, Fault.NONE, 0),
            new LoggedWell("2", "SIM 65-65", 16, 8.5, 1.03, Fault.PUMP_WEAR, 7.5),
            new LoggedWell("3", "SIM 40-90", 18, 5, 1, Fault.WELL_CLOGGING, 0.5),
            new LoggedWell("4", "SIM 65-75", 14, 10, 1, Fault.WATER_LEVEL, 6),
            new LoggedWell("5", "SIM 120-60", 12, 19, 1.02, Fault.NETWORK_PRESSURE, 6),
            new LoggedWell("6", "SIM 65-75", 17, 9, 1.05, Fault.THROTTLING, 14),
            new LoggedWell("7", "SIM 120-65", 22, 8, 0.6, Fault.NONE, 0),
            new LoggedWell("8", "SIM 40-90", 13, 8, 1.32, Fault.NONE, 0),
            new LoggedWell("9", "SIM 65-65", 15, 10, 1.08, Fault.CONVERTER, 4));

    private final Records records;
    private final LogStore store;

    LoggedIntake(Records records, LogStore store) {
        this.records = records;
        this.store = store;
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    @Transactional
    public void fill() {
        Intake intake = new Intake();
        intake.name = NAME;
        intake.provenance = Provenance.SIMULATED;
        intake.requiredFlowM3h = 420.0;
        records.create(intake);
        LocalDate first = Today.date().minusDays(DAYS);
        try (LogBatch batch = store.begin(null)) {
            for (LoggedWell truth : WELLS) {
                PumpModel model = PumpModel.find("name", truth.model()).singleResult();
                Installation installation = install(storeWell(intake, truth), model, first);
                PumpCurve curve = PumpCurve.fit(
                                model.points.stream()
                                        .map(point -> new TestPoint(point.flowM3h, point.headM, point.powerKw))
                                        .toList(),
                                model.ratedFlowM3h)
                        .orElseThrow();
                storeBenchTest(installation, curve);
                new LogSimulator(truth, curve, model.ratedFlowM3h, Rigs.geometryOf(installation))
                        .run(
                                first.atStartOfDay(intake.zone()).toInstant(),
                                DAYS * 24,
                                sample -> batch.add(installation.well.id, sample, 0));
            }
            batch.store(false, share -> {});
        }
    }

    private Well storeWell(Intake intake, LoggedWell truth) {
        Well well = new Well();
        well.intake = intake;
        well.number = truth.number();
        well.status = Well.WellStatus.WORKING;
        well.depthM = 88.0;
        well.casingDiameterMm = 305.0;
        well.filterTopM = 68.0;
        well.filterBottomM = 84.0;
        well.staticLevelM = truth.staticLevelM();
        well.specificYieldM3hM = truth.specificYieldM3hM();
        return records.create(well);
    }

    private Installation install(Well well, PumpModel model, LocalDate date) {
        Pump pump = new Pump();
        pump.number = "З-" + well.number;
        pump.model = model;
        pump.provenance = Provenance.SIMULATED;
        Installation installation = new Installation();
        installation.well = well;
        installation.pump = records.create(pump);
        installation.installedOn = date;
        installation.riserLengthM = Objects.requireNonNull(well.staticLevelM) + 32;
        installation.riserDiameterMm = model.ratedFlowM3h > 100 ? 150 : 100;
        installation.riserMaterial = PipeMaterial.USED_STEEL;
        installation.gaugeHeightM = 0.8;
        installation.outletDiameterMm = installation.riserDiameterMm;
        installation.localLossCoefficient = 0.6;
        installation.cableLengthM = installation.riserLengthM + 20;
        installation.cableSectionMm2 = model.ratedFlowM3h > 100 ? 25.0 : 16.0;
        return records.create(installation);
    }

    private void storeBenchTest(Installation installation, PumpCurve curve) {
        BenchTest test = new BenchTest();
        test.pump = installation.pump;
        test.date = installation.installedOn.minusDays(10);
        for (int step = 0; step <= 7; step++) {
            BenchPoint point = new BenchPoint();
            point.flowM3h = Math.rint(2.0 * step * test.pump.model.ratedFlowM3h) / 10;
            point.headM = Math.rint(10 * curve.headM(point.flowM3h)) / 10;
            point.powerKw = Math.rint(100 * Objects.requireNonNull(curve.powerKw(point.flowM3h))) / 100;
            test.points.add(point);
        }
        records.create(test);
    }
}
