package napor.calc.network.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.economics.Tariff;
import napor.calc.network.SimulatedFields;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final Tariff CHEAP_NIGHT = new Tariff(1, List.of(new Tariff.Zone(22, 6, 0.5)));
    private static final List<Regime> ONE_PUMP =
            List.of(new Regime(new BitSet(), 0, 0), new Regime(BitSet.valueOf(new long[] {1}), 150, 30));
    private static final List<Double> EVEN = Collections.nCopies(24, 50.0);

    @Test
    void withRoomEnoughAllIsPumpedAtNight() {
        DaySchedule day = new Scheduler(ONE_PUMP, new Reservoir(1000, 0, 4, 2), EVEN, 1).cheapest(CHEAP_NIGHT);
        assertEquals(1200, day.volumeM3(), 1e-9);
        assertEquals(8 * 30 * 0.5, day.cost(CHEAP_NIGHT), 1e-9);
        assertEquals(1, day.starts(0));
        assertEquals(3, day.stretches().size());
    }

    @Test
    void aSmallReservoirTakesShorterStepsAndMoreStarts() {
        // 60 m³ of room: an hour's running would add 100, and the pump can rest for an hour at most.
        Reservoir small = new Reservoir(20, 1, 4, 1);
        assertEquals(
                48,
                new Scheduler(ONE_PUMP, small, EVEN, 30)
                        .cheapest(CHEAP_NIGHT)
                        .slots()
                        .size());
        assertEquals(
                "schedule.none",
                assertThrows(OutOfRange.class, () -> new Scheduler(ONE_PUMP, small, EVEN, 5).cheapest(CHEAP_NIGHT))
                        .reason()
                        .key());
    }

    @Test
    void whatCannotBeMetIsRefusedWithItsCause() {
        List<Double> peaked = IntStream.range(0, 24)
                .mapToObj(hour -> hour == 8 ? 600.0 : 20.0)
                .toList();
        Reservoir reservoir = new Reservoir(100, 1, 4, 2);
        assertEquals(
                Message.of("schedule.runsDry", 9),
                assertThrows(
                                OutOfRange.class,
                                () -> new Scheduler(ONE_PUMP, reservoir, peaked, 9).cheapest(CHEAP_NIGHT))
                        .reason());
        assertEquals(
                "schedule.beyondField",
                assertThrows(
                                OutOfRange.class,
                                () -> new Scheduler(ONE_PUMP, reservoir, Collections.nCopies(24, 151.0), 9)
                                        .cheapest(CHEAP_NIGHT))
                        .reason()
                        .key());
    }

    @Test
    void randomDaysKeepTheLevelAndTheStarts() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            WellField field = SimulatedFields.of(7, seed);
            Dispatch dispatch = Dispatch.of(field, new BitSet(), field.available());
            double meanM3h = dispatch.capacityM3h() * (0.3 + 0.4 * random.nextDouble());
            List<Double> demand = IntStream.range(0, 24)
                    .mapToObj(hour -> meanM3h * (1 - 0.6 * Math.cos(hour * Math.PI / 12)))
                    .toList();
            Reservoir reservoir = new Reservoir(meanM3h * (1 + 2 * random.nextDouble()), 1, 4, 2.5);
            int mostStarts = 1 + seed % 3;
            DaySchedule day = new Scheduler(dispatch.offers(), reservoir, demand, mostStarts).cheapest(CHEAP_NIGHT);
            double levelM = 2.5;
            for (DaySchedule.Slot slot : day.slots()) {
                levelM += (field.run(slot.regime().running()).regime().flowM3h() - demand.get(slot.fromMinute() / 60))
                        * slot.hours()
                        / reservoir.areaM2();
                assertEquals(2.5, levelM, 1.501);
            }
            assertTrue(levelM >= 2.499);
            IntStream.range(0, 7).forEach(pump -> assertTrue(day.starts(pump) <= mostStarts));
        }
    }
}
