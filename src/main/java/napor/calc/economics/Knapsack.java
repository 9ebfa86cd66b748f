package napor.calc.economics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The multiple-choice knapsack: one item from each group, for the most value within a capacity.
 *
 * <p>Partial choices grow group by group. One is dropped when another is no heavier and worth as much, or when its
 * Lagrangian bound falls short of a choice already known. Neither can lose the optimum. The groups with a clear favourite
 * go first, so that the choices multiply only over the few close calls at the end.
 */
final class Knapsack {
    /** Past this many undominated partial choices the least promising are dropped, and the result says so. */
    private static final int MOST_STATES = 20_000;

    private static final int BISECTIONS = 60;
    private static final double ROUNDING = 1e-9;

    /** Weights are whole numbers, so that sums are exact. Each group must hold an item of no weight. */
    record Item(long weight, double value) {}

    record Result(List<Integer> picks, boolean provenBest) {}

    private record State(
            long weight, double value, int pick, @Nullable State before) {}

    private final List<List<Item>> groups;
    private final long capacity;

    private Knapsack(List<List<Item>> groups, long capacity) {
        this.groups = groups;
        this.capacity = capacity;
    }

    static Result solve(List<List<Item>> groups, long capacity) {
        double price = new Knapsack(groups, capacity).shadowPrice();
        double[] margins =
                groups.stream().mapToDouble(group -> margin(group, price)).toArray();
        List<Integer> order = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -margins[index]))
                .toList();
        Result sorted = new Knapsack(order.stream().map(groups::get).toList(), capacity).solveAt(price);
        List<Integer> picks = new ArrayList<>(sorted.picks());
        for (int place = 0; place < order.size(); place++) {
            picks.set(order.get(place), sorted.picks().get(place));
        }
        return new Result(picks, sorted.provenBest());
    }

    /** By how much a group's favourite beats its next item. */
    private static double margin(List<Item> group, double price) {
        double[] nets =
                group.stream().mapToDouble(item -> net(item, price)).sorted().toArray();
        return nets.length < 2 ? Double.POSITIVE_INFINITY : nets[nets.length - 1] - nets[nets.length - 2];
    }

    private Result solveAt(double price) {
        State best = filledUp(pricedChoice(price));
        double floor = best.value() - ROUNDING * (1 + Math.abs(best.value()));
        double ahead = groups.stream()
                .mapToDouble(group -> net(group.get(bestAt(group, price)), price))
                .sum();
        List<State> states = List.of(new State(0, 0, -1, null));
        boolean proven = true;
        for (List<Item> group : groups) {
            ahead -= net(group.get(bestAt(group, price)), price);
            states = grown(states, group, price, floor - ahead - price * capacity);
            if (states.size() > MOST_STATES) {
                proven = false;
                states = states.stream()
                        .sorted(Comparator.comparingDouble(state -> price * state.weight() - state.value()))
                        .limit(MOST_STATES)
                        .toList();
            }
        }
        for (State state : states) {
            best = state.value() > best.value() ? state : best;
        }
        return new Result(picksOf(best), proven);
    }

    private List<State> grown(List<State> states, List<Item> group, double price, double leastNetValue) {
        List<State> all = new ArrayList<>();
        for (int pick = 0; pick < group.size(); pick++) {
            for (State state : states) {
                State next = with(state, group, pick);
                if (next.weight() <= capacity && next.value() - price * next.weight() >= leastNetValue) {
                    all.add(next);
                }
            }
        }
        all.sort(Comparator.comparingLong(State::weight).thenComparingDouble(state -> -state.value()));
        List<State> front = new ArrayList<>();
        for (State state : all) {
            if (front.isEmpty() || state.value() > front.get(front.size() - 1).value()) {
                front.add(state);
            }
        }
        return front;
    }

    /** The least price of a unit of weight at which the groups' own favourites fit together. */
    private double shadowPrice() {
        if (weightOf(pricedChoice(0)) <= capacity) {
            return 0;
        }
        double high = ROUNDING;
        while (weightOf(pricedChoice(high)) > capacity) {
            high *= 2;
        }
        double low = 0;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (weightOf(pricedChoice(middle)) > capacity) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private int[] pricedChoice(double price) {
        return groups.stream().mapToInt(group -> bestAt(group, price)).toArray();
    }

    /** Spends what a choice leaves over, on the close calls first: a good known choice makes the bound bite. */
    private State filledUp(int[] picks) {
        long spare = capacity - weightOf(picks);
        for (int index = picks.length - 1; index >= 0; index--) {
            List<Item> group = groups.get(index);
            for (int other = 0; other < group.size(); other++) {
                Item picked = group.get(picks[index]);
                long extra = group.get(other).weight() - picked.weight();
                if (extra <= spare && group.get(other).value() > picked.value()) {
                    spare -= extra;
                    picks[index] = other;
                }
            }
        }
        State state = new State(0, 0, -1, null);
        for (int index = 0; index < picks.length; index++) {
            state = with(state, groups.get(index), picks[index]);
        }
        return state;
    }

    private long weightOf(int[] picks) {
        long weight = 0;
        for (int index = 0; index < picks.length; index++) {
            weight += groups.get(index).get(picks[index]).weight();
        }
        return weight;
    }

    private static State with(State state, List<Item> group, int pick) {
        Item item = group.get(pick);
        return new State(state.weight() + item.weight(), state.value() + item.value(), pick, state);
    }

    private static int bestAt(List<Item> group, double price) {
        int best = 0;
        for (int index = 1; index < group.size(); index++) {
            best = net(group.get(index), price) > net(group.get(best), price) ? index : best;
        }
        return best;
    }

    private static double net(Item item, double price) {
        return item.value() - price * item.weight();
    }

    private static List<Integer> picksOf(State last) {
        List<Integer> picks = new ArrayList<>();
        for (State state = last; state != null && state.before() != null; state = state.before()) {
            picks.add(state.pick());
        }
        Collections.reverse(picks);
        return picks;
    }
}
