package napor.calc.network.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.network.Branch;
import napor.calc.network.Lift;
import napor.calc.network.Places;
import napor.calc.network.SimulatedFields;
import napor.calc.pump.PumpCurve;
import org.junit.jupiter.api.Test;

class DispatchTest {
    private static final BitSet NONE = new BitSet();

    @Test
    void theExactAnswerIsTheBestOfAllSetsSolvedOneByOne() {
        WellField field = SimulatedFields.of(7, 3);
        List<Regime> all = IntStream.range(1, 128)
                .mapToObj(bits -> field.run(BitSet.valueOf(new long[] {bits})).regime())
                .toList();
        Dispatch dispatch = Dispatch.of(field, NONE, field.available());
        assertTrue(dispatch.isExact());
        for (double demand = 20; demand < dispatch.capacityM3h(); demand += 15) {
            double wanted = demand;
            Regime best = all.stream()
                    .filter(regime -> regime.flowM3h() >= wanted)
                    .min(Comparator.comparing(Regime::specificEnergyKwhM3))
                    .orElseThrow();
            assertEquals(best.running(), dispatch.best(demand).orElseThrow().running());
            assertEquals(
                    best.running(),
                    dispatch.ladder().stream()
                            .filter(step -> step.flowM3h() >= wanted)
                            .findFirst()
                            .orElseThrow()
                            .running());
            Regime coarse = Dispatch.coarsened(dispatch.ladder(), 0.005).stream()
                    .filter(step -> step.flowM3h() >= wanted)
                    .findFirst()
                    .orElseThrow();
            assertTrue(coarse.specificEnergyKwhM3() <= 1.00501 * best.specificEnergyKwhM3());
        }
        assertEquals(Optional.empty(), dispatch.best(dispatch.capacityM3h() + 1));
    }

    @Test
    void wellsThatMustRunDoAndThoseThatMustNotDoNot() {
        for (int wells : List.of(8, 24)) {
            WellField field = SimulatedFields.of(wells, 5);
            BitSet free = Dispatch.of(field, NONE, field.available())
                    .best(150)
                    .orElseThrow()
                    .running();
            int unwanted = free.nextClearBit(0);
            int wanted = free.nextSetBit(0);
            Dispatch dispatch =
                    Dispatch.of(field, field.those(pump -> pump == unwanted), field.those(pump -> pump != wanted));
            BitSet running = dispatch.best(150).orElseThrow().running();
            assertEquals(wells == 8, dispatch.isExact());
            assertTrue(running.get(unwanted));
            assertFalse(running.get(wanted));
        }
    }

    @Test
    void theSearchIsWithinHalfAPercentOfTheExactAnswer() {
        assertTrue(searchExcessesPct(20).getMax() <= 0.5);
    }

    /** Over so many fields of 8 to 12 wells, each at demands from a tenth of its capacity to nearly all of it. */
    static DoubleSummaryStatistics searchExcessesPct(int fields) {
        DoubleSummaryStatistics excesses = new DoubleSummaryStatistics();
        for (int seed = 0; seed < fields; seed++) {
            WellField field = SimulatedFields.of(12 - seed % 5, 100 + seed);
            Dispatch exact = Dispatch.of(field, NONE, field.available());
            for (int tenths = 1; tenths <= 10; tenths++) {
                double demand = exact.capacityM3h() * (tenths - 0.2) / 10;
                double found = Dispatch.bySearch(field, NONE, field.available())
                        .best(demand)
                        .orElseThrow()
                        .specificEnergyKwhM3();
                excesses.accept(100 * (found / exact.best(demand).orElseThrow().specificEnergyKwhM3() - 1));
            }
        }
        return excesses;
    }

    @Test
    void aWellBehindAClosedPipeIsNamedWithItsNodes() {
        WellField field = SimulatedFields.of(1, 1)
                .changing(branch -> branch.id().equals("водовод") ? branch.with(Branch.Passage.CLOSED) : branch);
        assertEquals(
                Message.of("network.cutOff", "1а", Places.few(List.of("0", "1"))),
                assertThrows(OutOfRange.class, () -> field.run(field.available()))
                        .reason());
    }

    @Test
    void aStrongerPumpTakesFlowFromItsNeighbours() {
        WellField field = SimulatedFields.of(6, 2);
        FieldState before = field.run(field.available());
        FieldState after = field.with(5, field.lawOf(5).with(new Lift.Fitted(PumpCurve.estimate(250, 100))))
                .run(field.available());
        FieldChange change = FieldChange.between(before, after, 5, 1000.0);
        assertTrue(change.neighboursChangeM3h() < -1);
        assertEquals(
                after.regime().flowM3h() - before.regime().flowM3h(),
                change.flowM3h() - change.flowBeforeM3h() + change.neighboursChangeM3h(),
                1e-9);
        double volumeM3 = 1000 * before.regime().flowM3h();
        assertEquals(
                1000 * before.regime().powerKw()
                        - volumeM3 / after.regime().flowM3h() * after.regime().powerKw(),
                change.savingKwhPerYear(),
                1e-6);
    }
}
