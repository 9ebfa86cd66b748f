package napor.registry;

import jakarta.persistence.Embeddable;
import napor.calc.fields.Unit;
import napor.records.Input;
import org.jspecify.annotations.Nullable;

/** A point of a maker's curve. The power is the electrical input P1. */
@Embeddable
public class CataloguePoint {
    @Input(unit = Unit.M3_H, max = 100_000, listed = true)
    public double flowM3h;

    @Input(unit = Unit.M, max = 5000, listed = true)
    public double headM;

    @Input(unit = Unit.KW, max = 100_000, listed = true)
    public @Nullable Double powerKw;

    @Input(unit = Unit.M, max = 200, listed = true)
    public @Nullable Double npshM;
}
