package napor.calc.duty;

import java.util.List;
import java.util.function.ToDoubleFunction;
import napor.calc.Require;
import napor.calc.logs.Band;
import org.jspecify.annotations.Nullable;

/**
 * A well with a pump in it: the one model that gives a duty. A forecast, a cause of lost flow, a candidate pump and a
 * well on the mains are each this record with something varied.
 *
 * @param required the head that the well, its riser and its network ask for with the valve open
 * @param valveResistance the valve's loss, in m per (m³/h)²
 * @param demand null where the pump switches on and off; else a converter sets its speed to follow this
 */
public record PumpedWell(
        PumpUnit pump,
        Drive drive,
        RequiredHead required,
        double valveResistance,
        @Nullable DayDemand demand) {

    public PumpedWell {
        Require.notNegative("valveResistance", valveResistance);
    }

    /** Where the pump's curve meets the required head at a network pressure, at the drive's speed. */
    public Duty dutyAt(double networkMpa) {
        double flowM3h = pump.curve()
                .atSpeedRatio(drive.speedRatio())
                .flowAgainst(flow -> required.at(networkMpa, flow) + valveLossM(flow));
        return giving(flowM3h, drive);
    }

    /** The most that it gives at the usual pressure: at rated speed where a converter follows the demand. */
    public Duty fullDuty() {
        return atFullSpeed().dutyAt(required.pressureMpa().median());
    }

    /** {@link #fullDuty}'s flow over the band of pressure. The highest pressure gives the lowest flow. */
    public Band fullFlow() {
        PumpedWell full = atFullSpeed();
        double usual = full.dutyAt(required.pressureMpa().median()).flowM3h();
        return required.pressureMpa().low() == required.pressureMpa().high()
                ? new Band(usual, usual, usual)
                : new Band(
                        Math.min(
                                usual,
                                full.dutyAt(required.pressureMpa().high()).flowM3h()),
                        usual,
                        Math.max(
                                usual, full.dutyAt(required.pressureMpa().low()).flowM3h()));
    }

    /** At the speed that gives this flow at the usual pressure; at rated speed, with less flow, if none does. */
    public Duty holding(double flowM3h) {
        double speed = pump.curve().head().speedRatioFor(flowM3h, required.usualM(flowM3h) + valveLossM(flowM3h));
        return speed <= 1
                ? giving(flowM3h, drive.at(Math.max(Drive.LEAST_SPEED_RATIO, speed)))
                : with(drive.at(1)).dutyAt(required.pressureMpa().median());
    }

    /** How it runs day by day: its one duty, or the means over the day's demand, so that P/Q is the day's. */
    public Duty usualDuty() {
        if (demand == null) {
            return fullDuty();
        }
        List<Duty> spells = demand.flowsM3h().stream().map(this::holding).toList();
        return new Duty(
                mean(spells, Duty::flowM3h),
                mean(spells, Duty::headM),
                mean(spells, Duty::speedRatio),
                mean(spells, Duty::inputKw));
    }

    /** The duty by which the working zone, the maker's range and the well's limits are judged. */
    public Duty hardestDuty() {
        return demand == null ? fullDuty() : holding(demand.peakM3h());
    }

    public double valveLossM(double flowM3h) {
        return valveResistance * flowM3h * flowM3h;
    }

    public PumpedWell with(PumpUnit other) {
        return new PumpedWell(other, drive, required, valveResistance, demand);
    }

    public PumpedWell with(Drive other) {
        return new PumpedWell(pump, other, required, valveResistance, demand);
    }

    public PumpedWell with(RequiredHead other) {
        return new PumpedWell(pump, drive, other, valveResistance, demand);
    }

    public PumpedWell throttled(double otherResistance) {
        return new PumpedWell(pump, drive, required, otherResistance, demand);
    }

    /** After the pump has lost so much more head. */
    public PumpedWell wornBy(double furtherLossM) {
        return with(pump.worn(pump.headLossM() + furtherLossM));
    }

    private PumpedWell atFullSpeed() {
        return demand == null ? this : with(drive.at(1));
    }

    private Duty giving(double flowM3h, Drive at) {
        double n = at.speedRatio();
        return new Duty(flowM3h, n * n * pump.curve().headM(flowM3h / n), n, pump.inputKw(flowM3h, at));
    }

    private static double mean(List<Duty> duties, ToDoubleFunction<Duty> figure) {
        return duties.stream().mapToDouble(figure).average().orElseThrow();
    }
}
