package napor.calc.duty;

import java.util.List;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.SteadyPoint;

/** What steady points show of a frequency converter. */
public record SpeedSigns(boolean slowed, boolean flowFollowsDemand) {
    /** At one speed a flow cannot swing by this much while the pressure moves by less than {@link #HELD_PRESSURE}. */
    private static final double FLOW_SWING = 1.5;

    private static final double HELD_PRESSURE = 1.1;

    /** A converter that is set by hand stays within this. */
    private static final double SPEED_SWING = 1.04;

    public static SpeedSigns in(List<SteadyPoint> points, double ratedHz) {
        LogPeriod log = LogPeriod.ofSamples(List.of(), points);
        Band flow = log.flow();
        Band pressure = log.pressure();
        Band hertz = LogPeriod.band(points, Channel.FREQUENCY);
        boolean slowed =
                hertz != null && (Drive.isOffMains(hertz.low() / ratedHz) || Drive.isOffMains(hertz.high() / ratedHz));
        boolean held =
                pressure == null ? slowed : pressure.low() > 0 && pressure.high() < HELD_PRESSURE * pressure.low();
        boolean swings = hertz == null
                ? flow != null && flow.high() > FLOW_SWING * flow.low()
                : slowed && hertz.high() > SPEED_SWING * hertz.low();
        return new SpeedSigns(slowed, held && swings);
    }
}
