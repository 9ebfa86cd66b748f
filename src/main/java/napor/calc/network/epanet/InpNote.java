package napor.calc.network.epanet;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Something to be said about a line of an EPANET file, or about the whole of it. */
public record InpNote(@Nullable Integer line, @Nullable String section, Message message) {
    static InpNote of(Message message) {
        return new InpNote(null, null, message);
    }
}
