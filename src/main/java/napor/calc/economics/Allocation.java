package napor.calc.economics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import napor.calc.Require;

/**
 * What a budget buys: at most one action a well, for the greatest yearly saving.
 *
 * <p>Wells that must be acted on come first, in the order given: each is promised an action if its cheapest one still
 * fits. Which action it gets, and all the rest, is then chosen for the saving.
 *
 * @param unfunded the cheapest offer of each well that must be acted on and does not fit
 * @param provenBest false only when the search had to be cut short
 */
public record Allocation<T>(List<Offer<T>> chosen, List<Offer<T>> unfunded, boolean provenBest) {
    public static final double LARGEST_BUDGET = 1e13;

    /** The alternatives at one well. */
    public record Need<T>(boolean mustAct, List<Offer<T>> offers) {
        public Need {
            offers = List.copyOf(offers);
            Require.positive("need.offers", offers.size());
        }
    }

    public Allocation {
        chosen = List.copyOf(chosen);
        unfunded = List.copyOf(unfunded);
    }

    public static <T> Allocation<T> of(List<Need<T>> needs, double budget) {
        long left = cents(Require.between("budget", budget, 0, LARGEST_BUDGET), RoundingMode.FLOOR);
        List<Offer<T>> unfunded = new ArrayList<>();
        List<List<Knapsack.Item>> groups = new ArrayList<>();
        for (Need<T> need : needs) {
            Offer<T> cheapest = need.offers().stream()
                    .min(Comparator.comparingDouble(Offer::cost))
                    .orElseThrow();
            boolean promised = need.mustAct() && weight(cheapest) <= left;
            long reserved = promised ? weight(cheapest) : 0;
            left -= reserved;
            List<Knapsack.Item> items = new ArrayList<>();
            need.offers().forEach(offer -> items.add(new Knapsack.Item(weight(offer) - reserved, offer.saving())));
            if (!promised) {
                items.add(new Knapsack.Item(0, 0));
            }
            if (need.mustAct() && !promised) {
                unfunded.add(cheapest);
            }
            groups.add(items);
        }
        Knapsack.Result result = Knapsack.solve(groups, left);
        List<Offer<T>> chosen = new ArrayList<>();
        for (int index = 0; index < needs.size(); index++) {
            List<Offer<T>> offers = needs.get(index).offers();
            if (result.picks().get(index) < offers.size()) {
                chosen.add(offers.get(result.picks().get(index)));
            }
        }
        return new Allocation<>(chosen, unfunded, result.provenBest());
    }

    /** Summed in decimal, so that it is never a rounding error over the budget. */
    public double totalCost() {
        return chosen.stream()
                .map(offer -> BigDecimal.valueOf(offer.cost()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    public double totalSaving() {
        return chosen.stream().mapToDouble(Offer::saving).sum();
    }

    private static long weight(Offer<?> offer) {
        return cents(Math.min(offer.cost(), 2 * LARGEST_BUDGET), RoundingMode.CEILING);
    }

    private static long cents(double money, RoundingMode rounding) {
        return BigDecimal.valueOf(money).movePointRight(2).setScale(0, rounding).longValueExact();
    }
}
