package napor.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The portal's calendar. It does not follow the server's zone, so that copies of the portal agree. */
public final class Today {
    public static final String DEFAULT_ZONE_NAME = "Europe/Minsk";
    public static final ZoneId DEFAULT_ZONE = ZoneId.of(DEFAULT_ZONE_NAME);

    private static volatile ZoneId zone = DEFAULT_ZONE;

    private Today() {}

    public static ZoneId zone() {
        return zone;
    }

    /** For the settings alone, which hold the portal's zone. */
    public static void follow(ZoneId portals) {
        zone = portals;
    }

    public static LocalDate date() {
        return LocalDate.now(zone);
    }

    /** An analysis's {@code asOf} parameter: today if it is left out. */
    public static LocalDate asOf(@Nullable String parameter) {
        LocalDate date = Typed.date("asOf", parameter);
        return date == null ? date() : date;
    }

    public static OffsetDateTime local(Instant time) {
        return time.atZone(zone).toOffsetDateTime();
    }
}
