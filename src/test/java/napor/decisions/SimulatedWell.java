package napor.decisions;

import java.time.Month;
import java.time.YearMonth;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The truth about a well: how it runs, and how it would after any piece of work. Nothing here comes from the product.
 *
 * @param valve the valve loses this many metres times the square of the flow in m³/h
 */
record SimulatedWell(SimulatedPump pump, SimulatedBorehole hole, double valve, SimulatedDemand demand) {
    private static final double LEAST_SPEED = 0.6;
    private static final double LEAK_AFTER_REPAIR = 0.03;

    /** What exact instruments would show. The power is taken from the mains. */
    record TrueReading(double flowM3h, double pressureMpa, double levelM, double powerKw, double speed) {}

    SimulatedWell with(SimulatedPump other) {
        return new SimulatedWell(other, hole, valve, demand);
    }

    SimulatedWell in(SimulatedBorehole other) {
        return new SimulatedWell(pump, other, valve, demand);
    }

    SimulatedWell opened() {
        return new SimulatedWell(pump, hole, 0, demand);
    }

    SimulatedWell replacedBy(SimulatedModel model) {
        return with(SimulatedPump.asCatalogued(model)).opened();
    }

    /** The flow at the rated speed. */
    double fullFlowM3h() {
        return SimulatedPump.root(
                flow -> pump.headM(flow, 1) - neededM(flow), 0, 2 * pump.model().ratedFlowM3h());
    }

    /** The pump at its rated speed, held to this flow by whatever stands after the gauge. */
    TrueReading heldTo(double flowM3h) {
        return reading(flowM3h, 1, pump.inputKw(flowM3h, 1));
    }

    TrueReading onConverter(double flowM3h) {
        double speed = SimulatedPump.root(tried -> neededM(flowM3h) - pump.headM(flowM3h, tried), LEAST_SPEED, 1);
        return reading(
                flowM3h,
                speed,
                1.025 * pump.inputKw(flowM3h, speed) + 0.015 * pump.model().motorKw());
    }

    TrueReading at(Month month, int hour) {
        return demand.holdsPressure() ? onConverter(demand.flowM3h(month, hour)) : heldTo(fullFlowM3h());
    }

    double hoursIn(YearMonth month) {
        double share = demand.holdsPressure() ? 1 : Math.min(1, demand.meanM3h(month.getMonth()) / fullFlowM3h());
        return 24 * month.lengthOfMonth() * share;
    }

    double kwhPerYear() {
        if (!demand.holdsPressure()) {
            return kwhPerYear(heldTo(fullFlowM3h()));
        }
        // These months take each of the season's levels in its proportion.
        return 8760
                * IntStream.of(2, 4, 6)
                        .mapToObj(Month::of)
                        .flatMapToDouble(month -> IntStream.range(0, 24)
                                .mapToDouble(hour -> at(month, hour).powerKw()))
                        .average()
                        .orElseThrow();
    }

    boolean overpumps() {
        return !demand.holdsPressure() && fullFlowM3h() > hole.testedM3h();
    }

    /** The most that a model of the catalogue, an open valve or a regeneration would save within the well's limits. */
    double bestSavingKwhPerYear() {
        double nowKwh = kwhPerYear();
        DoubleStream byPump = SimulatedModel.CATALOGUE.stream()
                .map(this::replacedBy)
                .filter(SimulatedWell::suits)
                .mapToDouble(SimulatedWell::kwhPerYear);
        DoubleStream otherwise = DoubleStream.of(
                opened().suits() ? opened().kwhPerYear() : nowKwh,
                in(hole.clogged(1)).kwhPerYear(),
                nowKwh);
        return nowKwh - DoubleStream.concat(byPump, otherwise).min().orElseThrow();
    }

    /** What the work would really save; empty for a pump that the catalogue lacks. */
    OptionalDouble savingKwhPerYear(String action, String model) {
        double afterKwh =
                switch (action) {
                    case "replace" ->
                        SimulatedModel.named(model)
                                .map(chosen -> replacedBy(chosen).kwhPerYear())
                                .orElse(Double.NaN);
                    case "repair" ->
                        with(pump.leaking(Math.min(pump.leak(), LEAK_AFTER_REPAIR)))
                                .kwhPerYear();
                    case "open_valve" -> opened().kwhPerYear();
                    case "regenerate" -> in(hole.clogged(1)).kwhPerYear();
                    case "speed_control" -> opened().slowedKwhPerYear();
                    default -> throw new IllegalArgumentException(action);
                };
        return Double.isNaN(afterKwh) ? OptionalDouble.empty() : OptionalDouble.of(kwhPerYear() - afterKwh);
    }

    private boolean suits() {
        double fullM3h = fullFlowM3h();
        if (pump.model().diameterMm() + 10 > hole.casingMm() || fullM3h < demand.peakM3h() || overpumps()) {
            return false;
        }
        double atRatedSpeedM3h = demand.holdsPressure()
                ? demand.peakM3h() / onConverter(demand.peakM3h()).speed()
                : fullM3h;
        double share = atRatedSpeedM3h / pump.model().ratedFlowM3h();
        return share >= 0.7 && share <= 1.2;
    }

    /** At the best steady speed of a new converter. */
    private double slowedKwhPerYear() {
        if (demand.holdsPressure()) {
            return kwhPerYear();
        }
        double mostM3h = Math.min(fullFlowM3h(), hole.testedM3h());
        double leastM3h = Math.min(demand.peakM3h(), mostM3h);
        return IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> kwhPerYear(onConverter(leastM3h + (mostM3h - leastM3h) * step / 20)))
                .min()
                .orElseThrow();
    }

    private double kwhPerYear(TrueReading steady) {
        return demand.m3PerYear() * steady.powerKw() / steady.flowM3h();
    }

    private double neededM(double flowM3h) {
        return hole.requiredM(flowM3h) + valve * flowM3h * flowM3h;
    }

    private TrueReading reading(double flowM3h, double speed, double powerKw) {
        double gaugeM = pump.headM(flowM3h, speed) - hole.toGaugeM(flowM3h);
        return new TrueReading(flowM3h, gaugeM / SimulatedBorehole.M_PER_MPA, hole.levelM(flowM3h), powerKw, speed);
    }
}
