package napor.records;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The CDI event that a record was written, or is about to be removed. It is fired inside the transaction, once for
 * each record of an import, with {@link Snapshots} of the values. Nothing before is a creation; nothing after, a
 * deletion.
 */
public record RecordChanged(
        Stored record,
        @Nullable Map<String, Object> before,
        @Nullable Map<String, Object> after) {}
