package napor.web.form;

import java.util.List;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Controls that belong together. */
public record Fieldset(@Nullable Message legend, List<Control> controls) {

    public boolean refused() {
        return controls.stream().anyMatch(control -> !control.errors().isEmpty());
    }
}
