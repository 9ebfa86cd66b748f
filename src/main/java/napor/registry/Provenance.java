package napor.registry;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Why data are not plain measurements. Measured data have no provenance. */
public enum Provenance {
    /** Some figures are published, and the rest were made up to match them. */
    RECONSTRUCTED,
    SIMULATED;

    public static @Nullable Message caveatOf(@Nullable Provenance provenance) {
        return provenance == null ? null : Message.of("caveat." + provenance.name());
    }
}
