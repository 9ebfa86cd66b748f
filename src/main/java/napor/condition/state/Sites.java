package napor.condition.state;

import java.util.List;
import java.util.Objects;
import napor.calc.books.BookVolume;
import napor.calc.duty.DayDemand;
import napor.calc.duty.MakersRange;
import napor.calc.duty.NetworkPressure;
import napor.calc.economics.DayProfile;
import napor.calc.electrical.Conductor;
import napor.calc.electrical.Wiring;
import napor.calc.energy.Accuracy;
import napor.calc.energy.Site;
import napor.calc.hydraulics.Geometry;
import napor.calc.logs.Channel;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.Quantiles;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.Power;
import napor.calc.wear.Baseline;
import napor.calc.wear.Converter;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.condition.wear.WellWear;
import napor.registry.Installation;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** What a well's state adds to one set of its readings. */
final class Sites {
    /** Of the running time: the highest hours of a log are its peak, and anything shorter is a spike. */
    private static final double PEAK_SHARE = 0.995;

    private static final double USUAL_VOLTAGE_V = 400;
    private static final double USUAL_POWER_FACTOR = 0.82;

    private Sites() {}

    static Site of(WellState state, DutyReadings read, Accuracy accuracy) {

        SettingValues settings = state.wear().settings();
        InstallationWear pump = read.pump();
        KnownPump known = KnownPump.of(pump, settings);
        Baseline baseline = pump == null ? null : pump.baseline();
        Converter converter = pump == null ? Converter.NONE : pump.rig().converter();
        boolean holdsPressure = state.wear().holdsPressure(pump);
        WaterLevels.Level resting = state.levels().resting();
        NetworkPressure network = state.network();
        // A converter is set to what its network needs, and a surveyor's widest step may not be the open valve.
        boolean guessed = network.isAssumed() && (holdsPressure || !read.isEveryday());
        return new Site(
                pump == null
                        ? Geometry.of(null, null, null, null, null, null, null)
                        : pump.rig().geometry(),
                known == null ? null : known.unit(),
                baseline == null ? 0 : baseline.errorShare(),
                known != null && known.powerKnown(),
                WearSettings.rules(settings).zone(),
                pump == null
                        ? MakersRange.UNKNOWN
                        : pump.installation().pump.model.makersRange(),
                settings.of(WearSettings.RATED_FREQUENCY),
                converter.fitted() || holdsPressure ? converter.efficiencyPct() : null,
                holdsPressure ? demand(state.wear(), read) : null,
                resting == null ? null : resting.depthM(),
                state.yields().yieldM3hM(),
                state.yields().referenceM3hM(),
                guessed ? null : network,
                pump == null ? null : cableLossPerKw2(pump.installation()),
                accuracy);
    }

    /** The day is the log's, or a usual one. The peak is the card's; else the log's; else usual for the busiest month's mean. */
    private static DayDemand demand(WellWear wear, DutyReadings read) {
        List<SteadyPoint> points = read.readings().points();
        double meanM3h = Objects.requireNonNull(new LogPeriod(List.of(), points, null, null).mean(Channel.FLOW));
        Double cardM3h = wear.well().peakFlowM3h;
        if (read.log() == null) {
            BookVolume book = MeasuredDuty.bookOf(wear, read);
            boolean booked = book != null && book.meanM3h() > 0;
            double usualM3h = book != null && booked ? book.meanM3h() : meanM3h;
            double busiestM3h = book != null && booked ? book.busiestDayM3() / DayProfile.HOURS : meanM3h;
            return DayDemand.usual(
                    usualM3h, Math.max(usualM3h, cardM3h != null ? cardM3h : DayDemand.PEAK_FACTOR * busiestM3h));
        }
        List<SteadyPoint> year = wear.days().stream()
                .filter(day ->
                        day.day().isAfter(read.to().minusYears(1)) && !day.day().isAfter(read.to()))
                .flatMap(day -> day.points().stream())
                .toList();
        double peakM3h = cardM3h != null
                ? cardM3h
                : Math.max(flows(year).at(PEAK_SHARE), read.readings().flow().high());
        return DayDemand.logged(flows(points), meanM3h, Math.max(meanM3h, peakM3h));
    }

    private static Quantiles flows(List<SteadyPoint> points) {
        return new Quantiles(
                points.stream().mapToDouble(SteadyPoint::flowM3h).toArray(),
                points.stream().mapToDouble(SteadyPoint::hours).toArray());
    }

    /** The loss at an input of one kilowatt; it grows as the square of the input. */
    private static @Nullable Double cableLossPerKw2(Installation installation) {
        if (installation.cableLengthM == null || installation.cableSectionMm2 == null) {
            return null;
        }
        double voltageV = Objects.requireNonNullElse(installation.pump.motorVoltageV, USUAL_VOLTAGE_V);
        double currentA = 1 / Power.inputKw(voltageV, 1, USUAL_POWER_FACTOR);
        Wiring wiring = installation.startingMethod == Installation.StartingMethod.STAR_DELTA
                ? Wiring.STAR_DELTA
                : Wiring.THREE_CORE;
        Conductor metal = Objects.requireNonNullElse(installation.cableConductor, Conductor.COPPER);
        return wiring.lossKw(
                currentA, installation.cableLengthM, installation.cableSectionMm2, metal.resistivityOhmMm2M());
    }
}
