package napor.web.form;

import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.web.Language;
import napor.web.Zones;

/** The time zones that a form offers. */
public final class ZoneOptions {
    private ZoneOptions() {}

    /** The zones of places, and this one, from west to east. */
    public static List<Control.Option> with(ZoneId also, Language language) {
        TimeZoneNames names = TimeZoneNames.getInstance(language.locale());
        Instant now = Instant.now();
        Function<ZoneId, String> label = zone -> {
            String city = names.getExemplarLocationName(
                    Objects.requireNonNullElse(TimeZone.getCanonicalID(zone.getId()), zone.getId()));
            return city == null ? Zones.named(zone) : city + " (" + Zones.offsetOf(zone) + ")";
        };
        return Stream.concat(
                        TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null).stream()
                                .filter(ZoneId.getAvailableZoneIds()::contains)
                                .map(ZoneId::of),
                        Stream.of(also))
                .distinct()
                .sorted(Comparator.comparing(
                                (ZoneId zone) -> zone.getRules().getOffset(now).getTotalSeconds())
                        .thenComparing(label))
                .map(zone -> new Control.Option(zone.getId(), Message.verbatim(label.apply(zone))))
                .toList();
    }
}
