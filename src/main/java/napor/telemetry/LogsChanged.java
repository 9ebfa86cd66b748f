package napor.telemetry;

import java.util.Set;

/** The CDI event that these wells' daily summaries were rewritten. It is fired inside the transaction. */
public record LogsChanged(Set<Long> wellIds) {
    public LogsChanged {
        wellIds = Set.copyOf(wellIds);
    }
}
