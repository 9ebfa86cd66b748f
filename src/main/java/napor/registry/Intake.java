package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.ZoneId;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import napor.settings.PortalZone;
import napor.web.Refusal;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Zones;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** A group of wells that feed one main. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.id" + Visible.INTAKES, deduceAliasInjectionPoints = false)
public class Intake extends Stored implements Named {
    @Input(key = true)
    public String name;

    @Input(listed = true)
    public @Nullable String address;

    /** Null if it has the portal's. */
    @Input
    public @Nullable String timeZone;

    /** Read with the row, so that a log is never stored by a zone that another portal has just changed. */
    @Formula(PortalZone.SQL)
    public @Nullable String portalZone;

    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true, listed = true)
    public @Nullable Double requiredFlowM3h;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable Provenance provenance;

    @Input(longText = true)
    public @Nullable String note;

    public String matchKey;

    /** The one that a parameter {@code intake} names; a refusal if the visitor has none of that name. */
    public static Intake named(@Nullable String typed) {
        String name = Objects.toString(Typed.text(typed), "");
        return Intake.<Intake>find("matchKey", Names.key(name))
                .firstResultOptional()
                .orElseThrow(() -> Refusal.badInput("intake", Message.of("plan.noIntake", name)));
    }

    public ZoneId zone() {
        return zoneIf(timeZone);
    }

    /** Its zone if its own were this, or none. */
    public ZoneId zoneIf(@Nullable String own) {
        String id = own != null ? own : portalZone;
        return id == null ? Today.zone() : ZoneId.of(id);
    }

    @Override
    public String matchKey() {
        return Names.key(name);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
        if (timeZone != null) {
            timeZone = Zones.parse(timeZone).map(ZoneId::getId).orElse(timeZone);
        }
    }

    @Override
    public Message title() {
        return Message.of("intake.title", name);
    }

    @Override
    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
