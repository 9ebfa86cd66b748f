package napor.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import napor.calc.Message;
import napor.calc.working.Parameter;
import org.jspecify.annotations.Nullable;

/** What is known of a well, under the names that formulas give their inputs. Checks and calculators both draw on it. */
public final class Facts {
    private static final MathContext DIGITS = new MathContext(6);
    private static final MathContext DERIVED_DIGITS = new MathContext(4);

    private final Map<String, Fact> known = new HashMap<>();
    private final Map<Class<?>, Facts> ofOneFormula = new HashMap<>();

    /** A value as {@link Inputs#bind} takes it, with where it came from. */
    public record Fact(Object value, Message origin) {}

    /** Keeps the first value given for a name, so the best source comes first. Null is no value. */
    Facts put(String name, @Nullable Object value, Message origin) {
        if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
            known.putIfAbsent(name, new Fact(value instanceof Double number ? rounded(number) : value, origin));
        }
        return this;
    }

    /** A flag that is off is no fact, and so has no origin to show. */
    Facts flag(String name, boolean on, Message origin) {
        return on ? put(name, true, origin) : this;
    }

    /** A value that one formula alone takes, in place of any other of that name. */
    Facts put(Class<?> formula, String name, @Nullable Object value, Message origin) {
        ofOneFormula.computeIfAbsent(formula, any -> new Facts()).put(name, value, origin);
        return this;
    }

    /** Those that a formula has inputs for, in its order. */
    public Map<String, Fact> of(Class<?> formula) {
        Map<String, Fact> taken = new LinkedHashMap<>();
        Map<String, Fact> own = ofOneFormula.getOrDefault(formula, this).known;
        for (Parameter parameter : Parameter.allOf(formula)) {
            Fact fact = own.getOrDefault(parameter.name(), known.get(parameter.name()));
            if (fact != null) {
                taken.put(parameter.name(), fact);
            }
        }
        return taken;
    }

    public Map<String, Object> valuesFor(Class<?> formula) {
        Map<String, Object> values = new LinkedHashMap<>();
        of(formula).forEach((name, fact) -> values.put(name, fact.value()));
        return values;
    }

    @Nullable
    Fact get(String name) {
        return known.get(name);
    }

    @Nullable
    Double number(String name) {
        Fact fact = known.get(name);
        return fact == null ? null : (Double) fact.value();
    }

    /** These facts, and the others where these are silent. */
    Facts orElse(Facts others) {
        others.known.forEach(known::putIfAbsent);
        others.ofOneFormula.forEach((formula, own) ->
                ofOneFormula.computeIfAbsent(formula, any -> new Facts()).orElse(own));
        return this;
    }

    /** A mean or a computed figure, to about the digits that its readings had. */
    static double derived(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(DERIVED_DIGITS).doubleValue()
                : value;
    }

    /** To the digits that a form shows, so that a check and its calculator agree to the last one. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
