package napor.calc.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.duty.DayDemand;
import napor.calc.duty.Drive;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.MakersRange;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Discounting;
import napor.calc.economics.Tariff;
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

    private static final PumpedWell SOUND = new PumpedWell(Wells.UNIT, Drive.MAINS, REQUIRED, 0, null);

    /** Each of these gives 40 m³/h for 16 kW. */
    private static final PumpedWell WORN = SOUND.wornBy(12);

    private static final PumpedWell THROTTLED = SOUND.throttled(12.0 / 1600);
    private static final Nameplate PLATE = new Nameplate(new MakersRange(30.0, 85.0), null, 0);

    private static Service service(PumpedWell well, double m3PerDay) {
        Duty duty = well.usualDuty();
        return new Service(
                well.required(),
                0,
                well.demand(),
                96,
                duty.flowM3h(),
                new Figure(duty.specificEnergyKwhM3(), 0, false),
                new Figure(m3PerDay * 365, 0, false),
                DayProfile.even(m3PerDay / duty.flowM3h()),
                0);
    }

    private static Alternatives at(PumpedWell well) {
        return new Alternatives(
                service(well, 600), well, WearAhead.none(96), Tariff.flat(0.25), new Discounting(0.1, 96));
    }

    private static Limits limits(double requiredFlow) {
        return new Limits(requiredFlow, 0, null, null, null, WorkingZone.USUAL, 20);
    }

    private static List<String> reasons(Fit fit, Limits limits) {
        return fit.reasons(limits).stream().map(Message::key).toList();
    }

    @Example
    void aRepairedPumpDeliversTheSameWaterInFewerHours() {
        Alternatives worn = at(WORN);
        Option repair = worn.repair(worn.repaired(0).orElseThrow(), 0, 3000);

        assertThat(worn.keep().operation().billPerYear()).isCloseTo(21900, within(1e-3));
        assertThat(repair.operation().hoursPerDay()).isCloseTo(10, within(1e-6));
        assertThat(repair.savingKwhPerYear().value()).isCloseTo(219000 * (0.4 - 19.0 / 60), within(1e-2));
        assertThat(repair.investment().paybackYears()).isCloseTo(3000 / (18250 * 0.25), within(1e-6));
    }

    @Example
    void aSavingCarriesTheErrorsOfBothPumps() {
        // 7 % of the new pump's 19/60 kWh/m³, over 219,000 m³.
        Figure saving = at(WORN).savingOf(SOUND, 0.07);

        assertThat(saving.error()).isCloseTo(0.07 * 19 / 60 * 219000, within(1e-2));
        assertThat(new Figure(1, 1, false).probabilityOfPositive()).isCloseTo(0.95, within(1e-3));
    }

    @Example
    void speedControlOpensTheValveAndKeepsToTheWellsTestedFlow() {
        // At 0.93 of its speed and the lowest pressure, 69.19 − 0.005·Q² = 54 + Q/10 at 46.0 m³/h; at 0.94, 48.6.
        Limits tested = new Limits(40, 0, 47.0, null, null, WorkingZone.USUAL, 20);
        PumpedWell slowed = at(THROTTLED).slowed(PLATE, tested).orElseThrow();
        double n = 0.93;
        double flowM3h = (-0.1 + Math.sqrt(0.01 + 0.02 * (80 * n * n - 56))) / 0.01;

        assertThat(slowed.drive().speedRatio()).isCloseTo(n, within(1e-9));
        assertThat(slowed.usualDuty().flowM3h()).isCloseTo(flowM3h, within(1e-6));
        double byAffinityKw = 10 * n * n * n + 0.15 * flowM3h * n * n;
        assertThat(slowed.usualDuty().inputKw()).isBetween(byAffinityKw / 0.96, byAffinityKw / 0.94);
    }

    @Example
    void anOpenedValveMayOverdrawTheWell() {
        PumpedWell open = at(THROTTLED).unthrottled().orElseThrow();
        Limits tested = new Limits(40, 0, 55.0, null, null, WorkingZone.USUAL, 20);

        assertThat(open.usualDuty().specificEnergyKwhM3()).isCloseTo(19.0 / 60, within(1e-6));
        assertThat(reasons(Fit.of(open, PLATE, service(THROTTLED, 600), tested), tested))
                .containsExactly("choice.reject.tested");
    }

    @Example
    void speedControlCannotRaiseAWornPumpsFlow() {
        assertThat(at(WORN).slowed(PLATE, limits(54))).isEmpty();
    }

    @Example
    void regenerationGivesBackTheDrawdown() {
        // With q = 10 for 2.5, the sound pump goes from 40 m³/h back to 60.
        PumpedWell clogged = SOUND.with(REQUIRED.from(REQUIRED.inflow().yielding(2.5)));

        assertThat(clogged.fullDuty().flowM3h()).isCloseTo(40, within(1e-6));
        assertThat(at(clogged).regenerated(10).orElseThrow().fullDuty().flowM3h())
                .isCloseTo(60, within(1e-6));
    }

    @Example
    void namesEachReasonAgainstAPump() {
        Limits strict = new Limits(70, 0, null, 55.0, 5.0, new WorkingZone(0.7, 0.9), 20);
        Fit fit = Fit.of(SOUND, new Nameplate(new MakersRange(30.0, 61.0), 17.0, 0), service(WORN, 600), strict);

        assertThat(fit.flow().median()).isCloseTo(60, within(1e-6));
        assertThat(reasons(fit, strict))
                .containsExactly(
                        "choice.reject.right",
                        "choice.reject.makersRange",
                        "choice.reject.motor",
                        "choice.reject.abstraction",
                        "choice.reject.drawdown",
                        "choice.reject.flow");
        assertThat(reasons(Fit.of(SOUND.wornBy(23), PLATE, service(WORN, 600), strict), strict))
                .containsExactly("choice.reject.cannotLift");
    }

    @Example
    void aSmallerPumpIsListedOnlyIfItsDayIsShortEnough() {
        assertThat(Fit.of(SOUND, PLATE, service(WORN, 600), limits(55)).suitability())
                .isEqualTo(Fit.Suitability.SUITS);
        assertThat(Fit.of(SOUND, PLATE, service(WORN, 600), limits(65)).suitability())
                .isEqualTo(Fit.Suitability.SMALLER);
        assertThat(Fit.of(SOUND, PLATE, service(SOUND, 1300), limits(65)).suitability())
                .isEqualTo(Fit.Suitability.REJECTED);
    }

    @Example
    void aShortfallWithinTheErrorDemotesNoPump() {
        // 7 % of 62 m moves the flow by more than 6 m³/h.
        Nameplate catalogued = new Nameplate(PLATE.range(), null, 0.07);

        assertThat(Fit.of(SOUND, catalogued, service(WORN, 600), limits(63)).suitability())
                .isEqualTo(Fit.Suitability.SUITS);
    }

    @Example
    void aConverterTakesTheSpeedThatEachFlowNeeds() {
        // For 40 m³/h at 60 m: 80·n² − 8 = 60.
        PumpedWell holding =
                new PumpedWell(Wells.UNIT, new Drive(1, 96.0), REQUIRED, 0, new DayDemand(List.of(40.0), 50));

        assertThat(holding.usualDuty().speedRatio()).isCloseTo(Math.sqrt(68.0 / 80), within(1e-9));
        assertThat(holding.hardestDuty().flowM3h()).isEqualTo(50);
        assertThat(holding.fullDuty().flowM3h()).isCloseTo(60, within(1e-6));
    }

    @Property(tries = 60, seed = "33969")
    void aHigherTariffNeverDelaysAReplacement(
            @ForAll @DoubleRange(max = 6) double lossM,
            @ForAll @DoubleRange(max = 0.3) double lossPerMonth,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double price,
            @ForAll @DoubleRange(min = 1.05, max = 3) double factor) {
        PumpedWell well = SOUND.wornBy(lossM);
        WearAhead wear = new WearAhead(month -> month * lossPerMonth, lossPerMonth, 96);
        Function<Double, Integer> month = tariff -> Objects.requireNonNullElse(
                new Alternatives(service(well, 600), well, wear, Tariff.flat(tariff), new Discounting(0.1, 96))
                        .replace(SOUND, 0, 4000)
                        .investment()
                        .cheapestMonth(),
                96);

        assertThat(month.apply(price * factor)).isLessThanOrEqualTo(month.apply(price));
    }
}
