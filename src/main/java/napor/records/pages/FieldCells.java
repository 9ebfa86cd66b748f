package napor.records.pages;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.Snapshots;
import napor.records.Stored;
import napor.web.Texts;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** Fields' values as people read them. */
@Singleton
public class FieldCells {
    private final Kinds kinds;
    private final Visitor visitor;

    FieldCells(Kinds kinds, Visitor visitor) {
        this.kinds = kinds;
        this.visitor = visitor;
    }

    public Cell of(Field field, @Nullable Object value) {
        Texts texts = visitor.texts();
        if (value == null) {
            return Cell.EMPTY;
        } else if (value instanceof Stored other) {
            return Cell.of(kinds.labelOf(other)).linkedTo(kinds.pathOf(other));
        } else if (value instanceof Map<?, ?> loggedReference) {
            return Cell.of(String.valueOf(loggedReference.get(Snapshots.LABEL)));
        } else if (value instanceof Number number) {
            return Cell.of(texts.exact(number.doubleValue()), number);
        } else if (value instanceof Boolean flag) {
            return Cell.of(texts.of(flag ? "yes" : "no"));
        } else if (value instanceof String text) {
            return Cell.of(texts.of(wordsFor(field, text)));
        }
        String text = texts.of("verbatim", value);
        return value instanceof Enum<?> ? Cell.of(text) : Cell.of(text, value);
    }

    static Message wordsFor(Field field, String text) {
        return List.of(field.input().usual()).contains(text) ? Message.of("choice." + text) : Message.verbatim(text);
    }

    static Table.Column columnOf(Field field) {
        return new Table.Column(field.name(), field.label(), field.numeric());
    }
}
