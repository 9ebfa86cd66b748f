package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.ZoneId;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import napor.web.Today;
import napor.web.Unit;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A group of wells that feed one main. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.id" + Visible.INTAKES, deduceAliasInjectionPoints = false)
public class Intake extends Stored implements Named {
    @Input(key = true)
    public String name;

    @Input(listed = true)
    public @Nullable String address;

    @Input
    public String timeZone = Today.ZONE.getId();

    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true, listed = true)
    public @Nullable Double requiredFlowM3h;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable Provenance provenance;

    @Input(longText = true)
    public @Nullable String note;

    public String matchKey;

    public ZoneId zone() {
        return ZoneId.of(timeZone);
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
        return Message.of("intake.title", name);
    }

    @Override
    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
