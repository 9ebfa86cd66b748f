package napor.demo;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import napor.measurements.Instrument;
import napor.measurements.Measurand;
import napor.records.Records;
import napor.registry.Installation;
import napor.registry.Well;
import napor.registry.Wells;
import org.jspecify.annotations.Nullable;

/** Gives the simulated logged wells their instruments and their permits. */
@Singleton
public class EnergyDemo implements DemoPart {
    private final Records records;
    private final Wells wells;

    EnergyDemo(Records records, Wells wells) {
        this.records = records;
        this.wells = wells;
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    @Transactional
    public void fill() {
        for (Installation installed : Installation.<Installation>list("well.intake.name", LoggedIntake.NAME)) {
            Well permitted = wells.copyOf(installed.well);
            permitted.permittedAbstractionM3Day = 100 * Math.ceil(0.26 * installed.pump.model.ratedFlowM3h);
            permitted.permittedDrawdownM = 20.0;
            records.update(installed.well, permitted);
            // One flowmeter is past its calibration, to show the warning.
            int flowmeterMonths = installed.well.number.equals("4") ? 12 : 48;
            add(installed, Measurand.FLOW, "Счётчик турбинный", 2, null, flowmeterMonths);
            add(installed, Measurand.PRESSURE, "Датчик давления", 0.5, 1.0, 24);
            add(installed, Measurand.LEVEL, "Зонд гидростатический", 0.5, 60.0, 24);
            add(installed, Measurand.POWER, "Счётчик трёхфазный", 1, null, 96);
        }
    }

    private void add(
            Installation installed,
            Measurand measures,
            String make,
            double classPct,
            @Nullable Double span,
            int months) {
        Instrument instrument = new Instrument();
        instrument.well = installed.well;
        instrument.measures = measures;
        instrument.inServiceFrom = installed.installedOn;
        instrument.make = make;
        instrument.accuracyClassPct = classPct;
        instrument.span = span;
        instrument.calibratedOn = installed.installedOn.minusDays(20);
        instrument.calibrationMonths = months;
        records.create(instrument);
    }
}
