package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** One pump with its motor, known by its inventory number. It moves between wells and is repaired. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.id" + Visible.PUMPS, deduceAliasInjectionPoints = false)
public class Pump extends Stored implements Named {
    /** HQL: whether the pump {@code p} is in repair on the day {@code ?1}. */
    public static final String IN_REPAIR = """
            (p.sentForRepairOn is not null and p.sentForRepairOn <= ?1
            and (p.writtenOffOn is null or p.writtenOffOn > ?1)
            and not exists (from WellEvent done where done.pump = p and done.kind = REPAIR
                and done.date > p.sentForRepairOn and done.date <= ?1)
            and not exists (from Installation back where back.pump = p
                and back.installedOn >= p.sentForRepairOn and back.installedOn <= ?1))""";

    @Input(key = true, name = "pump")
    public String number;

    /** Such a pump is known only from a well's papers, so once it is out it is no spare. */
    @Input(assumes = "pump")
    public boolean numberAssumed;

    @Input(listed = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public PumpModel model;

    @Input(listed = true)
    public @Nullable String serialNumber;

    @Input(min = 1900, max = 2100, listed = true)
    public @Nullable Integer yearMade;

    @Input
    public @Nullable LocalDate warrantyUntil;

    /** It is in repair from this day until a later repair or installation of it is recorded. */
    @Input
    public @Nullable LocalDate sentForRepairOn;

    /** A pump that is not in a well, in repair or written off is a spare. */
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

    public boolean isInRepairOn(LocalDate day) {
        return sentForRepairOn != null
                && IntakeLimit.lifted(() -> count("from Pump p where p.id = ?2 and " + IN_REPAIR, day, id)) > 0;
    }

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
