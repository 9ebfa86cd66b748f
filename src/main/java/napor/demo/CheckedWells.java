package napor.demo;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.well.SteelGrade;
import napor.measurements.ElectricalReading;
import napor.measurements.LevelReading;
import napor.measurements.WaterAnalysis;
import napor.records.Kinds;
import napor.records.Records;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Provenance;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.web.Today;

/** Simulated water analyses, electrical readings and pipework for the surveyed intake, with a fault in some wells. */
@Singleton
class CheckedWells implements DemoPart {
    private static final String SANDY = "4";
    private static final String BRACKISH = "8";
    private static final String BADLY_FED = "7";
    private static final String AGEING = "3";
    private static final String UNGUARDED = "10";

    /** It is left as it was, to show what the checks ask for. */
    private static final String UNRECORDED = "12";

    private static final int MONTHS_BETWEEN_READINGS = 6;
    private static final int READINGS = 4;

    private final Records records;
    private final Kinds kinds;

    CheckedWells(Records records, Kinds kinds) {
        this.records = records;
        this.kinds = kinds;
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    @Transactional
    public void fill() {
        for (PumpModel model : PumpModel.<PumpModel>list("provenance", Provenance.SIMULATED)) {
            amend(model, copy -> {
                copy.steelGrade = SteelGrade.AISI_304;
                copy.points.forEach(point ->
                        point.npshM = tenths(2 + 3 * Math.pow(point.flowM3h / model.ratedFlowM3h, 3)));
            });
        }
        Random random = new Random(6);
        for (Installation installation : Installation.<Installation>list(
                "well.intake.name = ?1 and removedOn is null order by well.number", SurveyedIntake.NAME)) {
            if (!installation.well.number.equals(UNRECORDED)) {
                describe(installation);
                analyse(installation.well, random);
                read(installation, random);
            }
        }
    }

    private void describe(Installation installation) {
        amend(installation.well, well -> {
            well.mainLengthM = 420.0;
            well.mainDiameterMm = installation.riserDiameterMm + 36;
            well.mainMaterial = PipeMaterial.USED_STEEL;
            well.pressureClassMpa = 1.0;
            well.surgeTankL = well.number.equals(UNGUARDED) ? 0.0 : 100.0;
        });
        amend(installation.pump, pump -> {
            pump.motorVoltageV = 380.0;
            pump.motorCurrentA = ratedCurrentA(pump);
        });
        amend(installation, copy -> copy.cableSectionMm2 = ratedCurrentA(installation.pump) > 60 ? 35.0 : 16.0);
    }

    private void analyse(Well well, Random random) {
        WaterAnalysis analysis = new WaterAnalysis();
        analysis.well = well;
        analysis.date = Today.date().minusMonths(3);
        analysis.sandMgL = well.number.equals(SANDY) ? 18 : tenths(0.3 + 2 * random.nextDouble());
        analysis.chlorideMgL = well.number.equals(BRACKISH) ? 1400 : Math.rint(20 + 40 * random.nextDouble());
        analysis.temperatureC = tenths(8 + random.nextDouble());
        analysis.ph = tenths(7.2 + 0.5 * random.nextDouble());
        analysis.ironMgL = tenths(0.4 + random.nextDouble());
        records.create(analysis);
        LevelReading round =
                Objects.requireNonNull(LevelReading.<LevelReading>find("well = ?1 order by date desc", well)
                        .firstResult());
        amend(
                round,
                copy -> copy.soundedDepthM = Objects.requireNonNull(well.depthM)
                        - (well.number.equals(SANDY) ? 7.5 : tenths(random.nextDouble())));
    }

    private void read(Installation installation, Random random) {
        String number = installation.well.number;
        double current = 0.9 * ratedCurrentA(installation.pump);
        double skew = number.equals(BADLY_FED) ? 0.09 : 0.02 * random.nextDouble();
        for (int ago = 0; ago < READINGS; ago++) {
            ElectricalReading reading = new ElectricalReading();
            reading.well = installation.well;
            reading.date = Today.date().minusMonths(1 + (long) MONTHS_BETWEEN_READINGS * ago);
            reading.insulationMohm = Math.rint(
                    number.equals(AGEING) ? 140 * Math.pow(1.7, ago) : 900 + 40 * ago + 30 * random.nextDouble());
            reading.firstVoltageV = Math.rint(388 * (1 + skew / 5));
            reading.secondVoltageV = Math.rint(388 * (1 - skew / 5));
            reading.thirdVoltageV = 388.0;
            reading.firstCurrentA = tenths(current * (1 + skew));
            reading.secondCurrentA = tenths(current * (1 - skew));
            reading.thirdCurrentA = tenths(current);
            if (!reading.date.isBefore(installation.installedOn)) {
                records.create(reading);
            }
        }
    }

    private <E extends Stored> void amend(E stored, Consumer<E> change) {
        E copy = kinds.of(stored).copyOf(stored);
        change.accept(copy);
        records.update(stored, copy);
    }

    private static double ratedCurrentA(Pump pump) {
        return Math.rint(2.2 * Objects.requireNonNull(pump.ratedMotorKw()));
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }
}
