package napor.telemetry;

import java.time.Instant;
import napor.calc.logs.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Two values for one well, time and channel.
 *
 * @param place of the row, as it was given to {@link LogBatch#add}
 * @param otherPlace of the batch's row that has the other value; null if that one is stored
 */
public record Clash(
        long place,
        long wellId,
        Instant time,
        Channel channel,
        double value,
        double other,
        @Nullable Long otherPlace) {}
