package napor.calc.failures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import napor.calc.Require;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * A Weibull life with proportional hazards: H(t) = θ·m·(t/t₀)^k, where m is the product of the pump's groups' factors.
 *
 * <p>The shape k is weighed over a grid. For each, θ has a gamma posterior. A group's factor is its failures over those
 * expected of it, both with some borrowed from the fleet. With no history the prior remains: a median life of 4 years,
 * and of 2 to 15 years at 90 %.
 */
public final class PumpLife {

    private static final double T0_YEARS = 4;
    private static final double USUAL_SHAPE = 1.3;
    private static final double SHAPE_LOG_SPREAD = 0.35;
    private static final double PRIOR_FAILURES = 2;
    private static final double PRIOR_EXPOSURE = 2.5;
    private static final double BORROWED_FAILURES = 10;
    private static final int SHAPES = 31;
    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    /** A pump that fails on its first day has still lived one. */
    private static final double LEAST_YEARS = 1 / 365.0;

    /**
     * The ages between which a pump was watched.
     *
     * @param failures 1 if it failed at the end, 0 if it was changed by plan or still works, and between if nobody said
     */
    public record Spell(double fromYears, double toYears, double failures, List<String> groups) {

        public Spell {
            Require.between("spell.from", fromYears, 0, toYears);
            Require.between("spell.failures", failures, 0, 1);
        }

        double exposure(double shape) {
            return Math.pow(Math.max(LEAST_YEARS, toYears) / T0_YEARS, shape) - Math.pow(fromYears / T0_YEARS, shape);
        }
    }

    /** A pump at work. Its age is null if nobody knows when it went in. */
    public record AtWork(@Nullable Double ageYears, List<String> groups) {}

    /** One pair of parameters that the history allows. */
    private record Law(double weight, double shape, double rate) {}

    private final Map<String, Double> factors = new HashMap<>();
    private final List<Law> laws;

    public PumpLife(List<Spell> history) {
        List<Law> pooled = fit(history);
        Law likeliest = Collections.max(pooled, Comparator.comparingDouble(Law::weight));
        Map<String, List<Spell>> byGroup = new TreeMap<>();
        history.forEach(spell -> spell.groups()
                .forEach(group ->
                        byGroup.computeIfAbsent(group, any -> new ArrayList<>()).add(spell)));
        // Groups overlap, so each is fitted again beside the others.
        for (int round = 0; round < 3; round++) {
            byGroup.forEach((group, spells) -> {
                factors.remove(group);
                factors.put(
                        group,
                        (BORROWED_FAILURES + failuresIn(spells))
                                / (BORROWED_FAILURES + likeliest.rate * exposureOf(spells, likeliest.shape)));
            });
        }
        this.laws = fit(history);
    }

    /** The posterior's mean shape: above one, old pumps fail more often than new ones. */
    public double shape() {
        return laws.stream().mapToDouble(law -> law.weight * law.shape).sum();
    }

    /** Of a pump of no particular group. */
    public double medianLifeYears() {
        return Math.exp(laws.stream()
                .mapToDouble(law -> law.weight * Math.log(T0_YEARS * Math.pow(Math.log(2) / law.rate, 1 / law.shape)))
                .sum());
    }

    /** That the pump fails within so many years. */
    public double chance(AtWork pump, double years) {
        return laws.stream()
                .mapToDouble(law -> law.weight * -Math.expm1(-hazard(law, pump, years)))
                .sum();
    }

    /** In these pumps' wells, with the failures of the pumps that replace them. */
    public FailureCount failures(List<AtWork> pumps, double years) {
        double mean = 0;
        double square = 0;
        for (Law law : laws) {
            double expected = 0;
            double variance = 0;
            for (AtWork pump : pumps) {
                double hazard = hazard(law, pump, years);
                double first = -Math.expm1(-hazard);
                // A successor has, on average, part of the period left to fail in.
                double again = Math.min(
                        0.9,
                        -Math.expm1(-law.rate
                                * factorOf(pump.groups())
                                * Math.pow(years / T0_YEARS, law.shape)
                                / (law.shape + 1)));
                double own = first / (1 - again);
                expected += pump.ageYears() == null ? hazard : own;
                variance += pump.ageYears() == null ? hazard : own * ((1 + again) / (1 - again) - own);
            }
            mean += law.weight * expected;
            square += law.weight * (variance + expected * expected);
        }
        return new FailureCount(mean, Math.max(0, square - mean * mean));
    }

    /** A pump of unknown age fails at the long-run rate, one in a mean life. */
    private double hazard(Law law, AtWork pump, double years) {
        double rate = law.rate * factorOf(pump.groups());
        Double age = pump.ageYears();
        return age == null
                ? years / (T0_YEARS * Math.pow(rate, -1 / law.shape) * Gamma.gamma(1 + 1 / law.shape))
                : rate * (Math.pow((age + years) / T0_YEARS, law.shape) - Math.pow(age / T0_YEARS, law.shape));
    }

    /** Each shape with three rates, the Gauss–Hermite points of a lognormal that has the gamma's mean and variance. */
    private List<Law> fit(List<Spell> history) {
        double failures = failuresIn(history);
        double logAges = history.stream()
                .mapToDouble(spell -> spell.failures() * Math.log(Math.max(LEAST_YEARS, spell.toYears()) / T0_YEARS))
                .sum();
        double count = PRIOR_FAILURES + failures;
        double spread = Math.sqrt(Math.log1p(1 / count));
        List<Law> inLogs = new ArrayList<>();
        for (int index = 0; index < SHAPES; index++) {
            double z = 6.0 * index / (SHAPES - 1) - 3;
            double shape = USUAL_SHAPE * Math.exp(z * SHAPE_LOG_SPREAD);
            double exposure = PRIOR_EXPOSURE + exposureOf(history, shape);
            double logWeight = -z * z / 2 + failures * Math.log(shape) + shape * logAges - count * Math.log(exposure);
            for (int side = -1; side <= 1; side++) {
                inLogs.add(new Law(
                        logWeight + Math.log(side == 0 ? 4 : 1),
                        shape,
                        count / exposure * Math.exp(side * Math.sqrt(3) * spread - spread * spread / 2)));
            }
        }
        double top = inLogs.stream().mapToDouble(Law::weight).max().orElseThrow();
        List<Law> kept = inLogs.stream()
                .filter(law -> Math.exp(law.weight - top) > NEGLIGIBLE_WEIGHT)
                .toList();
        double total =
                kept.stream().mapToDouble(law -> Math.exp(law.weight - top)).sum();
        return kept.stream()
                .map(law -> new Law(Math.exp(law.weight - top) / total, law.shape, law.rate))
                .toList();
    }

    private double exposureOf(List<Spell> spells, double shape) {
        return spells.stream()
                .mapToDouble(spell -> factorOf(spell.groups()) * spell.exposure(shape))
                .sum();
    }

    private double factorOf(List<String> groups) {
        double product = 1;
        for (String group : groups) {
            product *= factors.getOrDefault(group, 1.0);
        }
        return product;
    }

    private static double failuresIn(List<Spell> spells) {
        return spells.stream().mapToDouble(Spell::failures).sum();
    }
}
