package napor.measurements;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.pump.CurrentSide;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A field survey of a pump in its well. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class Survey extends Stored implements PumpReading {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public LocalDate date;

    @Input(unit = Unit.M, min = -100, max = 3000, listed = true)
    public @Nullable Double staticLevelM;

    /** Made on a newly installed pump, so it can stand as the baseline. */
    @Input(listed = true)
    public boolean commissioning;

    @Input(listed = true)
    public boolean newPump;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable CurrentSide currentSide;

    @Input(listed = true)
    public @Nullable String performedBy;

    @Input(longText = true)
    public @Nullable String note;

    @Input
    @ElementCollection
    @CollectionTable(name = "survey_step", joinColumns = @JoinColumn(name = "survey_id"))
    @OrderColumn(name = "position")
    public List<SurveyStep> steps = new ArrayList<>();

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
        return newPump || commissioning;
    }

    @Override
    public boolean isAtCommissioning() {
        return commissioning;
    }

    @Override
    public Message title() {
        return Message.of("survey.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
