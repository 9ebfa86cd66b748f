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
import napor.records.Named;
import napor.records.Stored;
import napor.web.Unit;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** One pump with its motor, known by its inventory number. It moves between wells and is repaired. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.id" + Visible.PUMPS, deduceAliasInjectionPoints = false)
public class Pump extends Stored implements Named {
    @Input(key = true, name = "pump")
    public String number;

    @Input(listed = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public PumpModel model;

    @Input(listed = true)
    public @Nullable String serialNumber;

    @Input(min = 1900, max = 2100, listed = true)
    public @Nullable Integer yearMade;

    @Input
    public @Nullable LocalDate warrantyUntil;

    /** A pump that is neither in a well nor written off is a spare. */
    @Input(listed = true)
    public @Nullable LocalDate writtenOffOn;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable Provenance provenance;

    @Input(section = "ownMotor", listed = true)
    public @Nullable String motorModel;

    @Input
    public @Nullable String motorSerialNumber;

    @Input(unit = Unit.KW, aboveMin = true, max = 100_000)
    public @Nullable Double motorPowerKw;

    @Input(unit = Unit.PCT, min = 10, max = 100)
    public @Nullable Double motorEfficiencyPct;

    @Input(unit = Unit.A, aboveMin = true, max = 10_000)
    public @Nullable Double motorCurrentA;

    @Input(unit = Unit.V, min = 100, max = 20_000)
    public @Nullable Double motorVoltageV;

    @Input(unit = Unit.MM, min = 30, max = 5000)
    public @Nullable Double motorDiameterMm;

    @Input(longText = true)
    public @Nullable String note;

    public String matchKey;

    /** The rating of its own motor, or else of the one that its model comes with. */
    public @Nullable Double ratedMotorKw() {
        return motorPowerKw == null ? model.motorPowerKw : motorPowerKw;
    }

    public @Nullable Double ratedMotorEfficiencyPct() {
        return motorEfficiencyPct == null ? model.motorEfficiencyPct : motorEfficiencyPct;
    }

    @Override
    public String matchKey() {
        return Names.key(number);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
    }

    @Override
    public Message title() {
        return Message.of("pump.title", number);
    }

    @Override
    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
