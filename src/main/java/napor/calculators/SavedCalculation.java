package napor.calculators;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A calculation kept with its well. Only its inputs are stored, usual values among them; its results are derived. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class SavedCalculation extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public String name;

    @Input(key = true)
    public LocalDate date;

    @Input(longText = true, listed = true)
    public @Nullable String note;

    /** Null in a record made anywhere but on a calculator's page, which is then refused. */
    public @Nullable String calculator;

    /** As the calculator's API takes them. */
    public @Nullable String inputs;

    @Override
    public Message title() {
        return Message.verbatim(name);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
