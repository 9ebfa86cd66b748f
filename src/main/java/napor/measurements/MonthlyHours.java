package napor.measurements;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.YearMonth;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** How long a well's pump ran in a month. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class MonthlyHours extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public YearMonth month;

    @Input(unit = Unit.HOURS, listed = true)
    public double hours;

    @Override
    public Message title() {
        return Message.of("hours.title", month);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
