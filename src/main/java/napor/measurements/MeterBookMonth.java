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

/** What a well's book gives for a month. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class MeterBookMonth extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public YearMonth month;

    @Input(unit = Unit.M3, listed = true)
    public @Nullable Double volumeM3;

    @Input(unit = Unit.KWH, listed = true)
    public @Nullable Double energyKwh;

    @Input(unit = Unit.HOURS, listed = true)
    public @Nullable Double hours;

    @Override
    public Message title() {
        return Message.of("book.month.title", month);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
