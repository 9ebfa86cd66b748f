package napor.energy;

import java.time.LocalDate;
import java.util.List;
import napor.calc.Message;
import napor.web.Address;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/**
 * The period that an address asks for.
 *
 * @param from null asks for the last four weeks with data
 * @param to never later than {@code asOf}
 */
public record AssessedPeriod(@Nullable LocalDate from, LocalDate to, LocalDate asOf) {
    public static AssessedPeriod latest(LocalDate asOf) {
        return new AssessedPeriod(null, asOf, asOf);
    }

    /** Reads {@code from}, {@code to} and {@code asOf}. */
    public static AssessedPeriod in(Address address) {
        LocalDate asOf = Today.asOf(address.parameter("asOf"));
        LocalDate from = Typed.date("from", address.parameter("from"));
        LocalDate to = Typed.date("to", address.parameter("to"));
        if (from != null && to != null && from.isAfter(to)) {
            throw Refusal.badInput("from", Message.of("energy.period.reversed", from, to));
        }
        return new AssessedPeriod(from, to == null || to.isAfter(asOf) ? asOf : to, asOf);
    }

    /** Another page for the same period. */
    public static Address carried(Address here, String path) {
        Address there = Address.of(path);
        for (String name : List.of("from", "to", "asOf")) {
            there = there.with(name, here.parameter(name));
        }
        return there;
    }
}
