package napor.demo;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import napor.demo.SimulatedWell.Term;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.measurements.BenchTests;
import napor.records.Records;
import napor.registry.Intake;
import napor.registry.Provenance;
import napor.registry.PumpModel;
import napor.registry.WellEvent;
import napor.web.Today;

/** A simulated intake that is known by its surveys: years of them, up to today, with wells in every state. */
@Singleton
public class SurveyedIntake implements DemoPart {
    public static final String NAME = "Сосновый Бор";

    static final String SPARE = "СБ-1/1";

    private static final List<SimulatedWell> WELLS = List.of(
            SimulatedWell.of("1", "SIM 65-65", 17, 9, 0.85, new Term(84, 46, 2.6, 1), new Term(44, 2, 2.9, 1)),
            SimulatedWell.of("2", "SIM 65-65", 16, 8, 0.7, new Term(72, 31, 2.2, 1), new Term(29, 3, 0.9, 1)),
            SimulatedWell.of("3", "SIM 120-60", 14, 18, 0.9, new Term(40, 1, 1.6, 1.1)),
            SimulatedWell.of("4", "SIM 40-90", 24, 6, 0.6, new Term(66, 4, 2.9, 0.6)),
            SimulatedWell.of(
                    "4а",
                    "SIM 40-75",
                    21,
                    7,
                    0.75,
                    new Term(90, 55, 3.1, 1),
                    new Term(53, 22, 2.4, 1.3),
                    new Term(20, 2, 1.2, 1)),
            SimulatedWell.of("5", "SIM 65-75", 19, 8, 0.8, new Term(50, 2, 0.4, 1))
                    .clogging(0.17),
            SimulatedWell.of("6", "SIM 65-65", 15, 10, 0.8, new Term(54, 3, 0.4, 1))
                    .sinking(1.5),
            SimulatedWell.of("7", "SIM 120-65", 15, 20, 0.9, new Term(78, 38, 2, 1), new Term(36, 1, 1.7, 1.7)),
            SimulatedWell.of("8", "SIM 25-75", 26, 4, 0.5, new Term(58, 19, 1.1, 1)),
            SimulatedWell.of("10", "SIM 65-60", 13, 11, 0.7, new Term(38, 5, 0.7, 0.7)),
            SimulatedWell.of("12", "SIM 40-65", 18, 7, 0.65, new Term(7, 12, 1.2, 1)));

    private final Records records;
    private final BenchTests benchTests;

    SurveyedIntake(Records records, BenchTests benchTests) {
        this.records = records;
        this.benchTests = benchTests;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    @Transactional
    public void fill() {
        Intake intake = new Intake();
        intake.name = NAME;
        intake.provenance = Provenance.SIMULATED;
        intake.requiredFlowM3h = 480.0;
        records.create(intake);
        for (SimulatedWell well : WELLS) {
            new WellHistory(records, well, PumpModel.find("name", well.model()).singleResult(), Today.date())
                    .storeIn(intake);
        }
        repairSpare(SPARE);
    }

    /** One failed pump comes back from the workshop a little weaker, is tested again, and waits in the store. */
    private void repairSpare(String number) {
        WellEvent failure = WellEvent.find("pump.number", number).singleResult();
        WellEvent repair = new WellEvent();
        repair.well = failure.well;
        repair.pump = failure.pump;
        repair.kind = WellEvent.EventKind.REPAIR;
        repair.date = failure.date.plusDays(50);
        repair.cost = 1100.0;
        repair.note = "Перемотка статора, замена рабочих колёс";
        records.create(repair);

        BenchTest again =
                benchTests.copyOf(BenchTest.find("pump.number", number).singleResult());
        again.date = repair.date.plusDays(2);
        for (BenchPoint point : again.points) {
            point.headM = Math.rint(9.8 * Objects.requireNonNull(point.headM)) / 10;
        }
        records.create(again);
    }
}
