package napor.decisions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import napor.decisions.SimulatedWell.TrueReading;

/** A seeded utility that has makers' curves, old passports, running hours and one round with dial gauges and a clamp. */
final class SimulatedUtility {
    static final LocalDate AS_OF = LocalDate.of(2026, 10, 15);

    enum Ailment {
        SOUND,
        WORN,
        THROTTLED,
        TOO_MUCH_HEAD,
        CLOGGED,
        OVERSIZED
    }

    record KnownWell(String number, Ailment ailment, SimulatedWell truth, boolean peakIsTold) {}

    /** Wells take these in turn, so that every seed has the same mix. */
    private static final List<Ailment> MIX = List.of(
            Ailment.SOUND,
            Ailment.WORN,
            Ailment.THROTTLED,
            Ailment.SOUND,
            Ailment.OVERSIZED,
            Ailment.SOUND,
            Ailment.TOO_MUCH_HEAD,
            Ailment.WORN,
            Ailment.SOUND,
            Ailment.CLOGGED,
            Ailment.THROTTLED,
            Ailment.SOUND,
            Ailment.OVERSIZED,
            Ailment.SOUND,
            Ailment.WORN);

    private static final List<SimulatedModel> IN_USE = SimulatedModel.CATALOGUE.stream()
            .filter(model -> model.ratedFlowM3h() >= 7 && model.ratedHeadM() >= 50 && model.ratedHeadM() <= 140)
            .toList();

    private final Random random;
    private final UtilityFiles files;
    private final List<KnownWell> wells = new ArrayList<>();

    SimulatedUtility(long seed, int size) {
        // Random's first numbers are alike for seeds that are.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        files = new UtilityFiles("Имитация " + seed);
        for (int i = 0; i < size; i++) {
            Ailment ailment = MIX.get(i % MIX.size());
            SimulatedWell truth = well(ailment);
            KnownWell well = new KnownWell(
                    String.valueOf(i + 1), ailment, truth, truth.demand().holdsPressure() && random.nextBoolean());
            wells.add(well);
            writeRecords(well);
            writeReading(well.number(), truth);
        }
    }

    UtilityFiles files() {
        return files;
    }

    List<KnownWell> wells() {
        return wells;
    }

    private SimulatedWell well(Ailment ailment) {
        boolean holdsPressure = ailment == Ailment.OVERSIZED
                || ((ailment == Ailment.SOUND || ailment == Ailment.WORN) && random.nextDouble() < 0.2);
        while (true) {
            SimulatedModel model = IN_USE.get(random.nextInt(IN_USE.size()));
            SimulatedPump pump = new SimulatedPump(model, scale(0.02), scale(0.025), scale(0.03), between(0, 0.02));
            SimulatedWell well = holdsPressure ? holdingPressure(ailment, pump) : filling(ailment, pump);
            boolean small = !holdsPressure || model.ratedFlowM3h() <= 40;
            if (small
                    && well.hole().staticM() > 8
                    && well.fullFlowM3h() >= well.demand().peakM3h()) {
                return well;
            }
        }
    }

    private SimulatedWell filling(Ailment ailment, SimulatedPump pump) {
        double share =
                switch (ailment) {
                    case THROTTLED -> between(0.65, 1.05);
                    case TOO_MUCH_HEAD -> between(1.25, 1.45);
                    default -> between(0.9, 1.1);
                };
        double flowM3h = share * pump.model().ratedFlowM3h();
        double headM = pump.headM(flowM3h, 1);
        double valveM = ailment == Ailment.THROTTLED ? between(0.2, 0.5) * headM : 0;
        // Most valves are shut because the well gives no more.
        double spare =
                valveM == 0 ? between(1.1, 1.5) : random.nextDouble() < 0.7 ? between(1.03, 1.25) : between(1.5, 2.2);
        boolean tower = random.nextDouble() < 0.4;
        SimulatedBorehole hole = SimulatedBorehole.around(
                pump.model(),
                flowM3h,
                headM - valveM,
                between(3, 12),
                tower ? between(15, 30) : between(6, 35),
                between(0.025, 0.045),
                spare * flowM3h);
        if (ailment == Ailment.CLOGGED) {
            hole = hole.clogged(between(1.8, 3));
        }
        SimulatedPump present = ailment == Ailment.WORN ? pump.leaking(between(0.15, 0.4)) : pump;
        double valve = valveM / (flowM3h * flowM3h);
        double nowM3h = new SimulatedWell(present, hole, valve, null).fullFlowM3h();
        return new SimulatedWell(
                present,
                hole,
                valve,
                new SimulatedDemand(
                        tower ? "tower" : "reservoir", nowM3h * between(0.3, 0.72), between(0.05, 0.15), 0));
    }

