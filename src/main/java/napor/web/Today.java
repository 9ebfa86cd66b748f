package napor.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The portal's calendar. It does not follow the server's zone, so that copies of the portal agree. */
public final class Today {
    public static final ZoneId ZONE = ZoneId.of("Europe/Minsk");

    private Today() {}

    public static LocalDate date() {
        return LocalDate.now(ZONE);
    }

    /** An analysis's {@code asOf} parameter: today if it is left out. */
    public static LocalDate asOf(@Nullable String parameter) {
        LocalDate date = Typed.date("asOf", parameter);
        return date == null ? date() : date;
    }

    public static OffsetDateTime local(Instant time) {
        return time.atZone(ZONE).toOffsetDateTime();
    }
}
