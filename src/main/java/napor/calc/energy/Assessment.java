package napor.calc.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/**
 * The energy assessment of one well over one period, after ГОСТ 33969 (ISO 14414). What the data cannot show is null.
 *
 * @param perMetreOfLift Wh for each m³ and each metre from the dynamic level to the network's pressure head
 * @param samples each steady point as flow and head, brought to the period's mean speed
 */
public record Assessment(
        Readings readings,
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
        @Nullable Excess excess,
        List<TestPoint> samples) {

    private static final int MOST_SAMPLES = 400;

    public Assessment {
        samples = List.copyOf(samples);
    }

    public static Assessment of(Readings readings, Site site, Yardstick yardstick) {
        Running running = new Running(readings, site);
        MeanDuty duty = MeanDuty.of(readings, running);
        boolean levelRead = readings.has(Channel.LEVEL);
        boolean powerRead = powerRead(readings);
        boolean headRead = levelRead && running.pressureMeasured();
        boolean estimated = !headRead || !powerRead;
        Uncertainty errors = Uncertainty.of(duty, site, running.pressureMeasured(), levelRead, powerRead);
        PumpCurve baseline = site.baseline();
        Inflow inflow = running.inflow();
        Band delivery = running.deliveryPressure();
        Double energy = duty.specificEnergyKwhM3();
        Double head = duty.headM();
        Double loss = running.headLossM();
        Double efficiency = energy == null || head == null ? null : 100 * Excess.KWH_PER_M3_M * head / energy;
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
                loss == null || baseline == null
                        ? null
                        : new Figure(loss, errors.headLossM(baseline, duty.flowM3h() / duty.speedRatio()), !levelRead),
                baseline == null
                        ? null
                        : Position.of(
                                readings,
                                running::speedRatio,
                                baseline.bestFlowM3h(),
                                yardstick.zone(),
                                site.makersRange()),
                inflow,
                inflow == null || delivery == null ? null : new RequiredHead(site.geometry(), inflow, delivery),
                Excess.of(duty, site, inflow, yardstick, errors, powerRead, estimated),
                running.pressureMeasured() ? samples(readings, running, duty.speedRatio()) : List.of());
    }

    /** The same with the head loss of a whole survey, which says more than its one step assessed here. */
    public Assessment withHeadLoss(double lossM) {
        Figure loss = headLossM == null ? null : new Figure(lossM, headLossM.error(), headLossM.estimated());
        return new Assessment(
                readings,
                site,
                duty,
                errors,
                specificEnergyKwhM3,
                perMetreOfLift,
                headM,
                efficiencyPct,
                loss,
                position,
                inflow,
                required,
                excess,
                samples);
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

    private static boolean powerRead(Readings readings) {
        return readings.points().stream().anyMatch(point -> point.powerKw() != null && point.powerKw() > 0);
    }

    private static @Nullable Figure perMetreOfLift(MeanDuty duty, Uncertainty errors, boolean estimated) {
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

    private static List<TestPoint> samples(Readings readings, Running running, double speedRatio) {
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
