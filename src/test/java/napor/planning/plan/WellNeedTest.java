package napor.planning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.planning.jobs.Remedy;
import org.junit.jupiter.api.Test;

class WellNeedTest {
    private static final Message WORDS = Message.verbatim("any");

    @Test
    void aCheapSpareThatRaisesTheBillIsOfferedOnlyForWantOfAnother() {
        Remedy matched = spare(1, 4000);
        Remedy oversized = spare(2, -1900);
        WellNeed need = new WellNeed(
                null, true, 0, null, null, WORDS, List.of(), WORDS, List.of(), List.of(matched, oversized));
        assertThat(need.remediesWithout(Set.of())).containsExactly(matched);
        assertThat(need.remediesWithout(Set.of(1L))).containsExactly(oversized);
    }

    private static Remedy spare(long id, double savingPerYear) {
        return new Remedy(
                Action.REPLACE, WORDS, "M", id, 1350, new Figure(savingPerYear / 0.3, 0, false), savingPerYear, 60.0);
    }
}
