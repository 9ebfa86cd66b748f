package napor.measurements;

import napor.calc.energy.Accuracy;
import napor.calc.energy.Tolerance;
import napor.calc.fields.Unit;
import napor.calc.logs.Channel;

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

    /** Its own instrument's, among a set of them. */
    public Tolerance in(Accuracy accuracy) {
        return switch (this) {
            case FLOW -> accuracy.flow();
            case PRESSURE -> accuracy.pressure();
            case OUTLET_PRESSURE -> accuracy.outletPressure();
            case LEVEL -> accuracy.level();
            case POWER -> accuracy.power();
        };
    }
}
