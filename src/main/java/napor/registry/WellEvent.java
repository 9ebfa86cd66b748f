package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.Input;
import napor.records.Stored;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A failure, a planned change, a pump's repair, or a well's regeneration. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class WellEvent extends Stored {
    public enum EventKind {
        FAILURE,
        REPAIR,
        REGENERATION,
        /** A change of pump that no failure forced. */
        CHANGE
    }

    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    @Enumerated(EnumType.STRING)
    public EventKind kind;

    @Input(key = true)
    public LocalDate date;

    /** Left out, it is the pump that the well had last before that day, unless {@link Placements#possiblePumpsOf} doubts it. */
    @Input(listed = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Pump pump;

    @Input(listed = true)
    public @Nullable String cause;

    @Input(max = 1e12, listed = true)
    public @Nullable Double cost;

    @Input(listed = true)
    public boolean warranty;

    /** Who did the work. */
    @Input
    public @Nullable String crew;

    @Input(longText = true)
    public @Nullable String note;

    public boolean isUnnamedRepair() {
        return kind == EventKind.REPAIR && pump == null;
    }

    @Override
    public Message title() {
        return Message.of("event.title", kind, date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
