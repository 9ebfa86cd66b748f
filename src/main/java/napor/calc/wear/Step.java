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
    public Step {
        warnings = List.copyOf(warnings);
    }

    public boolean isPowerDoubted() {
        return powerKw != null && (point == null || point.powerKw() == null);
    }

    Step rejected(Message why) {
        return new Step(
                reading,
                terms,
                powerKw,
                null,
                Stream.concat(warnings.stream(), Stream.of(why)).toList());
    }
}
