package napor.wellfield;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Visible;
import napor.registry.Well;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** How far the level in a well falls when a neighbour runs, as a group pumping test found it. */
@Entity
@Filter(
        name = IntakeLimit.FILTER,
        condition = Visible.OF_WELL + " and {alias}.neighbour_id" + Visible.WELLS,
        deduceAliasInjectionPoints = false)
public class WellInterference extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well neighbour;

    @Input(unit = Unit.M3_H, min = 0.1, max = 100_000, listed = true)
    public double neighbourFlowM3h;

    @Input(unit = Unit.M, max = 300, listed = true)
    public double addedDrawdownM;

    public static List<WellInterference> of(long intakeId) {
        return list(
                "from WellInterference i join fetch i.well w join fetch i.neighbour n where w.intake.id = ?1 order by w.number, n.number",
                intakeId);
    }

    @Override
    public Message title() {
        return Message.of("mains.interference.title", neighbour.number, well.number);
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
