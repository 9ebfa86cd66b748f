package napor.web;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as people write and choose them. */
public final class Zones {
    private static final Pattern FROM_MOSCOW = Pattern.compile("(?:МСК|MSK)([+-]\\d)?");
    private static final int MOSCOW_HOURS = 3;

    private Zones() {}

    /** Reads Asia/Omsk, +06:00, UTC+6 or МСК+3, in any letter case. Empty if it is none of these. */
    public static Optional<ZoneId> parse(String text) {
        String plain = text.replaceAll("\\h", "").replace('−', '-').toUpperCase(Locale.ROOT);
        Matcher moscow = FROM_MOSCOW.matcher(plain);
        if (moscow.matches()) {
            int ahead = moscow.group(1) == null ? 0 : Integer.parseInt(moscow.group(1));
            return Optional.of(ZoneOffset.ofHours(MOSCOW_HOURS + ahead));
        }
        try {
            return Optional.of(ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(plain::equalsIgnoreCase)
                    .findFirst()
                    .orElse(plain.replaceFirst("([+-])(\\d:)", "$10$2"))));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** Such as "Asia/Omsk (UTC+06:00)", with today's offset. */
    public static String named(ZoneId zone) {
        return zone.normalized() instanceof ZoneOffset ? offsetOf(zone) : zone.getId() + " (" + offsetOf(zone) + ")";
    }

    /** Such as "UTC+06:00", today. */
    public static String offsetOf(ZoneId zone) {
        return ZoneId.ofOffset("UTC", zone.getRules().getOffset(Instant.now())).getId();
    }
}
