package napor.condition.fleet;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A well whose stored row awaits its refresh.
 *
 * @param mark of the last write that touched it
 * @param refreshedAt when the figures that it still holds were worked out
 */
record StaleRow(
        long wellId, long mark, Staleness why, @Nullable Instant refreshedAt) {}
