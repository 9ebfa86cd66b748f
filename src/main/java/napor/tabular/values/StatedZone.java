package napor.tabular.values;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;

/**
 * The zone that a file gives to its times: an offset from UTC, or from Moscow's clocks. «МСК» is whatever those showed on the
 * day: +4 from 2011 to 2014, and in the summers before.
 */
public record StatedZone(boolean fromMoscow, ZoneOffset offset) {
    private static final ZoneRules MOSCOW = ZoneId.of("Europe/Moscow").getRules();

    public ZoneOffset at(LocalDateTime local) {
        int seconds = offset.getTotalSeconds();
        return fromMoscow
                ? ZoneOffset.ofTotalSeconds(
                        seconds + MOSCOW.getOffset(local.minusSeconds(seconds)).getTotalSeconds())
                : offset;
    }
}
