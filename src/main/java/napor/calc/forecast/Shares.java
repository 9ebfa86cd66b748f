package napor.calc.forecast;

import java.util.Arrays;
import java.util.List;

/** How common each shape of wear and each level of error is: the weights of a mixture. */
final class Shares {
    static final int SHAPES = Shape.ALL.size();
    static final int LEVELS = Scatter.LEVELS.size();
    static final Shares NONE = new Shares(new double[SHAPES], new double[LEVELS]);

    /** The built-in shares count as so many pumps, so that a small fleet moves them only a little. */
    private static final double BUILT_IN_PUMPS = 15;

    private static final int ROUNDS = 25;

    /** Counted in pumps, a pump being split among the cases that fit it. */
    private final double[] shapes;

    private final double[] levels;

    private Shares(double[] shapes, double[] levels) {
        this.shapes = shapes;
        this.levels = levels;
    }

    /** By expectation–maximisation, from each pump's likelihood of each case. */
    static Shares learntFrom(List<double[]> likelihoods) {
        Shares shares = NONE;
        for (int round = 0; round < ROUNDS; round++) {
            shares = shares.split(likelihoods);
        }
        return shares;
    }

    /** One pump, split among the cases by how well each fits it. */
    Shares split(double[] likelihood) {
        return split(List.of(likelihood));
    }

    /** A case is a shape and a level, at {@code shape * LEVELS + level}. */
    private Shares split(List<double[]> pumps) {
        double[] weights = new double[SHAPES * LEVELS];
        Arrays.setAll(weights, index -> weight(index / LEVELS, index % LEVELS));
        double[] counts = new double[weights.length];
        for (double[] likelihood : pumps) {
            double scale = 1 / dot(weights, likelihood);
            for (int index = 0; index < weights.length; index++) {
                counts[index] += scale * likelihood[index];
            }
        }
        Shares sums = new Shares(new double[SHAPES], new double[LEVELS]);
        for (int index = 0; index < weights.length; index++) {
            sums.shapes[index / LEVELS] += weights[index] * counts[index];
            sums.levels[index % LEVELS] += weights[index] * counts[index];
        }
        return sums;
    }

    /** In four sums, which the processor adds side by side: every change to the fleet runs this for each pump. */
    private static double dot(double[] one, double[] other) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = 0;
        for (; index + 3 < one.length; index += 4) {
            first += one[index] * other[index];
            second += one[index + 1] * other[index + 1];
            third += one[index + 2] * other[index + 2];
            fourth += one[index + 3] * other[index + 3];
        }
        for (; index < one.length; index++) {
            first += one[index] * other[index];
        }
        return first + second + third + fourth;
    }

    /** Of each shape, and then of each level. */
    double[] probabilities() {
        double total = Arrays.stream(levels).sum() + BUILT_IN_PUMPS;
        double[] each = new double[SHAPES + LEVELS];
        Arrays.setAll(each, index -> (index < SHAPES ? ofShape(index) : ofLevel(index - SHAPES)) / total);
        return each;
    }

    Shares without(Shares part) {
        Shares rest = new Shares(shapes.clone(), levels.clone());
        rest.add(part, -1);
        return rest;
    }

    /** In proportion to the prior probability of this case. */
    double weight(int shape, int level) {
        return ofShape(shape) * ofLevel(level);
    }

    private double ofShape(int shape) {
        return Math.max(0, shapes[shape])
                + BUILT_IN_PUMPS * Shape.ALL.get(shape).share();
    }

    private double ofLevel(int level) {
        return Math.max(0, levels[level])
                + BUILT_IN_PUMPS * Scatter.LEVELS.get(level).share();
    }

    private void add(Shares other, double times) {
        Arrays.setAll(shapes, shape -> shapes[shape] + times * other.shapes[shape]);
        Arrays.setAll(levels, level -> levels[level] + times * other.levels[level]);
    }
}
