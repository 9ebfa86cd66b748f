package napor.energy.pages;

import jakarta.ws.rs.QueryParam;
import napor.energy.AssessedPeriod;
import napor.web.Address;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose a period. They are taken as text, so that a bad one is refused in words. */
public class PeriodParameters {
    @QueryParam("from")
    public @Nullable String from;

    @QueryParam("to")
    public @Nullable String to;

    @QueryParam("asOf")
    public @Nullable String asOf;

    public AssessedPeriod asked() {
        return AssessedPeriod.in(
                Address.of("/").with("from", from).with("to", to).with("asOf", asOf));
    }
}
