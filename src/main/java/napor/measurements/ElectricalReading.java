package napor.measurements;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** What an electrician read at a well's panel: the line voltages and currents under load, and the insulation. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class ElectricalReading extends Stored implements PumpReading {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    public LocalDate date;

    @Input(unit = Unit.MOHM, max = 1e7, listed = true)
    public @Nullable Double insulationMohm;

    @Input(listed = true)
    public boolean newPump;

    @Input(section = "voltages", unit = Unit.V, aboveMin = true, max = 20_000, listed = true)
    public @Nullable Double firstVoltageV;

    @Input(unit = Unit.V, aboveMin = true, max = 20_000)
    public @Nullable Double secondVoltageV;

    @Input(unit = Unit.V, aboveMin = true, max = 20_000)
    public @Nullable Double thirdVoltageV;

    @Input(section = "currents", unit = Unit.A, min = 0.1, max = 10_000, listed = true)
    public @Nullable Double firstCurrentA;

    @Input(unit = Unit.A, min = 0.1, max = 10_000, listed = true)
    public @Nullable Double secondCurrentA;

    @Input(unit = Unit.A, min = 0.1, max = 10_000, listed = true)
    public @Nullable Double thirdCurrentA;

    @Input(min = 0.3, max = 1)
    public @Nullable Double powerFactor;

    /** Those that were read. */
    public List<Double> voltagesV() {
        return Stream.of(firstVoltageV, secondVoltageV, thirdVoltageV)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Those that were read. */
    public List<Double> currentsA() {
        return Stream.of(firstCurrentA, secondCurrentA, thirdCurrentA)
                .filter(Objects::nonNull)
                .toList();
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
        return Message.of("electrical.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
