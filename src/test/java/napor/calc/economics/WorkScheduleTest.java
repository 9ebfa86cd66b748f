package napor.calc.economics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import napor.calc.economics.WorkSchedule.Job;
import napor.calc.economics.WorkSchedule.Slot;
import org.junit.jupiter.api.Test;

class WorkScheduleTest {
    @Test
    void anIntakeStopsNoMoreWellsAtOnceThanItCanSpare() {
        var jobs = List.of(
                new Job<>("a", 1, 0, 60, 60),
                new Job<>("b", 1, 0, 60, 60),
                new Job<>("c", 1, 0, 30, 30),
                new Job<>("d", 2, 0, 60, 60));
        assertThat(WorkSchedule.of(jobs, Map.of(1L, 100.0, 2L, 100.0), 4))
                .containsExactly(
                        new Slot<>("a", 0, 0), new Slot<>("c", 0, 0), new Slot<>("d", 0, 0), new Slot<>("b", 1, 0));
    }

    @Test
    void crewsAndTheCheapestMonthHoldWorkBack() {
        var jobs =
                List.of(new Job<>("later", 1, 3, 10, 10), new Job<>("a", 1, 0, 10, 10), new Job<>("b", 1, 0, 10, 10));
        assertThat(WorkSchedule.of(jobs, Map.of(1L, 100.0), 1))
                .containsExactly(new Slot<>("a", 0, 0), new Slot<>("b", 1, 0), new Slot<>("later", 3, 0));
    }

    @Test
    void aWellThatCannotBeSparedWaitsForFlowFromAnother() {
        var jobs = List.of(new Job<>("big", 1, 0, 60, 60), new Job<>("worn", 1, 0, 30, 55));
        assertThat(WorkSchedule.of(jobs, Map.of(1L, 40.0), 4))
                .containsExactly(new Slot<>("worn", 0, 0), new Slot<>("big", 1, 0));
    }

    @Test
    void anUnavoidableShortfallIsStatedAndNeverDoubled() {
        var jobs = List.of(new Job<>("a", 1, 0, 60, 60), new Job<>("b", 1, 0, 50, 50));
        assertThat(WorkSchedule.of(jobs, Map.of(1L, 20.0), 4))
                .containsExactly(new Slot<>("a", 0, 40), new Slot<>("b", 1, 30));
    }
}
