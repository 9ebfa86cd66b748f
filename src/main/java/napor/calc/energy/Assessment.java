package napor.calc.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/**
 * How a well ran over one period, after ГОСТ 33969 (ISO 14414). What the data cannot show is null.
 *
 * @param perMetreOfLift Wh for each m³ and each metre from the dynamic level to the network's pressure head
 * @param throttledTo the network's pressure, where throttling was found from it and not between two gauges
 * @param pumped the model, set through this duty so that it gives the measured flow and kWh/m³
 * @param samples each steady point as flow and head, brought to the period's mean speed
 * @param ofBook whether a meter book is all that it rests on. Then the head is the one that the well asks for, the
 *     efficiency is the whole installation's, and nothing tells a worn pump from a shut valve
 * @param flowAssumed whether the flow is only an estimate, to be reckoned with and never shown as a duty
 */
public record Assessment(
        SteadyPoints readings,
        Site site,
        MeanDuty duty,
        Uncertainty errors,
        @Nullable Figure specificEnergyKwhM3,
        @Nullable Figure perMetreOfLift,
        @Nullable Figure headM,
        @Nullable Figure efficiencyPct,
        @Nullable Figure headLossM,
        @Nullable Position position,
        @Nullable Inflow inflow,
        @Nullable RequiredHead required,
        @Nullable NetworkPressure throttledTo,
        @Nullable PumpedWell pumped,
        List<TestPoint> samples,
        boolean ofBook,
        boolean flowAssumed) {
    private static final int MOST_SAMPLES = 400;

    /** A model that misses the measured flow by more has met its curve elsewhere, as beyond a hump. */
    private static final double FLOW_TOLERANCE = 0.01;

    public Assessment {
        samples = List.copyOf(samples);
    }

    /** Assesses the readings; {@code knownLoss} is the head loss where it is better known than from them alone. */
    public static Assessment of(SteadyPoints readings, Site site, @Nullable Figure knownLoss) {
        return of(readings, site, knownLoss, null);
    }

    /** The same where the readings' power comes from a meter book's kWh/m³, which is good to this share. */
    public static Assessment of(
            SteadyPoints readings, Site site, @Nullable Figure knownLoss, @Nullable Double bookErrorShare) {
        SteadyRunning running = new SteadyRunning(readings, site);
        MeanDuty duty = MeanDuty.of(readings, running);
        boolean levelRead = readings.has(Channel.LEVEL);
        boolean powerRead = powerRead(readings);
        boolean headRead = levelRead && running.pressureMeasured();
        boolean estimated = !headRead || !powerRead;
        Uncertainty ofInstruments = Uncertainty.of(duty, site, running, levelRead, powerRead);
        Uncertainty errors = bookErrorShare == null ? ofInstruments : ofInstruments.byBook(bookErrorShare);
        Inflow inflow = running.inflow();
        Band delivery = running.deliveryPressure();
        RequiredHead required =
                inflow == null || delivery == null ? null : new RequiredHead(site.geometry(), inflow, delivery);
        Double energy = duty.specificEnergyKwhM3();
        Double head = duty.headM();
        Figure loss = knownLoss != null ? knownLoss : headLoss(running, site, duty, errors, levelRead);
        Double efficiency = energy == null || head == null ? null : 100 * Excess.KWH_PER_M3_M * head / energy;
        PumpedWell pumped = through(duty, site, required, loss == null ? site.knownHeadLossM() : loss.value());
        return new Assessment(
                readings,
                site,
                duty,
                errors,
                energy == null ? null : new Figure(energy, energy * errors.specificEnergyShare(), !powerRead),
                perMetreOfLift(duty, errors, estimated),
                head == null ? null : new Figure(head, errors.headM(), !headRead),
                efficiency == null || head == null
                        ? null
                        : new Figure(efficiency, efficiency * errors.efficiencyShare(head), estimated),
                loss,
                position(readings, running, site, pumped),
                inflow,
                required,
                running.throttledTo(),
                pumped,
                running.pressureMeasured() ? samples(readings, running, duty.speedRatio()) : List.of(),
                false,
                false);
    }

    /** These figures, with the points of a finer reading of the same period. */
    public Assessment drawnFrom(Assessment finer) {
        return new Assessment(
                finer.readings,
                site,
                duty,
                errors,
                specificEnergyKwhM3,
                perMetreOfLift,
                headM,
                efficiencyPct,
                headLossM,
                position,
                inflow,
                required,
                throttledTo,
                pumped,
                finer.samples,
                ofBook,
                flowAssumed);
    }

    /** The duty band; null where no flow was measured. */
    public @Nullable Band flowM3h() {
        return flowAssumed ? null : readings.flow();
    }

    public boolean powerRead() {
        return powerRead(readings);
    }

    public @Nullable Placement placement() {
        return position == null ? null : position.placement();
    }

    /** The wear to draw and to reckon with: this period's, or else the last one known. */
    public double wearM() {
        return headLossM == null ? site.knownHeadLossM() : headLossM.value();
    }

    /** The head spent in the valve, if that is more than the error of finding it. */
    public @Nullable Figure throttledM() {
        Double lossM = duty.throttledM();
        double errorM = Figure.combined(errors.pressureM(), errors.outletPressureM());
        return lossM == null || lossM <= errorM ? null : new Figure(lossM, errorM, isNetworkAssumed());
    }

    /** Whether the required head rests on a network pressure that nobody has read. */
    public boolean isNetworkAssumed() {
        return throttledTo != null && throttledTo.isAssumed();
    }

    /** The error of the required head. */
    public double requiredErrorM() {
        boolean afterValve = throttledTo != null || readings.has(Channel.OUTLET_PRESSURE);
        return Figure.combined(errors.levelM(), afterValve ? errors.outletPressureM() : errors.pressureM());
    }

    private static boolean powerRead(SteadyPoints readings) {
        return readings.points().stream().anyMatch(point -> point.powerKw() != null && point.powerKw() > 0);
    }

    private static @Nullable Figure headLoss(
            SteadyRunning running, Site site, MeanDuty duty, Uncertainty errors, boolean levelRead) {
        PumpCurve baseline = site.baseline();
        Double lossM = running.headLossM();
        if (lossM == null || baseline == null) {
            return null;
        }
        double readingM = errors.headLossM(baseline, duty.flowM3h() / duty.speedRatio());
        return new Figure(lossM, Figure.combined(readingM, site.curveErrorShare() * baseline.bestHeadM()), !levelRead);
    }

    private static @Nullable Position position(
            SteadyPoints readings, SteadyRunning running, Site site, @Nullable PumpedWell pumped) {
        PumpCurve baseline = site.baseline();
        if (baseline == null) {
            return null;
        } else if (site.demand() == null) {
            return Position.of(readings, running::speedRatio, baseline.bestFlowM3h(), site.zone(), site.makersRange());
        }
        return pumped == null
                ? null
                : Position.atPeak(pumped.hardestDuty(), baseline.bestFlowM3h(), site.zone(), site.makersRange());
    }

    /** The head loss is a mean over several points, so a little is left between the curves here: the network takes it. */
    private static @Nullable PumpedWell through(
            MeanDuty duty, Site site, @Nullable RequiredHead required, double headLossM) {
        PumpUnit known = site.pump();
        if (known == null || required == null) {
            return null;
        }
        PumpUnit pump = known.worn(headLossM);
        double flow = duty.flowM3h();
        double valveM = Math.max(0, Objects.requireNonNullElse(duty.throttledM(), 0.0));
        double leftM = site.demand() != null
                ? 0
                : pump.curve().atSpeedRatio(duty.speedRatio()).headM(flow) - required.usualM(flow) - valveM;
        PumpedWell well = new PumpedWell(
                pump, site.drive(duty.speedRatio()), required.raisedBy(leftM), valveM / (flow * flow), site.demand());
        Duty usual = well.usualDuty();
        boolean missed = site.demand() == null && Math.abs(usual.flowM3h() - flow) > FLOW_TOLERANCE * flow;
        if (missed || usual.flowM3h() <= 0 || usual.inputKw() <= 0) {
            return null;
        }
        Double measured = duty.specificEnergyKwhM3();
        return measured == null
                ? well
                : well.with(pump.drawing(pump.inputRatio() * measured / usual.specificEnergyKwhM3()));
    }

    static @Nullable Figure perMetreOfLift(MeanDuty duty, Uncertainty errors, boolean estimated) {
        Double energy = duty.specificEnergyKwhM3();
        Double head = duty.headM();
        if (energy == null || head == null) {
            return null;
        }
        double lift = head - errors.flowLossM() - Math.max(0, Objects.requireNonNullElse(duty.throttledM(), 0.0));
        if (lift <= 0) {
            return null;
        }
        double value = 1000 * energy / lift;
        return new Figure(
                value,
                value
                        * Figure.combined(
                                errors.specificEnergyShare(), errors.pressureM() / lift, errors.levelM() / lift),
                estimated);
    }

    private static List<TestPoint> samples(SteadyPoints readings, SteadyRunning running, double speedRatio) {
        List<TestPoint> samples = new ArrayList<>();
        int stride = 1 + (readings.points().size() - 1) / MOST_SAMPLES;
        for (int index = 0; index < readings.points().size(); index += stride) {
            SteadyPoint point = readings.points().get(index);
            Double head = running.headM(point);
            if (head != null) {
                samples.add(new TestPoint(point.flowM3h(), head, null).atSpeed(running.speedRatio(point), speedRatio));
            }
        }
        return samples;
    }
}
