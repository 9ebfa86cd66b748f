package napor.calc.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Discounting;
import napor.calc.economics.Tariff;
import napor.calc.duty.Inflow;
import napor.calc.duty.MakersRange;
import napor.calc.duty.RequiredHead;
import napor.calc.energy.Wells;
import napor.calc.logs.Band;
import napor.calc.pump.WorkingZone;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** The pump is H = 80 − 0.005·Q², P1 = 10 + 0.15·Q. The well asks for 56 + Q/10, so a sound pump gives 60 m³/h. */
class AlternativesTest {
    private static final RequiredHead REQUIRED = new RequiredHead(
            Wells.BARE,
            new Inflow(10, 0.1, Inflow.Source.MEASURED),
            new Band(Wells.mpa(44), Wells.mpa(46), Wells.mpa(48)));
    /** Worn by 12 m, it gives 40 m³/h for 16 kW, 15 hours a day. */
    private static final Service WORN = new Service(REQUIRED, 40, 0.4, 600 * 365, DayProfile.even(15), 0);

    private static final MakersRange RANGE = new MakersRange(30.0, 85.0);

    private static Alternatives comparison(Service service, double throttledM, WearAhead wear, double price) {
        return new Alternatives(service, Wells.PUMP, throttledM, wear, Tariff.flat(price), new Discounting(0.1, 96));
    }

    private static Limits limits(double requiredFlow) {
        return new Limits(requiredFlow, null, null, WorkingZone.USUAL, 20);
    }

    private static List<String> reasons(Fit fit, Limits limits) {
        return fit.reasons(limits).stream().map(Message::key).toList();
    }

    @Example
    void aRepairedPumpDeliversTheSameWaterInFewerHours() {
        Alternatives comparison = comparison(WORN, 0, WearAhead.NO_WEAR, 0.25);
        Option repair = comparison.repair(Wells.PUMP, 3000).orElseThrow();
        assertThat(comparison.keep().operation().billPerYear()).isCloseTo(21900, within(1e-6));
        assertThat(repair.operation().hoursPerDay()).isCloseTo(10, within(1e-6));
        assertThat(repair.savingKwhPerYear()).isCloseTo(219000 * (0.4 - 19.0 / 60), within(1e-3));
        assertThat(repair.investment().paybackYears()).isCloseTo(3000 / (18250 * 0.25), within(1e-6));
    }

    @Example
    void speedControlOpensTheValveAndPaysForItsOwnLosses() {
        // Sound, and throttled by 12 m to 40 m³/h. For 40 m³/h at 60 m: 80·n² − 8 = 60, so n = 0.922, or 46.1 Hz.
        // Any faster, the flow at the lowest pressure would pass the maker's 47.8 m³/h.
        var slowed = comparison(WORN, 12, WearAhead.NO_WEAR, 0.25)
                .speedControl(50, new MakersRange(30.0, 47.8), limits(40), 96, 5000)
                .orElseThrow();
        double n = 0.922;
        assertThat(slowed.frequencyHz()).isCloseTo(46.1, within(1e-9));
        assertThat(slowed.option().operation().specificEnergyKwhM3())
                .isCloseTo((10 * n * n * n + 6 * n * n) / 0.96 / 40, within(2e-4));
    }

    @Example
    void aValveIsOpenedOnlyIfThePumpThenKeepsItsLimits() {
        Alternatives throttled = comparison(WORN, 12, WearAhead.NO_WEAR, 0.25);
        assertThat(throttled
                        .openValve(RANGE, limits(40))
                        .orElseThrow()
                        .operation()
                        .specificEnergyKwhM3())
                .isCloseTo(19.0 / 60, within(1e-6));
        assertThat(throttled.openValve(RANGE, new Limits(40, null, 5.0, WorkingZone.USUAL, 20)))
                .isEmpty();
    }

    @Example
    void speedControlCannotRaiseAWornPumpsFlow() {
        assertThat(comparison(WORN, 0, WearAhead.NO_WEAR, 0.25).speedControl(50, RANGE, limits(54), 96, 5000))
                .isEmpty();
    }

    @Example
    void regenerationGivesBackTheDrawdown() {
        // With q = 10 for 2.5, the sound pump goes from 40 m³/h back to 60.
        Service clogged =
                new Service(REQUIRED.from(REQUIRED.inflow().yielding(2.5)), 40, 0.4, 600 * 365, DayProfile.even(15), 0);
        assertThat(comparison(clogged, 0, WearAhead.NO_WEAR, 0.25)
                        .regenerate(10, 6000)
                        .orElseThrow()
                        .operation()
                        .flowM3h())
                .isCloseTo(60, within(1e-6));
    }

    @Example
    void namesEachReasonAgainstAPump() {
        Limits strict = new Limits(70, 55.0, 5.0, new WorkingZone(0.7, 0.9), 20);
        Fit fit = Fit.of(Wells.PUMP, new MakersRange(30.0, 61.0), WORN, strict);
        assertThat(fit.flow().median()).isCloseTo(60, within(1e-6));
        assertThat(reasons(fit, strict))
                .containsExactly(
                        "choice.reject.right",
                        "choice.reject.makersRange",
                        "choice.reject.abstraction",
                        "choice.reject.drawdown",
                        "choice.reject.flow");
        assertThat(reasons(Fit.of(Wells.PUMP.lowered(23), RANGE, WORN, strict), strict))
                .containsExactly("choice.reject.cannotLift");
    }

    @Example
    void aSmallerPumpIsListedOnlyIfItsDayIsShortEnough() {
        Service busy = new Service(REQUIRED, 60, 0.3, 1300 * 365, DayProfile.even(22), 0);
        assertThat(Fit.of(Wells.PUMP, RANGE, WORN, limits(55)).standing()).isEqualTo(Fit.Standing.SUITS);
        assertThat(Fit.of(Wells.PUMP, RANGE, WORN, limits(65)).standing()).isEqualTo(Fit.Standing.SMALLER);
        assertThat(Fit.of(Wells.PUMP, RANGE, busy, limits(65)).standing()).isEqualTo(Fit.Standing.REJECTED);
    }

    @Property(tries = 60, seed = "33969")
    void aHigherTariffNeverDelaysAReplacement(
            @ForAll @DoubleRange(min = 50, max = 60) double flow,
            @ForAll @DoubleRange(max = 0.3) double lossPerMonth,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double price,
            @ForAll @DoubleRange(min = 1.05, max = 3) double factor) {
        Service service =
                new Service(REQUIRED, flow, (10 + 0.15 * flow) / flow, 600 * 365, DayProfile.even(600 / flow), 0);
        WearAhead wear = new WearAhead(month -> month * lossPerMonth, lossPerMonth);
        Function<Double, Integer> month = tariff -> Objects.requireNonNullElse(
                comparison(service, 0, wear, tariff)
                        .replace(Setup.of(Wells.PUMP, service, 60), 4000)
                        .investment()
                        .cheapestMonth(),
                96);
        assertThat(month.apply(price * factor)).isLessThanOrEqualTo(month.apply(price));
    }
}
