package napor.condition.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.registry.Intake;
import napor.web.Address;
import napor.web.Today;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** The day and the part of the fleet that a fleet page is asked for. */
public record Scope(
        Address address, LocalDate asOf, @Nullable Long intakeId) {
    static Scope of(Address address) {
        return new Scope(
                address,
                Today.asOf(address.parameter("asOf")),
                Typed.whole("intake", address.parameter("intake"), 1, Long.MAX_VALUE));
    }

    boolean covers(long intake) {
        return (intakeId == null || intakeId == intake) && IntakeLimit.allows(intake);
    }

    public List<Control> controls() {
        Form form = new Form().put("asOf", asOf.toString()).put("intake", Objects.toString(intakeId, ""));
        List<Control.Option> intakes = Intake.<Intake>list("order by name").stream()
                .map(intake -> new Control.Option(intake.id.toString(), Message.verbatim(intake.name)))
                .toList();
        return List.of(
                form.control("intake", Message.of("scope.intake"), Control.Type.CHOICE)
                        .among(intakes),
                form.control("asOf", Message.of("scope.asOf"), Control.Type.DATE));
    }

    /** Another page, for the same day and part. */
    public String at(String path) {
        return Address.of(path)
                .with("intake", intakeId)
                .with("asOf", address.parameter("asOf"))
                .toString();
    }
}
