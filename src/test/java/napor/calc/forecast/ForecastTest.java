package napor.calc.forecast;

import static napor.calc.forecast.SimulatedFleet.YEAR;
import static napor.calc.forecast.SimulatedFleet.reading;
import static napor.calc.wear.Measurement.Method.LOG;
import static napor.calc.wear.Measurement.Method.SURVEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.forecast.Traits.Trait;
import napor.calc.wear.Measurement;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final FleetPrior NO_FLEET = new FleetPrior(List.of());

    @Test
    void longHistoryRevealsItsLaw() {
        Forecast steady = NO_FLEET.forecast(track(1, "A", readings(SURVEY, 10, 0.5, years -> 2 * years)));
        Forecast slowing = NO_FLEET.forecast(track(1, "A", readings(SURVEY, 10, 0.5, years -> 4 * Math.sqrt(years))));
        Forecast faster = NO_FLEET.forecast(track(1, "A", readings(SURVEY, 10, 0.4, years -> 0.6 * years * years)));

        assertThat(steady.headLossM(YEAR)).isCloseTo(12, within(0.2));
        assertThat(slowing.headLossM(YEAR)).isCloseTo(4 * Math.sqrt(6), within(0.2));
        assertThat(faster.headLossM(YEAR)).isCloseTo(15, within(1.0));
        assertThat(15.0).isBetween(faster.lowM(YEAR), faster.highM(YEAR));
        assertThat(steady.probabilityOf(Course.STEADY)).isGreaterThan(0.9);
        assertThat(slowing.probabilityOf(Course.SLOWING)).isGreaterThan(0.9);
        assertThat(faster.probabilityOf(Course.ACCELERATING)).isGreaterThan(0.9);
    }

    @Test
    void newPumpBorrowsFromPumpsOfItsModel() {
        List<Track> fleet = IntStream.range(0, 40)
                .mapToObj(id ->
                        track(id, id < 20 ? "fast" : "slow", readings(SURVEY, 4, 0.5, t -> (id < 20 ? 6 : 1) * t)))
                .toList();
        FleetPrior prior = new FleetPrior(fleet);
        List<Measurement> tooEarlyToTell = List.of(reading(SURVEY, 0.02, 0.1));

        Forecast fast = prior.forecast(track(100, "fast", tooEarlyToTell));
        Forecast slow = prior.forecast(track(101, "slow", tooEarlyToTell));

        assertThat(fast.headLossM(YEAR)).isBetween(4.5, 7.0);
        assertThat(slow.headLossM(YEAR)).isBetween(0.7, 1.6);
        assertThat(fast.borrowed().pumps()).isEqualTo(40);
        assertThat(fast.borrowed().alike()).containsEntry(Trait.MODEL, 20);
    }

    @Test
    void pumpIsNotTaughtItsOwnReadings() {
        Track only = track(1, "A", readings(SURVEY, 3, 0.5, years -> 9 * years));
        Borrowed borrowed = new FleetPrior(List.of(only)).forecast(only).borrowed();
        assertThat(borrowed.pumps()).isZero();
        assertThat(borrowed.rate().medianM()).isCloseTo(3, within(1e-6));
    }

    @Test
    void monthsOfOneSensorAreNotIndependentReadings() {
        Forecast logged = NO_FLEET.forecast(track(1, "A", readings(LOG, 24, 1 / 12.0, years -> 2 * years)));
        Forecast surveyed = NO_FLEET.forecast(track(1, "A", readings(SURVEY, 24, 1 / 12.0, years -> 2 * years)));
        assertThat(width(logged, 0)).isGreaterThan(2 * width(surveyed, 0));
    }

    @Test
    void surveySetsTheLevelOfALogWhoseSensorIsOff() {
        List<Measurement> readings = Stream.concat(
                        readings(LOG, 24, 1 / 12.0, years -> 8 + 2 * years).stream(),
                        Stream.of(reading(SURVEY, 1.03, 2.06)))
                .sorted(Comparator.comparing(Measurement::date))
                .toList();
        Forecast forecast = NO_FLEET.forecast(track(1, "A", readings));
        assertThat(forecast.headLossM(0)).isCloseTo(4, within(0.4));
        assertThat(forecast.headLossM(YEAR)).isCloseTo(6, within(0.6));
    }

    @Test
    void offsetFromTheCatalogueIsCarriedButNotTakenForWear() {
        List<Measurement> readings = readings(SURVEY, 5, 0.5, years -> 4 + years);
        Forecast forecast = NO_FLEET.forecast(new Track(1, Traits.NONE, 70, 0.035 * 70, readings));
        assertThat(forecast.headLossM(YEAR)).isCloseTo(7.5, within(0.4));
    }

    @Test
    void strayReadingWidensTheBand() {
        List<Measurement> clean = readings(SURVEY, 6, 0.5, years -> 2 * years);
        List<Measurement> stray = new ArrayList<>(clean);
        stray.set(2, reading(SURVEY, 1.5, 8));
        assertThat(width(NO_FLEET.forecast(track(1, "A", stray)), YEAR))
                .isGreaterThan(2 * width(NO_FLEET.forecast(track(1, "A", clean)), YEAR));
    }

    @Test
    void orderOfTheFleetChangesNothing() {
        List<Track> fleet = new ArrayList<>(SimulatedFleet.MIXED.pumps(1, 30).stream()
                .map(SimulatedFleet.Pump::track)
                .toList());
        Track one = fleet.get(0);
        double before = new FleetPrior(fleet).forecast(one).highM(YEAR);
        Collections.shuffle(fleet, new Random(1));
        assertThat(new FleetPrior(fleet).forecast(one).highM(YEAR)).isEqualTo(before);
    }

    @Property(tries = 150, seed = "11")
    void anyReadingsGiveAnOrderedFiniteBandAndAMedianThatNeverFalls(@ForAll long seed) {
        Random random = new Random(seed);
        List<Track> fleet =
                IntStream.range(0, 4).mapToObj(id -> wild(id, random)).toList();
        Forecast forecast = new FleetPrior(fleet).forecast(fleet.get(0));
        double previous = Double.NEGATIVE_INFINITY;
        for (double hours : new double[] {0, 1, 720, YEAR, 5 * YEAR, 30 * YEAR, 1e9}) {
            double median = forecast.headLossM(hours);
            assertThat(median).isFinite().isGreaterThan(previous - 0.05);
            assertThat(forecast.lowM(hours)).isLessThanOrEqualTo(median + 1e-4);
            assertThat(forecast.highM(hours)).isFinite().isGreaterThanOrEqualTo(median - 1e-4);
            previous = median;
        }
        assertThat(forecast.borrowed().rate().highM()).isFinite().isPositive();
    }

    /** Readings at no running hours, negative, huge, unordered in size, and repeated. */
    private static Track wild(int id, Random random) {
        double scaleM = new double[] {0, 0.5, 5, 60}[random.nextInt(4)];
        double stepYears = new double[] {0, 1e-4, 0.3, 6}[random.nextInt(4)];
        List<Measurement> readings = new ArrayList<>();
        double years = 0;
        for (int left = random.nextInt(1, 8); left > 0; left--) {
            years += stepYears * random.nextInt(3);
            readings.add(reading(random.nextBoolean() ? SURVEY : LOG, years, scaleM * random.nextDouble(-0.5, 1)));
        }
        return new Track(id, Traits.NONE, random.nextDouble(5, 400), random.nextDouble(0.15, 10), readings);
    }

    private static double width(Forecast forecast, double hours) {
        return forecast.highM(hours) - forecast.lowM(hours);
    }

    static Track track(int id, String model, List<Measurement> readings) {
        return new Track(id, Traits.NONE.with(Trait.MODEL, model), 70, Track.BENCH_OFFSET_M, readings);
    }

    static List<Measurement> readings(
            Measurement.Method method, int count, double everyYears, DoubleUnaryOperator law) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> reading(method, n * everyYears, law.applyAsDouble(n * everyYears)))
                .toList();
    }
}
