package napor.wellfield;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Collection;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.database.IdSet;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A point of an intake's collecting mains: a wellhead, a junction or an outlet. */
@Entity
@Filter(
        name = IntakeLimit.FILTER,
        condition = Visible.OF_INTAKE + " and ({alias}.well_id is null or " + Visible.OF_WELL + ")",
        deduceAliasInjectionPoints = false)
public class FieldNode extends Stored implements napor.records.Named {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Intake intake;

    @Input(key = true, name = "node")
    public String name;

    @Input(unit = Unit.M, min = -500, max = 6000, listed = true)
    public double elevationM;

    @Input(listed = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Well well;

    @Input(unit = Unit.M, min = -500, max = 7000, listed = true)
    public @Nullable Double outletHeadM;

    @Input(unit = Unit.M3_H, max = 100_000)
    public @Nullable Double demandM3h;

    @Input(section = "wellControl", unit = Unit.HZ, min = 10, max = 120)
    public @Nullable Double frequencyHz;

    @Input(max = 1e6)
    public @Nullable Double throttleCoefficient;

    @Input(section = "schematic", unit = Unit.M, min = -1e8, max = 1e8)
    public @Nullable Double eastM;

    @Input(unit = Unit.M, min = -1e8, max = 1e8)
    public @Nullable Double northM;

    public String matchKey;

    public static List<FieldNode> of(Collection<Long> intakeIds) {
        return list(
                "from FieldNode n left join fetch n.well where holds(?1, n.intake.id) order by n.name",
                IdSet.of(intakeIds));
    }

    @Override
    public String matchKey() {
        return Names.key(name);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
    }

    @Override
    public Message title() {
        return Message.of("mains.node.title", name);
    }

    @Override
    public @Nullable Message caveat() {
        return intake.caveat();
    }
}
