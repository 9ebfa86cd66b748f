package napor.calculators;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.working.Working;
import napor.web.Language;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/** The names, units and figures of one calculator's inputs, steps and results. A field's name ends in its unit. */
public record Quantities(String calculator, Texts texts, String currency) {
    private static final int DIGITS = 4;
    private static final int MOST_COLUMN_DIGITS = 5;
    private static final int PERCENT_DIGITS = 3;
    private static final double SMALLEST_PLAIN = 1e-6;
    private static final double PERCENT_GRAIN = 1e6;
    private static final Pattern OPERAND = Pattern.compile("\\{([^}]*)}");

    /** The text {@code quantity.<calculator>.<name>} if there is one, else {@code quantity.<name>}. */
    public Message name(String field) {
        return Objects.requireNonNullElse(text("quantity.", field), Message.of("quantity." + field));
    }

    public @Nullable Message hint(String field) {
        return text("about.", field);
    }

    /** Empty if it has none. */
    public String unit(String field) {
        Unit unit = Unit.ofName(field);
        return unit == Unit.NONE ? "" : texts.of("Unit." + unit, currency);
    }

    public Message label(String field) {
        return unit(field).isEmpty() ? name(field) : Message.of("withUnit", name(field), unit(field));
    }

    /** A result: a number, a flag or a constant. */
    public String word(String field, Object value) {
        if (value instanceof Double number) {
            // What rounding leaves of a difference of equal numbers is no percentage.
            return field.endsWith("Pct")
                    ? figure(Math.rint(number * PERCENT_GRAIN) / PERCENT_GRAIN, PERCENT_DIGITS)
                    : figure(number, DIGITS);
        } else if (value instanceof Boolean flag) {
            return texts.of(flag ? "yes" : "no");
        }
        return texts.of("verbatim", value);
    }

    public String wordWithUnit(String field, Object value) {
        return (word(field, value) + "\u00a0" + unit(field)).replaceFirst("\u00a0$", "");
    }

    /** An input, with every digit that was given. */
    public String given(String field, Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> given(field, item)).collect(Collectors.joining("; "));
        }
        return value instanceof Double number ? texts.exact(number) : word(field, value);
    }

    /** Figures of one column take the same decimals, the most that any has, unless that would be too many for the largest. */
    Function<Object, String> inColumn(List<Object> column, Function<Object, String> alone) {
        if (!(column.get(0) instanceof Double)) {
            return alone;
        }
        char mark = texts.exact(0.5).charAt(1);
        int decimals = column.stream()
                .map(alone)
                .mapToInt(text -> text.indexOf(mark) < 0 ? 0 : text.length() - text.indexOf(mark) - 1)
                .max()
                .orElse(0);
        double largest = column.stream()
                .mapToDouble(value -> Math.abs((Double) value))
                .max()
                .orElse(0);
        int room = MOST_COLUMN_DIGITS - (largest == 0 ? 1 : (int) Math.floor(Math.log10(largest)) + 1);
        return decimals > room ? alone : value -> texts.number((Double) value, decimals);
    }

    /** A step's formula in symbols. */
    public String symbols(Working.Step step) {
        return OPERAND.matcher(localised(step.formula())).replaceAll("$1");
    }

    /** The same with its numbers put in; empty if it has none. */
    public String numbers(Working.Step step) {
        Iterator<Double> operands = step.operands().iterator();
        return step.operands().isEmpty()
                ? ""
                : OPERAND.matcher(localised(step.formula())).replaceAll(symbol -> operand(operands.next()));
    }

    private String operand(double value) {
        return value < 0 || (value > 0 && value < SMALLEST_PLAIN)
                ? "(" + figure(value, DIGITS) + ")"
                : figure(value, DIGITS);
    }

    private String figure(double value, int digits) {
        if (value != 0 && Math.abs(value) < SMALLEST_PLAIN) {
            int power = (int) Math.floor(Math.log10(Math.abs(value)));
            StringBuilder figure = new StringBuilder(texts.significant(value / Math.pow(10, power), digits) + "·10⁻");
            String.valueOf(-power).chars().forEach(digit -> figure.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
            return figure.toString();
        }
        return Math.abs(value) >= 1000 ? texts.number(value, 0) : texts.significant(value, digits);
    }

    private String localised(String formula) {
        return texts.language() == Language.RU ? formula.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : formula;
    }

    private @Nullable Message text(String prefix, String field) {
        return Stream.of(prefix + calculator + "." + field, prefix + field)
                .filter(texts::has)
                .findFirst()
                .map(Message::of)
                .orElse(null);
    }
}
