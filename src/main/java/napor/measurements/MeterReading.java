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

/** A dated line of a well's book: what its meters showed, or what a daily journal gives for that day. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class MeterReading extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public LocalDate date;

    @Input(unit = Unit.M3, max = 1e12, listed = true)
    public @Nullable Double waterMeterM3;

    @Input(unit = Unit.KWH, max = 1e12, listed = true)
    public @Nullable Double energyMeterKwh;

    /** Of the electricity meter. It holds for later readings until another is given. */
    @Input(aboveMin = true, max = 100_000, listed = true)
    public @Nullable Double multiplier;

    @Input(section = "newMeter", unit = Unit.M3, max = 1e12)
    public @Nullable Double newWaterMeterM3;

    @Input(unit = Unit.KWH, max = 1e12)
    public @Nullable Double newEnergyMeterKwh;

    @Input(section = "dayAmounts", unit = Unit.M3, listed = true)
    public @Nullable Double volumeM3;

    @Input(unit = Unit.KWH, listed = true)
    public @Nullable Double energyKwh;

    @Input(unit = Unit.HOURS, max = 8784)
    public @Nullable Double hours;

    @Override
    public Message title() {
        return Message.of("book.reading.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
