package napor.condition.fleet;

import java.time.LocalDate;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's figures for one day. Today's are always kept, and move on with the calendar. Any other day's are worked
 * out when they are asked for, and kept while they are among the last few asked for.
 *
 * @param energyFrom the first day of the period that energy is assessed over; null for the latest readings
 */
public record Edition(String name, LocalDate asOf, @Nullable LocalDate energyFrom) {
    static final String TODAY = "today";

    public static Edition of(LocalDate asOf) {
        return new Edition(asOf.equals(Today.date()) ? TODAY : asOf.toString(), asOf, null);
    }

    public static Edition ofPeriod(@Nullable LocalDate from, LocalDate to) {
        return from == null ? of(to) : new Edition(from + "/" + to, to, from);
    }

    public boolean isToday() {
        return name.equals(TODAY);
    }
}
