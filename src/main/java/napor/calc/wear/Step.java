package napor.calc.wear;

import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/**
 * A survey step, worked out.
 *
 * @param terms the head as measured; null if the level is not known
 * @param powerKw P1 as measured, plausible or not
 * @param point at rated speed, with only what can be believed; null if the head cannot be
 */
public record Step(
        Reading reading,
        @Nullable HeadTerms terms,
        @Nullable Double powerKw,
        @Nullable TestPoint point,
        List<Message> warnings) {
    static final Message STOPPED = Message.of("step.stopped");

    static final Message SPEED_UNREAD = Message.of("step.speedUnread");

    public Step {
        warnings = List.copyOf(warnings);
    }

    public boolean isPowerDoubted() {
        return powerKw != null && (point == null ? !warnings.equals(List.of(SPEED_UNREAD)) : point.powerKw() == null);
    }

    /** Whether it shows how the well runs, even if it gives no point of the pump's curve for want of a frequency. */
    public boolean showsDuty() {
        return reading.flowM3h() > 0 && (point != null || warnings.contains(SPEED_UNREAD));
    }

    /** The share of rated speed at which it was read. */
    double speedRatio() {
        return point == null || point.flowM3h() == 0 ? 1 : reading.flowM3h() / point.flowM3h();
    }

    /** Whether the pump stood, so that the level is a static one at most. */
    public boolean isStopped() {
        return warnings.contains(STOPPED);
    }

    Step withoutPower(Message why) {
        return new Step(reading, terms, powerKw, point == null ? null : point.withoutPower(), warnedOf(why));
    }

    Step rejected(Message why) {
        return new Step(reading, terms, powerKw, null, warnedOf(why));
    }

    private List<Message> warnedOf(Message why) {
        return Stream.concat(warnings.stream(), Stream.of(why)).toList();
    }
}
