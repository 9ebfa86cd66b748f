package napor.energy.pages;

import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.web.Address;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** The fields that choose a period, filled from the address. */
public record PeriodForm(
        Control from,
        Control to,
        @Nullable String asOf,
        @Nullable String reset) {
    public static PeriodForm of(Address here) {
        Form form = new Form();
        for (String name : List.of("from", "to")) {
            form.put(name, Objects.toString(Typed.date(name, here.parameter(name)), ""));
        }
        String asOf = here.parameter("asOf");
        return new PeriodForm(
                form.control("from", Message.of("energy.period.from"), Control.Type.DATE),
                form.control("to", Message.of("energy.period.to"), Control.Type.DATE),
                asOf,
                here.parameter("from") == null && here.parameter("to") == null
                        ? null
                        : Address.of(here.path()).with("asOf", asOf).toString());
    }
}
