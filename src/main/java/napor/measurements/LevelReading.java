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

/** What a round of the wells found in one of them. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class LevelReading extends Stored implements PumpReading {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public LocalDate date;

    @Input(unit = Unit.M, min = -100, max = 3000, listed = true)
    public @Nullable Double staticLevelM;

    @Input(unit = Unit.M, min = -100, max = 3000, listed = true)
    public @Nullable Double dynamicLevelM;

    @Input(unit = Unit.M3_H, max = 100_000, listed = true)
    public @Nullable Double flowM3h;

    @Input(unit = Unit.M, aboveMin = true, max = 3000, listed = true)
    public @Nullable Double soundedDepthM;

    @Input(listed = true)
    public boolean newPump;

    /** With no flow the water is not drawn down, whichever column its level was put in. */
    public boolean isOfStoppedPump() {
        return flowM3h != null && flowM3h == 0;
    }

    public @Nullable Double pumpingLevelM() {
        return isOfStoppedPump() ? null : dynamicLevelM;
    }

    @Override
    public Well well() {
        return well;
    }

    @Override
    public LocalDate date() {
        return date;
    }

    @Override
    public boolean isOfNewPump() {
        return newPump;
    }

    @Override
    public Message title() {
        return Message.of("level.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
