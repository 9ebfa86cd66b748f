package napor.records.pages;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.calc.fields.ValueRange;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordSearches;
import napor.records.Stored;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** Carries fields between records and forms. A prefix tells apart the fields of several records in one form. */
@Singleton
public class FieldControls {
    private final Kinds kinds;
    private final RecordSearches searches;
    private final EntityManager entities;
    private final Visitor visitor;

    FieldControls(Kinds kinds, RecordSearches searches, EntityManager entities, Visitor visitor) {
        this.kinds = kinds;
        this.searches = searches;
        this.entities = entities;
        this.visitor = visitor;
    }

    /** Splits fields where a section starts. */
    static List<List<Field>> sections(List<Field> fields) {
        List<List<Field>> sections = new ArrayList<>();
        for (Field field : fields) {
            if (sections.isEmpty() || !field.input().section().isEmpty()) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(field);
        }
        return sections;
    }

    static @Nullable Message headingOf(List<Field> section) {
        String name = section.get(0).input().section();
        return name.isEmpty() ? null : Message.of("section." + name);
    }

    public List<Fieldset> fieldsets(List<Field> fields, Form form) {
        return sections(fields).stream()
                .map(section -> new Fieldset(
                        headingOf(section),
                        section.stream().map(field -> of(field, form, "")).toList()))
                .toList();
    }

    public Control of(Field field, Form form, String prefix) {
        Control control = form.control(prefix + field.name(), field.label(), typeOf(field))
                .required(field.required())
                .hinted(prefix.isEmpty() ? field.hint() : null);
        if (field.type() == ValueKind.CHOICE) {
            return control.among(Control.Option.of(field.constants()));
        } else if (field.type() == ValueKind.REFERENCE) {
            return control.among(optionsOf(field.javaType()));
        } else if (field.input().usual().length > 0) {
            return control.among(Stream.concat(Stream.of(field.input().usual()), Stream.of(control.value()))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .map(text -> new Control.Option(text, FieldCells.wordsFor(field, text)))
                    .toList());
        }
        return control;
    }

    public List<Control.Option> optionsOf(Class<?> type) {
        return searches.of(kinds.ofType(type)).all().stream()
                .map(this::optionOf)
                .toList();
    }

    Control.Option optionOf(Stored record) {
        return new Control.Option(record.id.toString(), Message.verbatim(kinds.labelOf(record)));
    }

    /** Types a record's values into the form. */
    public void show(List<Field> fields, Object owner, Form form, String prefix) {
        fields.forEach(field -> form.put(prefix + field.name(), typedAs(field.get(owner))));
    }

    /** Sets a record's values from the form. What is missing, unreadable or out of range is noted in the form. */
    public void read(List<Field> fields, Object owner, Form form, String prefix) {
        for (Field field : fields) {
            String name = prefix + field.name();
            try {
                Object value = valueOf(field, name, form.typed(name));
                Message objection =
                        value == null && field.required() ? Message.of("form.required") : field.objectionTo(value);
                if (objection == null) {
                    field.set(owner, value);
                } else {
                    form.refuse(name, objection);
                }
            } catch (Refusal unreadable) {
                form.refuse(unreadable);
            }
        }
    }

    private @Nullable Object valueOf(Field field, String name, String typed) {
        return switch (field.type()) {
            case TEXT, NAME, TIME, GROUP -> Typed.text(typed);
            case NUMBER -> Typed.number(name, typed);
            case DATE -> Typed.date(name, typed);
            case MONTH -> Typed.month(name, typed);
            case FLAG -> Boolean.valueOf(typed);
            case CHOICE -> Typed.choice(name, typed, field.constants());
            case WHOLE -> {
                ValueRange range = field.spec().range();
                Long whole = Typed.whole(name, typed, (long) range.min(), (long) range.max());
                yield whole == null ? null : Integer.valueOf(whole.intValue());
            }
            case REFERENCE -> referred(field, name, typed);
        };
    }

    private @Nullable Object referred(Field field, String name, String typed) {
        Long id = Typed.whole(name, typed, 1, Long.MAX_VALUE);
        Object record = id == null ? null : entities.find(field.javaType(), id);
        if (id != null && record == null) {
            throw Refusal.badInput(name, Message.of("record.gone"));
        }
        return record;
    }

    private String typedAs(@Nullable Object value) {
        if (value == null || value.equals(false)) {
            return "";
        } else if (value instanceof Stored other) {
            return other.id.toString();
        } else if (value instanceof Enum<?> constant) {
            return Typed.code(constant);
        }
        return value instanceof Number number ? visitor.texts().exact(number.doubleValue()) : value.toString();
    }

    private static Control.Type typeOf(Field field) {
        return switch (field.type()) {
            case TEXT, NAME, TIME, GROUP -> field.input().longText() ? Control.Type.LONG_TEXT : Control.Type.TEXT;
            // Rows are typed at the wellhead, where the numeric keyboard matters more than a rare minus.
            case NUMBER, WHOLE ->
                field.spec().range().min() < 0 && !field.input().listed()
                        ? Control.Type.SIGNED_NUMBER
                        : Control.Type.NUMBER;
            case DATE -> Control.Type.DATE;
            case MONTH -> Control.Type.MONTH;
            case FLAG -> Control.Type.FLAG;
            case CHOICE, REFERENCE -> Control.Type.CHOICE;
        };
    }
}
