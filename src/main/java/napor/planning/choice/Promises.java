package napor.planning.choice;

import java.time.LocalDate;
import java.util.Optional;
import napor.calc.Message;
import napor.registry.Well;

/** A bean that knows what was promised of a change of pump. */
public interface Promises {
    /** A saving promised in writing, and where. */
    record Promise(double savingKwhPerYear, Message source) {}

    /** The last one made on a well within these days. */
    Optional<Promise> between(Well well, LocalDate from, LocalDate to);
}
