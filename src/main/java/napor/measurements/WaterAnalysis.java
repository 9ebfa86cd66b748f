package napor.measurements;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** What a sample of a well's water held. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class WaterAnalysis extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public LocalDate date;

    @Input(unit = Unit.MG_L, max = 100_000, listed = true)
    public @Nullable Double sandMgL;

    @Input(unit = Unit.MG_L, max = 300_000, listed = true)
    public @Nullable Double chlorideMgL;

    @Input(unit = Unit.CELSIUS, max = 99, listed = true)
    public @Nullable Double temperatureC;

    @Input(min = 1, max = 14, listed = true)
    public @Nullable Double ph;

    @Input(unit = Unit.MG_L, max = 10_000, listed = true)
    public @Nullable Double ironMgL;

    @Override
    public Message title() {
        return Message.of("analysis.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
