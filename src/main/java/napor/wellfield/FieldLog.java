package napor.wellfield;

import java.time.LocalDate;
import java.util.List;
import napor.calc.Message;
import napor.calc.network.Places;
import napor.calc.network.field.LoggedRegime;

/**
 * What a field's wells did together over some days.
 *
 * @param unlogged pumps with no log in those days, which are taken as stopped
 */
public record FieldLog(LocalDate from, LocalDate to, List<LoggedRegime> regimes, List<String> unlogged) {
    public int hours() {
        return regimes.stream().mapToInt(LoggedRegime::hours).sum();
    }

    public List<Message> notes() {
        Message period = Message.of("mains.log.period", from, to, hours(), regimes.size());
        return unlogged.isEmpty()
                ? List.of(period)
                : List.of(period, Message.of("mains.log.unlogged", Places.few(unlogged)));
    }
}
