package napor.tabular.values;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A time as a file gives it. With no offset it is in the intake's time zone, which the file does not know. */
public record Moment(LocalDateTime local, @Nullable ZoneOffset offset) {}
