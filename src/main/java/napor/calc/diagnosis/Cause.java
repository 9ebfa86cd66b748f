package napor.calc.diagnosis;

import java.util.Locale;
import napor.calc.duty.Inflow;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.hydraulics.Pressure;

/** What can move a pump's operating point. Only the first is cured by a new pump. */
public enum Cause {
    PUMP_WEAR,
    WELL_CLOGGING,
    WATER_LEVEL,
    NETWORK_PRESSURE,
    /** Seen only with a second pressure, after the valve. */
    THROTTLING,
    /** A frequency converter was turned down: no fault, but it must not be blamed on one. */
    SPEED;

    /** As the API spells it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The figure that stands for it: metres of head at this flow, or the share of rated speed. */
    public double figure(PumpedWell well, double flowM3h) {
        RequiredHead required = well.required();
        return switch (this) {
            case PUMP_WEAR -> well.pump().headLossM();
            case WELL_CLOGGING -> required.inflow().drawdownM(flowM3h);
            case WATER_LEVEL -> required.inflow().staticLevelM();
            case NETWORK_PRESSURE -> new Pressure(required.pressureMpa().median()).asHeadM();
            case THROTTLING -> well.valveLossM(flowM3h);
            case SPEED -> well.drive().speedRatio();
        };
    }

    /** A well with this one thing as it is in another. */
    public PumpedWell taken(PumpedWell well, PumpedWell from) {
        RequiredHead required = well.required();
        Inflow own = required.inflow();
        Inflow other = from.required().inflow();
        return switch (this) {
            case PUMP_WEAR -> well.with(well.pump().worn(from.pump().headLossM()));
            case WELL_CLOGGING ->
                well.with(required.from(new Inflow(own.staticLevelM(), other.drawdownPerFlow(), own.source())));
            case WATER_LEVEL -> well.with(required.from(own.lowered(other.staticLevelM() - own.staticLevelM())));
            case NETWORK_PRESSURE ->
                well.with(new RequiredHead(
                        required.geometry(), own, from.required().pressureMpa()));
            case THROTTLING -> well.throttled(from.valveResistance());
            case SPEED -> well.with(from.drive());
        };
    }
}