    private SimulatedWell holdingPressure(Ailment ailment, SimulatedPump pump) {
        boolean oversized = ailment == Ailment.OVERSIZED;
        SimulatedPump present = ailment == Ailment.WORN ? pump.leaking(between(0.15, 0.35)) : pump;
        double ratedM3h = pump.model().ratedFlowM3h();
        double peakM3h = ratedM3h
                * (oversized ? between(0.2, 0.45) : ailment == Ailment.WORN ? between(0.7, 0.9) : between(0.95, 1.1));
        double speed = oversized ? between(0.72, 0.92) : between(0.94, 0.99);
        double testedM3h = Math.max(peakM3h * between(1.2, 1.6), ratedM3h * between(0.7, 1.1));
        SimulatedBorehole hole = SimulatedBorehole.around(
                pump.model(),
                peakM3h,
                present.headM(peakM3h, speed),
                between(3, 12) * peakM3h / ratedM3h,
                between(25, 42),
                between(0.025, 0.045),
                testedM3h);
        double season = between(0.05, 0.15);
        double swing = between(0.5, 0.9);
        return new SimulatedWell(
                present, hole, 0, new SimulatedDemand("pressure", peakM3h / (1 + season) / (1 + swing), season, swing));
    }

    private void writeRecords(KnownWell well) {
        SimulatedWell truth = well.truth();
        SimulatedBorehole hole = truth.hole();
        files.card(
                well.number(),
                truth,
                "static_level_m",
                rounded(Math.max(1, hole.staticM() + 3 * random.nextGaussian()), 0.5),
                "specific_yield_m3h_m",
                hole.passportYieldM3hM() * scale(0.1),
                "network_pressure_mpa",
                rounded((hole.networkM() + random.nextGaussian()) / SimulatedBorehole.M_PER_MPA, 0.01),
                "peak_flow_m3h",
                well.peakIsTold() ? rounded(truth.demand().peakM3h(), 0.1) : null);
        int months = well.ailment() == Ailment.WORN ? 30 + random.nextInt(40) : 14 + random.nextInt(34);
        LocalDate installedOn = AS_OF.minusMonths(months).withDayOfMonth(1);
        files.installation(well.number(), truth, installedOn, null);
        files.hours(well.number(), truth, installedOn, AS_OF);
    }

    /** Taken in working hours. The clamp is on the mains' side of a converter, and nobody knows the power factor. */
    private void writeReading(String number, SimulatedWell well) {
        LocalDate date = AS_OF.minusDays(1 + random.nextInt(90));
        TrueReading exact = well.at(date.getMonth(), 9 + random.nextInt(8));
        boolean converter = well.demand().holdsPressure();
        double load = exact.powerKw()
                * well.pump().model().motorEfficiency()
                / well.pump().model().motorKw();
        double cosPhi =
                converter ? between(0.82, 0.98) : 0.84 * scale(0.025) - 0.3 * Math.pow(Math.max(0, 1 - load), 1.5);
        double volts = between(372, 402);
        double amperes = 1000 * exact.powerKw() / (Math.sqrt(3) * volts * cosPhi);
        double dialMpa = exact.pressureMpa() < 0.75 ? 1 : 1.6;
        boolean stopped = !converter && random.nextDouble() < 0.6;
        files.survey(
                number,
                date,
                exact,
                "flow_m3h",
                rounded(exact.flowM3h() * scale(0.025), 0.1),
                "pressure_mpa",
                rounded(exact.pressureMpa() + dialMpa * (scale(0.012) - 1), 0.01),
                "dynamic_level_m",
                rounded(exact.levelM() + 0.15 * random.nextGaussian(), 0.1),
                "static_level_m",
                stopped ? rounded(well.hole().staticM() + between(0, 0.4), 0.1) : null,
                "power_kw",
                null,
                "current_a",
                rounded(amperes * scale(0.02), 0.1),
                "voltage_v",
                random.nextDouble() < 0.7 ? rounded(volts, 5) : null,
                "frequency_hz",
                converter ? rounded(50 * exact.speed(), 0.1) : null);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** One, with a normal error that is cut at two and a half deviations. */
    private double scale(double deviation) {
        return 1 + deviation * Math.max(-2.5, Math.min(2.5, random.nextGaussian()));
    }

    private static double rounded(double value, double division) {
        return division * Math.round(value / division);
    }
}
