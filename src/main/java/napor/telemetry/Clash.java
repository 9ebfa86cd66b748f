package napor.telemetry;

import java.time.Instant;
import napor.calc.logs.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Two values for one well, time and channel.
 *
 * @param otherLine the line of the same file that has the other value; null if that one is stored
 */
public record Clash(
        int line,
        long wellId,
        Instant time,
        Channel channel,
        double value,
        double other,
        @Nullable Integer otherLine) {}
