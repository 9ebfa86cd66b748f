package napor.calc.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import napor.calc.economics.Allocation.Need;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AllocationTest {
    private static Need<String> need(boolean mustAct, String name, double cost, double saving) {
        return new Need<>(mustAct, List.of(new Offer<>(name, cost, saving)));
    }

    private static List<Need<Integer>> fleet(Random random, int wells, double mustActShare) {
        List<Need<Integer>> needs = new ArrayList<>();
        for (int well = 0; well < wells; well++) {
            List<Offer<Integer>> offers = new ArrayList<>();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                offers.add(new Offer<>(well, random.nextInt(24000) / 4.0, random.nextDouble() * 5000 - 300));
            }
            needs.add(new Need<>(random.nextDouble() < mustActShare, offers));
        }
        return needs;
    }

    private static double exhaustive(List<Need<Integer>> needs, int well, double budget, List<Integer> unfunded) {
        if (budget < 0 || well == needs.size()) {
            return budget < 0 ? Double.NEGATIVE_INFINITY : 0;
        }
        boolean maySkip = !needs.get(well).mustAct() || unfunded.contains(well);
        double best = maySkip ? exhaustive(needs, well + 1, budget, unfunded) : Double.NEGATIVE_INFINITY;
        for (Offer<Integer> offer : needs.get(well).offers()) {
            best = Math.max(best, offer.saving() + exhaustive(needs, well + 1, budget - offer.cost(), unfunded));
        }
        return best;
    }

    @Example
    void theBestRatioIsNotAlwaysTheBestBuy() {
        var plan = Allocation.of(
                List.of(need(false, "a", 60, 70), need(false, "b", 50, 50), need(false, "c", 50, 50)), 100);
        assertThat(plan.chosen()).extracting(Offer::action).containsExactly("b", "c");
    }

    @Example
    void wellsThatMustBeActedOnComeFirstAndThoseLeftOverAreNamed() {
        var plan = Allocation.of(
                List.of(need(false, "gain", 50, 900), need(true, "worst", 70, 1), need(true, "bad", 40, 5)), 100);
        assertThat(plan.chosen()).extracting(Offer::action).containsExactly("worst");
        assertThat(plan.unfunded()).extracting(Offer::action).containsExactly("bad");
    }

    @Property(tries = 400, seed = "33969")
    void equalsExhaustiveSearchAndKeepsWithinTheBudget(@ForAll long seed) {
        Random random = new Random(seed);
        List<Need<Integer>> needs = fleet(random, random.nextInt(8), 0.25);
        double budget = random.nextInt(20000);
        Allocation<Integer> plan = Allocation.of(needs, budget);
        List<Integer> unfunded = plan.unfunded().stream().map(Offer::action).toList();
        assertThat(plan.totalCost()).isLessThanOrEqualTo(budget);
        assertThat(plan.chosen())
                .extracting(Offer::action)
                .doesNotHaveDuplicates()
                .noneMatch(unfunded::contains);
        assertThat(plan.totalSaving()).isCloseTo(exhaustive(needs, 0, budget, unfunded), within(1e-6));
    }

    @Example
    void aFleetOfTwoThousandWellsIsStillSolvedExactly() {
        Allocation<Integer> plan = Allocation.of(fleet(new Random(1), 2000, 0.05), 1_000_000);
        assertThat(plan.provenBest()).isTrue();
        assertThat(plan.totalCost()).isBetween(999_000.0, 1_000_000.0);
    }
}
