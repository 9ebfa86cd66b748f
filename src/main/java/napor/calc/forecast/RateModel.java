package napor.calc.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.forecast.Regression.Observation;
import napor.calc.forecast.Regression.Row;
import napor.calc.forecast.Traits.Trait;
import org.jspecify.annotations.Nullable;

/**
 * How fast pumps like a given one wear: ln A = the fleet's level + an effect for each trait + a term for the head + the
 * pump's own part. Each effect has a normal prior about zero, so a trait seen on few pumps counts for little
 * (a multilevel regression).
 */
final class RateModel {
    /** Before any data: 3 m in the first year for a pump of 70 m, and twice that for one of four times the head. */
    private static final double USUAL_RATE_M = 3;

    private static final double USUAL_HEAD_M = 70;
    private static final double HEAD_EXPONENT = 0.5;

    private static final double FLEET_VARIANCE = 0.6 * 0.6;
    private static final double HEAD_VARIANCE = 0.5 * 0.5;
    private static final double TRAIT_VARIANCE = 0.25 * 0.25;
    static final double OWN_VARIANCE = 0.55 * 0.55;

    /** {@link #OWN_VARIANCE} counts as so many pumps. */
    private static final double BUILT_IN_PUMPS = 6;

    private static final int ROUNDS = 6;

    private static final List<Trait> TRAITS = List.of(Trait.values());
    private static final int FLEET = 0;
    private static final int HEAD = 1;

    /** The traits' columns follow those two. */
    private final Map<Map.Entry<Trait, String>, Integer> columns = new HashMap<>();
    /** These grow in number with the fleet, so they are the regression's groups. */
    private final Map<String, Integer> intakes = new HashMap<>();

    private Regression fitted;
    private double ownVariance = OWN_VARIANCE;

    /** A pump, and what its own readings say of its rate. */
    record Example(Track track, LogRate rate) {}

    /** A track's terms, and the variance of the traits that no example has. */
    private record Terms(double usual, Row row, double unseenVariance) {}

    private record Observed(Terms terms, LogRate rate) {}

    RateModel(List<Example> examples) {
        List<Observed> observed = new ArrayList<>();
        for (Example example : examples) {
            learnTraits(example.track());
            observed.add(new Observed(termsOf(example.track()), example.rate()));
        }
        fitted = regress(observed);
        for (int round = 0; round < ROUNDS; round++) {
            ownVariance = reestimatedOwnVariance(observed);
            fitted = regress(observed);
        }
    }

    static double usualLogRate(Track track) {
        return Math.log(USUAL_RATE_M) + HEAD_EXPONENT * Math.log(track.headM() / USUAL_HEAD_M);
    }

    /** For this pump, from the others alone: if it was an example itself, its own part is taken out again. */
    LogRate priorFor(Track track, @Nullable LogRate ownExample) {
        LogRate likePumps = likePumps(termsOf(track));
        return (ownExample == null ? likePumps : likePumps.without(ownExample.widened(ownVariance)))
                .widened(ownVariance);
    }

    private LogRate likePumps(Terms terms) {
        return new LogRate(
                terms.usual() + fitted.mean(terms.row()), terms.unseenVariance() + fitted.variance(terms.row()));
    }

    private Regression regress(List<Observed> examples) {
        List<Double> priorVariances = new ArrayList<>(List.of(FLEET_VARIANCE, HEAD_VARIANCE));
        priorVariances.addAll(Collections.nCopies(columns.size(), TRAIT_VARIANCE));
        List<Observation> observations = examples.stream()
                .map(example -> new Observation(
                        example.terms().row(),
                        example.rate().mean() - example.terms().usual(),
                        example.rate().variance() + ownVariance))
                .toList();
        return new Regression(priorVariances, intakes.size(), TRAIT_VARIANCE, observations);
    }

    /** One step of expectation–maximisation: the mean expected square of the pumps' own parts. */
    private double reestimatedOwnVariance(List<Observed> examples) {
        double squares = BUILT_IN_PUMPS * OWN_VARIANCE;
        for (Observed example : examples) {
            LogRate like = likePumps(example.terms());
            double residual = example.rate().mean() - like.mean();
            double shrink = ownVariance / (ownVariance + example.rate().variance());
            squares += shrink * shrink * (residual * residual + like.variance()) + (1 - shrink) * ownVariance;
        }
        return squares / (BUILT_IN_PUMPS + examples.size());
    }

    private void learnTraits(Track track) {
        for (Trait trait : TRAITS) {
            String value = track.traits().values().get(trait);
            if (value != null && trait == Trait.INTAKE) {
                intakes.putIfAbsent(value, intakes.size());
            } else if (value != null) {
                columns.putIfAbsent(Map.entry(trait, value), HEAD + 1 + columns.size());
            }
        }
    }

    private Terms termsOf(Track track) {
        int[] places = new int[HEAD + 1 + TRAITS.size()];
        places[FLEET] = FLEET;
        places[HEAD] = HEAD;
        int count = HEAD + 1;
        int group = Regression.NO_GROUP;
        int unseen = 0;
        for (Trait trait : TRAITS) {
            String value = track.traits().values().get(trait);
            if (value == null) {
                continue;
            }
            Integer place = trait == Trait.INTAKE ? intakes.get(value) : columns.get(Map.entry(trait, value));
            if (place == null) {
                unseen++;
            } else if (trait == Trait.INTAKE) {
                group = place;
            } else {
                places[count++] = place;
            }
        }
        double[] values = new double[count];
        Arrays.fill(values, 1);
        values[HEAD] = Math.log(track.headM() / USUAL_HEAD_M);
        return new Terms(
                usualLogRate(track), new Row(Arrays.copyOf(places, count), values, group), unseen * TRAIT_VARIANCE);
    }
}
