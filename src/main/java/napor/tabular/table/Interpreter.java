package napor.tabular.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Months;
import org.jspecify.annotations.Nullable;

/** Says what one label means by itself. Which column gets which label is for {@link Mapping}. */
public final class Interpreter {
    /**
     * What a label says.
     *
     * @param spread the well, month or date in it
     * @param bare whether nothing but those and a unit is in it
     */
    record Sense(@Nullable Meaning meaning, Map<String, String> spread, boolean bare, boolean total) {
        /** Empty unless it is sure. */
        String concept() {
            return meaning == null || !meaning.sure() ? "" : meaning.concept();
        }
    }

    private static final int REMEMBERED = 5000;

    private final Schema schema;
    private final Map<String, Optional<Meaning>> meanings = new HashMap<>();

    public Interpreter(Schema schema) {
        this.schema = schema;
    }

    @Nullable
    public Meaning meaningOf(String text) {
        if (meanings.size() > REMEMBERED) {
            meanings.clear();
        }
        return meanings.computeIfAbsent(text, heading -> Optional.ofNullable(Vocabulary.meaningOf(heading, schema)))
                .orElse(null);
    }

    /** {@code unit} is what a column of units beside it says, or empty. */
    Sense senseOf(Label label, String unit) {
        Map<String, String> spread = new HashMap<>();
        List<String> parts = new ArrayList<>();
        for (String part : label.parts()) {
            String rest = schema.maySpread() ? takeSpread(part, spread) : part;
            if (!rest.isEmpty()) {
                parts.add(rest);
            }
        }
        if (!unit.isEmpty()) {
            parts.add(unit);
        }
        Meaning meaning = meaningOf(parts);
        boolean total = label.parts().stream().anyMatch(Marks::isTotal)
                && (meaning == null
                        || meaning.concept().equals("hours")
                        || !schema.has(meaning.concept())
                        || (schema.isBook() && spread.isEmpty() && Marks.isTotal(parts.get(0)) && parts.size() > 1)
                        || !schema.column(meaning.concept()).name().contains("_"));
        boolean bare =
                parts.stream().allMatch(part -> FileUnit.spelt(part) != null) || (meaning != null && isAxis(meaning));
        return new Sense(meaning, spread, bare, total);
    }

    /** "Месяцы" over the months, "Скважины" over the wells. */
    private boolean isAxis(Meaning meaning) {
        return List.of("well", "month", "time", Schema.DATE, Schema.YEAR).contains(meaning.concept());
    }

    /** The whole may say more than any part, as "Уровень" over "статический"; or a part may be lost in the whole. */
    private @Nullable Meaning meaningOf(List<String> parts) {
        Meaning best = meaningOf(String.join(", ", parts));
        if (parts.size() == 1 || parts.stream().anyMatch(part -> Vocabulary.hasVeto(part) && meaningOf(part) == null)) {
            return best;
        }
        String units = parts.stream().filter(part -> Caption.of(part).isUnit()).collect(Collectors.joining(", "));
        for (int i = parts.size() - 1; i >= 0; i--) {
            String part = parts.get(i);
            boolean leaf = parts.subList(i + 1, parts.size()).stream()
                    .allMatch(lower -> Caption.of(lower).isUnit());
            Meaning own = meaningOf(part);
            Meaning alone = own != null
                            && own.score() == Meaning.CERTAIN
                            && (units.isEmpty() || FileUnit.spelt(units) == own.unit())
                    ? own
                    : meaningOf(units.isEmpty() || Caption.of(part).isUnit() ? part : part + ", " + units);
            // The whole keeps a meaning that a part only repeats, since the unit may stand in another part.
            boolean adds = alone != null
                    && (best == null
                            || (leaf
                                    && alone.score() > best.score()
                                    && (!alone.concept().equals(best.concept()) || alone.unit() != null)));
            if (adds
                    && (leaf
                            || parts.subList(i + 1, parts.size()).stream()
                                    .allMatch(lower -> meaningOf(lower) == null
                                            || Caption.of(lower).isUnit()))) {
                best = inContext(Objects.requireNonNull(alone), parts, i, best);
            }
        }
        return best;
    }

    /**
     * A group's heading may say anything over a part that names its quantity exactly. But a vague part is only as sure as
     * all the others, and any part as those under it: "Water level" over "m AOD".
     */
    private @Nullable Meaning inContext(Meaning alone, List<String> parts, int index, @Nullable Meaning whole) {
        boolean vague = alone.concept().equals(Meaning.LEVEL);
        if (alone.concept().contains(Meaning.LEVEL) && Vocabulary.rulesOut(alone.concept(), String.join(", ", parts))) {
            return whole;
        }
        String others = String.join(", ", parts.subList(vague ? 0 : index + 1, parts.size()));
        return Vocabulary.understands(alone.concept(), others) ? alone : alone.unsure();
    }

    private String takeSpread(String part, Map<String, String> spread) {
        if (schema.has("month")) {
            if (Months.year(part) > 0) {
                spread.put(Schema.YEAR, part);
                return "";
            } else if (schema.isBook() && Dates.isDate(part) && Months.withYear(part) == null) {
                spread.put(Schema.DATE, part);
                return "";
            } else if (Months.named(part) > 0 || Months.withYear(part) != null || Dates.isDate(part)) {
                spread.put("month", part);
                return "";
            }
        } else if (schema.has(Schema.DATE) && Dates.isDate(part)) {
            spread.put(Schema.DATE, part);
            return "";
        }
        if (schema.has("time") && Dates.clock(part) != null) {
            spread.put("time", part);
            return "";
        }
        String rest = part;
        for (String column : List.of("well", "month", Schema.YEAR)) {
            Phrases.Found found = schema.has(column) ? Phrases.find(column, rest) : null;
            if (found != null) {
                spread.put(column, found.value());
                rest = found.rest().replaceAll("^[\\s,.:;/-]+|^г\\.?$", "");
            }
        }
        return rest;
    }
}
