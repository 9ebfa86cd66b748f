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

    public Step {
        warnings = List.copyOf(warnings);
    }

    public boolean isPowerDoubted() {
        return powerKw != null && (point == null || point.powerKw() == null);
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
