package napor.energy;

import napor.calc.energy.Accuracy;
import napor.calc.energy.Tolerance;
import napor.calc.logs.Channel;
import napor.web.Unit;

/** What an instrument measures, with the unit of its span. */
public enum Measurand {
    FLOW(Channel.FLOW, Unit.M3_H),
    PRESSURE(Channel.PRESSURE, Unit.MPA),
    OUTLET_PRESSURE(Channel.OUTLET_PRESSURE, Unit.MPA),
    LEVEL(Channel.LEVEL, Unit.M),
    POWER(Channel.POWER, Unit.KW);

    private final Channel channel;
    private final Unit unit;

    Measurand(Channel channel, Unit unit) {
        this.channel = channel;
        this.unit = unit;
    }

    public Channel channel() {
        return channel;
    }

    public Unit unit() {
        return unit;
    }

    /** What is assumed of an instrument that is not on record. */
    public Tolerance usual() {
        return switch (this) {
            case FLOW -> Accuracy.USUAL.flow();
            case PRESSURE -> Accuracy.USUAL.pressure();
            case OUTLET_PRESSURE -> Accuracy.USUAL.outletPressure();
            case LEVEL -> Accuracy.USUAL.level();
            case POWER -> Accuracy.USUAL.power();
        };
    }
}
