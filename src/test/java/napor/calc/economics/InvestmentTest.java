package napor.calc.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class InvestmentTest {
    private static List<Double> bills(int months, double first, double rise) {
        return IntStream.range(0, months)
                .mapToObj(month -> first + rise * month)
                .toList();
    }

    @Example
    void paybackAndPresentValueMatchTheAnnuityFormula() {
        // 1 % a month over 24 months: the annuity factor is (1 − 1.01^−24) / 0.01 = 21.2434.
        Discounting discounting = new Discounting(Math.pow(1.01, 12) - 1, 24);
        Investment change = new Investment(1500, bills(24, 1000, 0), bills(24, 900, 0), true, 24, discounting);
        assertThat(change.savingPerYear()).isCloseTo(1200, within(1e-9));
        assertThat(change.paybackYears()).isCloseTo(1.25, within(1e-9));
        assertThat(change.netPresentValue()).isCloseTo(624.34, within(0.01));
        assertThat(discounting.yearlyCharge(1500)).isCloseTo(12 * 1500 / 21.2434, within(0.01));
        assertThat(change.cheapestMonth()).isZero();
    }

    @Example
    void aSteadilyWearingPumpIsReplacedAtItsEconomicLife() {
        // A bill that rises by b a month gives a life of √(2·cost/b): √(2·4000/5) = 40 months.
        Investment change =
                new Investment(4000, bills(96, 1000, 5), bills(96, 1000, 5), true, 96, new Discounting(0, 96));
        assertThat(change.cheapestMonth()).isEqualTo(40);
        assertThat(change.atTariffTimes(4).cheapestMonth()).isEqualTo(20);
    }

    @Example
    void aPumpThatGoesInAYearAnywayIsOnlyBoughtAYearSooner() {
        // With no interest the new pump costs 9,600 / 96 = 100 a month and saves 300, for the twelve months gained.
        Investment change =
                new Investment(9600, bills(96, 1300, 0), bills(96, 1000, 0), true, 12, new Discounting(0, 96));
        assertThat(change.netPresentValue()).isCloseTo(12 * (300 - 100), within(1e-6));
    }

    @Example
    void workThatSavesNothingNeverPays() {
        Investment change =
                new Investment(100, bills(12, 900, 0), bills(12, 950, 0), false, 12, new Discounting(0.1, 12));
        assertThat(change.paybackYears()).isNull();
        assertThat(change.cheapestMonth()).isNull();
    }

    @Property(tries = 300, seed = "33969")
    void aHigherTariffNeverDelaysTheWork(
            @ForAll @DoubleRange(min = 1, max = 20000) double cost,
            @ForAll @DoubleRange(min = 800, max = 1300) double oldBill,
            @ForAll @DoubleRange(max = 20) double oldRise,
            @ForAll @DoubleRange(max = 20) double newRise,
            @ForAll @DoubleRange(max = 0.3) double rate,
            @ForAll @DoubleRange(min = 1.01, max = 5) double factor,
            @ForAll boolean renewsPump) {
        Investment change = new Investment(
                cost, bills(96, oldBill, oldRise), bills(96, 1000, newRise), renewsPump, 96, new Discounting(rate, 96));
        Integer month = change.cheapestMonth();
        Integer dearer = change.atTariffTimes(factor).cheapestMonth();
        assertThat(dearer == null ? 96 : dearer).isLessThanOrEqualTo(month == null ? 96 : month);
    }
}
