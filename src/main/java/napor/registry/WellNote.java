package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.Input;
import napor.records.Stored;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A column of the utility's register for which the portal has no field of its own. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class WellNote extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public String name;

    @Input(longText = true, listed = true)
    public String text;

    @Override
    public Message title() {
        return Message.verbatim(name);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
