package napor.wellfield;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.network.Friction;
import napor.calc.network.PipeLaw;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Visible;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A pipe of an intake's collecting mains. Its friction is by A if given, else by Hazen–Williams, else by Shevelev. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_INTAKE, deduceAliasInjectionPoints = false)
public class FieldPipe extends Stored implements napor.records.Named {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Intake intake;

    @Input(key = true, name = "pipe")
    public String name;

    @Input(name = "from", listed = true)
    public String fromNode;

    @Input(name = "to", listed = true)
    public String toNode;

    @Input(unit = Unit.M, aboveMin = true, max = 200_000, listed = true)
    public double lengthM;

    @Input(unit = Unit.MM, min = 10, max = 5000, listed = true)
    public double diameterMm;

    @Input(section = "friction", unit = Unit.S2_M6, listed = true)
    public @Nullable Double resistanceS2m6;

    @Input(min = 10, max = 200)
    public @Nullable Double hazenWilliamsC;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable PipeMaterial material;

    @Input(min = 0.01, max = 100)
    public @Nullable Double resistanceFactor;

    @Input(section = "valves", max = 1e6)
    public @Nullable Double localLossCoefficient;

    @Input
    public boolean checkValve;

    @Input(listed = true)
    public boolean closed;

    public String matchKey;

    public static List<FieldPipe> of(long intakeId) {
        return list("intake.id = ?1 order by name", intakeId);
    }

    /** Whether nothing tells its friction, so that it is taken as used steel. */
    boolean frictionIsAssumed() {
        return resistanceS2m6 == null && hazenWilliamsC == null && material == null;
    }

    PipeLaw law() {
        Friction friction = resistanceS2m6 != null
                ? new Friction.Specific(resistanceS2m6)
                : hazenWilliamsC != null
                        ? new Friction.HazenWilliams(hazenWilliamsC)
                        : new Friction.Shevelev(Objects.requireNonNullElse(material, PipeMaterial.USED_STEEL));
        return new PipeLaw(
                lengthM,
                diameterMm,
                friction,
                Objects.requireNonNullElse(localLossCoefficient, 0.0),
                Objects.requireNonNullElse(resistanceFactor, 1.0));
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
        return Message.of("mains.pipe.title", name);
    }

    @Override
    public @Nullable Message caveat() {
        return intake.caveat();
    }
}
