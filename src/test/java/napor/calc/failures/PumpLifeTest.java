package napor.calc.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.failures.ChangeJournal.PumpStay;
import org.junit.jupiter.api.Test;

class PumpLifeTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 1, 1);

    /** From tables of the Poisson, binomial and negative binomial laws. */
    @Test
    void aCountHasTheQuantilesOfItsLaw() {
        assertThat(List.of(new FailureCount(10, 10).low(), new FailureCount(10, 10).high()))
                .containsExactly(5, 15);
        assertThat(List.of(new FailureCount(10, 5).low(), new FailureCount(10, 5).high()))
                .as("20 trials at a half")
                .containsExactly(6, 14);
        assertThat(new FailureCount(1, 2).atMost(0.9))
                .as("geometric: 1/2, 3/4, 7/8, 15/16")
                .isEqualTo(3);
        assertThat(new FailureCount(0.05, 0.05).atMost(0.9)).isZero();
        assertThat(new FailureCount(6000, 6000).high()).isCloseTo(6128, within(2));
    }

    @Test
    void aWeibullLifeIsRecoveredThroughCensoring() {
        Random random = new Random(5);
        List<PumpLife.Spell> spells = IntStream.range(0, 3000)
                .mapToObj(any -> {
                    double life = 5 * Math.pow(-Math.log(random.nextDouble()), 1 / 2.0);
                    double watched = 8 * random.nextDouble();
                    return new PumpLife.Spell(0, Math.min(life, watched), life < watched ? 1 : 0, List.of());
                })
                .toList();

        PumpLife life = new PumpLife(spells);

        assertThat(life.shape()).isCloseTo(2, within(0.12));
        assertThat(life.medianLifeYears()).isCloseTo(5 * Math.sqrt(Math.log(2)), withinPercentage(4));
        assertThat(life.chance(new PumpLife.AtWork(3.0, List.of()), 1))
                .isCloseTo(1 - Math.exp(9 / 25.0 - 16 / 25.0), within(0.02));
    }

    @Test
    void aRegisterOfSurvivorsWithNoJournalTeachesNothing() {
        List<PumpStay> survivors = IntStream.range(0, 200)
                .mapToObj(age -> new PumpStay(TODAY.minusMonths(age), null, List.of(), false, List.of()))
                .toList();

        assertThat(new PumpLife(ChangeJournal.spells(survivors, TODAY)).medianLifeYears())
                .isBetween(3.5, 5.0);
    }

    /** Simulated, and by no Weibull law: early faults, lightning and a lognormal wear-out compete, and each well has its own luck. */
    @Test
    void theRangeOfAYearsFailuresHoldsInSimulatedFleetsOfTwoHundredPumps() {
        int fleets = 300;
        int held = 0;
        int sandyFirst = 0;
        for (int seed = 0; seed < fleets; seed++) {
            Random random = new Random(7919L * seed + 31);
            double usualYears = 2.5 + 5 * random.nextDouble();
            LocalDate journalFrom = TODAY.minusYears(1 + random.nextInt(8));
            List<PumpStay> stays = new ArrayList<>();
            List<PumpLife.AtWork> atWork = new ArrayList<>();
            int failures = 0;
            for (int well = 0; well < 200; well++) {
                List<String> groups = List.of(well % 4 == 0 ? "sand" : "clean");
                double wearYears = usualYears * (well % 4 == 0 ? 0.55 : 1) * Math.exp(0.25 * random.nextGaussian());
                for (LocalDate in = TODAY.minusDays(7000 + random.nextInt(3000)); in.isBefore(TODAY.plusYears(1)); ) {
                    double early = random.nextDouble() < 0.06 ? 0.5 * random.nextDouble() : 99;
                    double failsAt = Math.min(
                            Math.min(early, -25 * Math.log(random.nextDouble())),
                            wearYears * Math.exp(0.55 * random.nextGaussian()));
                    double plannedAt = -22 * Math.log(random.nextDouble());
                    boolean failed = failsAt < plannedAt;
                    LocalDate out = in.plusDays(1 + Math.round(365.25 * Math.min(failsAt, plannedAt)));
                    if (!out.isAfter(TODAY) && out.isAfter(journalFrom)) {
                        boolean explained = random.nextDouble() < 0.8;
                        stays.add(new PumpStay(
                                in, out, explained && failed ? List.of(out) : List.of(), explained && !failed, groups));
                    } else if (out.isAfter(TODAY) && !in.isAfter(TODAY)) {
                        stays.add(new PumpStay(in, null, List.of(), false, groups));
                        atWork.add(new PumpLife.AtWork(ChangeJournal.yearsBetween(in, TODAY), groups));
                    }
                    failures += failed && out.isAfter(TODAY) && !out.isAfter(TODAY.plusYears(1)) ? 1 : 0;
                    in = out;
                }
            }
            PumpLife life = new PumpLife(ChangeJournal.spells(stays, TODAY));
            FailureCount expected = life.failures(atWork, 1);
            held += expected.low() <= failures && failures <= expected.high() ? 1 : 0;
            sandyFirst += life.chance(new PumpLife.AtWork(2.0, List.of("sand")), 1)
                            > life.chance(new PumpLife.AtWork(2.0, List.of("clean")), 1)
                    ? 1
                    : 0;
        }
        System.out.printf("The 90 %% range held in %d of %d simulated fleets%n", held, fleets);
        assertThat(100.0 * held / fleets).isBetween(85.0, 97.0);
        assertThat(100.0 * sandyFirst / fleets).isGreaterThan(90);
    }
}
