package napor.calc.forecast;

import java.util.EnumMap;
import java.util.Map;

/** What makes two installations alike. A trait that is not known is left out. */
public record Traits(Map<Trait, String> values) {
    /** Ivashechkin et al. (2021) name the first four; an intake's wells share their water and their crew. */
    public enum Trait {
        MODEL,
        IMPELLER,
        REPAIR,
        SAND,
        INTAKE
    }

    public static final Traits NONE = new Traits(Map.of());

    public Traits {
        values = Map.copyOf(values);
    }

    public Traits with(Trait trait, String value) {
        Map<Trait, String> more = new EnumMap<>(Trait.class);
        more.putAll(values);
        more.put(trait, value);
        return new Traits(more);
    }
}
