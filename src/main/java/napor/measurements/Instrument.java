package napor.measurements;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.energy.Tolerance;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A meter or sensor of a well. It serves from its date until another for the same quantity is put in. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class Instrument extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    @Enumerated(EnumType.STRING)
    public Measurand measures;

    @Input(key = true)
    public LocalDate inServiceFrom;

    @Input(listed = true)
    public @Nullable String make;

    @Input
    public @Nullable String serialNumber;

    @Input(section = "accuracy", unit = Unit.PCT, aboveMin = true, max = 50, listed = true)
    public double accuracyClassPct;

    @Input(aboveMin = true, max = 100_000, listed = true)
    public @Nullable Double span;

    @Input(unit = Unit.PCT, max = 10)
    public @Nullable Double velocityTermPct;

    @Input(listed = true)
    public @Nullable LocalDate calibratedOn;

    @Input(unit = Unit.MONTHS, min = 1, max = 240)
    public @Nullable Integer calibrationMonths;

    @Input(longText = true)
    public @Nullable String note;

    public Tolerance tolerance() {
        return new Tolerance(accuracyClassPct, span, velocityTermPct == null ? 0 : velocityTermPct);
    }

    public @Nullable LocalDate calibrationDue() {
        return calibratedOn == null || calibrationMonths == null ? null : calibratedOn.plusMonths(calibrationMonths);
    }

    @Override
    public Message title() {
        return Message.of("instrument.title", measures, inServiceFrom);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
