package napor.calc.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Prints the table of docs/methods/forecast.md. The constants were chosen on seeds below 100; these are others. */
class ForecastTargetsTest {
    private static final long FIRST_SEED = 7001;

    @ParameterizedTest
    @EnumSource(names = {"MIXED", "THREE_LAWS", "STEEP", "SANDY", "LOGGED"})
    void beatsThePapersLawAndAStraightLineWithAnHonestBand(SimulatedFleet kind) {
        Score score = printed(kind, 200, 10);
        assertThat(score.expected()).isLessThanOrEqualTo(score.paper() / 3).isLessThanOrEqualTo(0.8 * score.line());
        assertThat(score.heldPct()).isBetween(85.0, 97.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"ERRATIC", "CLEAN", "POOR_GAUGES"})
    void staysAheadAndHonestWhereItsAssumptionsAreWrong(SimulatedFleet kind) {
        Score score = printed(kind, 200, 10);
        assertThat(score.expected()).isLessThan(0.6 * score.paper()).isLessThan(0.9 * score.line());
        assertThat(score.heldPct()).isBetween(85.0, 97.0);
    }

    @Test
    void servesASmallFleetAndAPumpAlone() {
        for (int pumps : new int[] {12, 1}) {
            Score score = printed(SimulatedFleet.MIXED, pumps, 1200 / pumps);
            assertThat(score.expected()).isLessThan(score.paper() / 3).isLessThan(0.9 * score.line());
            assertThat(score.heldPct()).isBetween(85.0, 97.0);
        }
    }

    private static Score printed(SimulatedFleet kind, int pumps, int fleets) {
        Score score = Score.of(kind, pumps, FIRST_SEED, fleets);
        System.out.printf("| %s | %d × %d | %s |%n", kind, fleets, pumps, score);
        return score;
    }
}
