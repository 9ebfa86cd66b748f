package napor.calc.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetPriorTest {
    private static List<Track> tracks(long seed, int count) {
        return SimulatedFleet.MIXED.pumps(seed, count).stream()
                .map(SimulatedFleet.Pump::track)
                .toList();
    }

    @Test
    void aPriorMadeFromAnEarlierOneIsTheSameAsOneMadeAfresh() {
        List<Track> before = tracks(1, 60);
        List<Track> after = new ArrayList<>(before.subList(0, 40));
        after.addAll(tracks(2, 70).subList(40, 70));
        FleetPrior carried = new FleetPrior(after, new FleetPrior(before));
        FleetPrior fresh = new FleetPrior(after);
        assertThat(after)
                .allMatch(track ->
                        carried.priorFor(track).distanceTo(fresh.priorFor(track).coordinates()) == 0);
        assertThat(new FleetPrior(before)
                        .priorFor(after.get(0))
                        .distanceTo(fresh.priorFor(after.get(0)).coordinates()))
                .isGreaterThan(Prior.NEGLIGIBLE_DISTANCE);
    }

    @Test
    void priorsNegligiblyApartGiveForecastsWithinAFewCentimetres() {
        List<Track> fleet = tracks(3, 600);
        FleetPrior whole = new FleetPrior(fleet);
        FleetPrior lessTwo = new FleetPrior(fleet.subList(0, 598), whole);
        List<Track> near = fleet.stream()
                .filter(track ->
                        whole.priorFor(track).distanceTo(lessTwo.priorFor(track).coordinates())
                                <= Prior.NEGLIGIBLE_DISTANCE)
                .toList();
        assertThat(near).hasSizeGreaterThan(200);
        for (Track track : near) {
            double lossM = whole.forecast(track).headLossM(SimulatedFleet.YEAR);
            assertThat(lessTwo.forecast(track).headLossM(SimulatedFleet.YEAR))
                    .isCloseTo(lossM, within(0.02 + 0.005 * lossM));
        }
    }
}
