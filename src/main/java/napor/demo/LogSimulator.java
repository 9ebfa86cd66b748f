package napor.demo;

import java.time.Instant;
import java.util.Random;
import java.util.function.Consumer;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import napor.demo.LoggedWell.Fault;

/**
 * Makes a well's hourly log: the pump against its well and the mains, with stops, filter cycles, a neighbour that
 * switches, sensors' scatter, spikes and gaps.
 */
public final class LogSimulator {
    private static final double RATED_HZ = 50;
    /** Every pump wears a little. */
    private static final double USUAL_WEAR_M = 0.4;

    private static final int FILTER_CYCLE_HOURS = 41;
    private static final double FILTER_RISE_M = 2.4;
    private static final double NEIGHBOUR_M = 1.8;
    private static final double SEASON_M = 0.25;
    private static final double HOURS_A_YEAR = 8760;

    private final LoggedWell truth;
    private final PumpCurve curve;
    private final double startFlowM3h;
    private final double gaugeHeightM;
    /** The losses up to the gauge, in m per (m³/h)². */
    private final double resistance;

    private final double mainsM;
    private final Random random;

    public LogSimulator(LoggedWell truth, PumpCurve curve, double ratedFlowM3h, Geometry geometry) {
        this.truth = truth;
        this.curve = curve;
        this.startFlowM3h = truth.duty() * ratedFlowM3h;
        this.gaugeHeightM = geometry.gaugeHeightM();
        this.resistance = geometry.flowLossM(startFlowM3h) / (startFlowM3h * startFlowM3h);
        double levelM = truth.staticLevelM() + startFlowM3h / truth.specificYieldM3hM();
        this.mainsM = curve.headM(startFlowM3h) - geometry.headM(startFlowM3h, new Pressure(0), levelM);
        this.random = new Random(truth.number().hashCode() * 104_729L);
    }

    /** The start is a local midnight. */
    public void run(Instant start, int hours, Consumer<Sample> each) {
        boolean running = false;
        boolean neighbour = false;
        int hoursLeft = 5;
        int silentFor = 0;
        double drawdownM = 0;
        for (int hour = 0; hour < hours; hour++) {
            double share = 1;
            if (hoursLeft-- == 0) {
                running = !running;
                hoursLeft = running ? 10 + random.nextInt(60) : 3 + random.nextInt(14);
                share = 0.2 + 0.7 * random.nextDouble();
            }
            neighbour ^= random.nextDouble() < 0.02;
            silentFor = random.nextDouble() < 0.0008 ? 1 + random.nextInt(30) : Math.max(0, silentFor - 1);
            double age = (double) hour / hours;
            double staticM = truth.staticLevelM()
                    + truth.grown(Fault.WATER_LEVEL, age)
                    + SEASON_M * Math.sin(2 * Math.PI * hour / HOURS_A_YEAR);
            double yield = truth.specificYieldM3hM() * (1 - truth.grown(Fault.WELL_CLOGGING, age));
            double outletM = mainsM
                    + truth.grown(Fault.NETWORK_PRESSURE, age)
                    + FILTER_RISE_M * ((double) (hour % FILTER_CYCLE_HOURS) / FILTER_CYCLE_HOURS - 0.5)
                    + NEIGHBOUR_M * (neighbour ? 0.5 : -0.5);
            double valve = truth.grown(Fault.THROTTLING, age) / (startFlowM3h * startFlowM3h);
            double speed = 1 - truth.grown(Fault.CONVERTER, hour % 24 < 7 ? 1 : 0.4) / RATED_HZ;
            double lossM = USUAL_WEAR_M * age + truth.grown(Fault.PUMP_WEAR, Math.pow(age, 1.3));
            double flow = running ? flowM3h(speed, lossM, staticM + outletM, yield, valve) : 0;
            drawdownM = running ? flow / yield : 0.12 * drawdownM;
            Double powerKw = curve.powerKw(flow / speed);
            double gaugeMpa =
                    Pressure.ofHeadM(outletM + valve * flow * flow).mpa() * (random.nextDouble() < 0.002 ? 1.7 : 1);
            Sample sample = Sample.at(start.plusSeconds(3600L * hour))
                    .with(Channel.FLOW, read(share * flow, 0.007 * flow, 100))
                    .with(Channel.PRESSURE, read(gaugeMpa, 0.002, 10_000))
                    .with(Channel.LEVEL, read(staticM + drawdownM, 0.07, 100));
            if (powerKw != null) {
                double drawnKw = running ? share * powerKw * speed * speed * speed : 0;
                sample = sample.with(Channel.POWER, read(drawnKw, 0.007 * drawnKw, 100));
            }
            if (truth.fault() == Fault.THROTTLING) {
                sample = sample.with(
                        Channel.OUTLET_PRESSURE, read(Pressure.ofHeadM(outletM).mpa(), 0.002, 10_000));
            } else if (truth.fault() == Fault.CONVERTER) {
                sample = sample.with(Channel.FREQUENCY, read(running ? speed * RATED_HZ : 0, 0, 10));
            }
            if (silentFor == 0) {
                each.accept(sample);
            }
        }
    }

    /** Where n²(c − ΔH) − aQ² − n·bQ meets the lift, the drawdown and the losses. */
    private double flowM3h(double speed, double lossM, double liftM, double yield, double valve) {
        HeadCurve head = curve.head();
        double square = head.a() + resistance + valve;
        double linear = head.b() * speed + 1 / yield;
        double spareM = Math.max(0, speed * speed * (head.c() - lossM) - liftM - gaugeHeightM);
        return (Math.sqrt(linear * linear + 4 * square * spareM) - linear) / (2 * square);
    }

    private double read(double value, double scatter, double stepsPerUnit) {
        return Math.rint((value + scatter * random.nextGaussian()) * stepsPerUnit) / stepsPerUnit;
    }
}
