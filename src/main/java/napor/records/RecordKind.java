package napor.records;

import java.lang.reflect.ParameterizedType;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.form.Form;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/**
 * A kind of record, and the rules that its records obey. A {@code @Singleton} subclass is all that a kind needs to be
 * listed, searched, shown, edited, deleted and logged under {@code /<slug>}.
 *
 * <p>Its texts are {@code kind.<slug>.many}, {@code .new} and {@code .empty}; with rows, also {@code .rows},
 * {@code .row} and {@code .addRow}.
 */
public abstract class RecordKind<E extends Stored> {
    public static final int MOST_ROWS = 200;

    private final String slug;
    private final Class<E> type;
    private final List<Field> fields;
    private final @Nullable Field rows;
    private final List<Field> rowFields;

    protected RecordKind(String slug, Class<E> type) {
        this.slug = slug;
        this.type = type;
        List<Field> inputs = Field.allOf(slug, type);
        this.fields =
                inputs.stream().filter(field -> field.type() != ValueKind.GROUP).toList();
        this.rows = inputs.stream()
                .filter(field -> field.type() == ValueKind.GROUP)
                .findFirst()
                .orElse(null);
        this.rowFields = rows == null ? List.of() : Field.allOf(slug, rowType(rows));
    }

    /** Its line in the menu; null if it is reached only from other records. */
    public abstract @Nullable MenuItem menuItem();

    public String editorRole() {
        return Roles.ENGINEER;
    }

    /** Adds what is wrong within a record whose fields are each in range. Imports call it often: no queries. */
    protected void check(E record, List<Problem> problems) {}

    /**
     * Checks records as they would all stand beside the stored ones: one from a form, or a whole file's. It may make a
     * few queries, but none for each record.
     */
    protected void checkAmongStored(List<? extends Submission<E>> submissions) {}

    /** Whether a second form for the same day adds to the first. */
    public boolean fillsIn() {
        return true;
    }

    /** The only values that a text field can take, given the form's other fields; null if it is free. */
    public @Nullable List<String> choicesFor(Field field, Form form) {
        return null;
    }

    /** What a word of a search must be found in the column {@code matchKey} as; null if its records have no such key. */
    public @Nullable String searchKey(String word) {
        return null;
    }

    /** Its list with any columns that are not its own fields. */
    public Table listed(Table own, List<E> records, Texts texts) {
        return own;
    }

    /** Whether its key's date is that of something that has happened. */
    protected boolean isOfThePast() {
        return true;
    }

    /**
     * Why a user who is limited to some intakes may not make a change to a record that they see; null if they may. The
     * stored one is null for a new record; for a deletion both are the same.
     */
    public @Nullable Message objectionToLimited(E wanted, @Nullable E stored) {
        return null;
    }

    /** For a kind whose key {@link #keyOf} cannot state: the id of the stored record that this one would repeat. */
    protected Optional<Long> repeatedBy(E record) {
        return Optional.empty();
    }

    /** What a form says when its day has a record with other values. */
    public Message sameDayDiffers() {
        return Message.of("record.sameDay");
    }

    /** The properties, as HQL spells them, that no two records share, and the record's values of them. */
    public Map<String, Object> keyOf(E record) {
        Map<String, Object> key = new LinkedHashMap<>();
        for (Field field : keyFields()) {
            Object value = Objects.requireNonNull(field.get(record));
            if (value instanceof Stored other) {
                key.put(field.property() + ".id", other.id);
            } else if (value instanceof String && record instanceof Named named) {
                key.put("matchKey", named.matchKey());
            } else {
                key.put(field.property(), value);
            }
        }
        return key;
    }

    public final String slug() {
        return slug;
    }

    public final Class<E> type() {
        return type;
    }

    public final Message text(String which, Object... arguments) {
        return Message.of("kind." + slug + "." + which, arguments);
    }

    protected final MenuItem inMenu(MenuItem.Section section, int order) {
        return MenuItem.of(section, order, text("many").key(), "/" + slug);
    }

    public final List<Field> fields() {
        return fields;
    }

    public final Field field(String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The flag that marks this field's value in a record as assumed, if that flag is set. */
    public final Optional<Field> markOfAssumed(Field field, E record) {
        return fields.stream()
                .filter(flag ->
                        List.of(flag.input().assumes()).contains(field.name()) && Boolean.TRUE.equals(flag.get(record)))
                .findFirst();
    }

    public final List<Field> keyFields() {
        return fields.stream().filter(field -> field.input().key()).toList();
    }

    public final List<Field> references() {
        return fields.stream()
                .filter(field -> field.type() == ValueKind.REFERENCE)
                .toList();
    }

    /** Empty if its records have no rows. */
    public final List<Field> rowFields() {
        return rowFields;
    }

    /** The list that holds a record's rows. */
    public final @Nullable Field rows() {
        return rows;
    }

    public final List<?> rowsOf(E record) {
        return rows == null ? List.of() : (List<?>) Objects.requireNonNull(rows.get(record));
    }

    // The list is changed in place: only then does Hibernate raise the record's version. The rows are of this kind.
    @SuppressWarnings("unchecked")
    public final void setRows(E record, List<?> newRows) {
        if (rows != null) {
            List<Object> own = (List<Object>) rowsOf(record);
            List<Object> wanted = List.copyOf(newRows);
            own.clear();
            own.addAll(wanted);
        }
    }

    public final E newRecord() {
        return instanceOf(type);
    }

    public final Object newRow() {
        return instanceOf(rowType(Objects.requireNonNull(rows)));
    }

    /** An unsaved record with the same values: change it, and give it to {@link Records#update}. */
    public final E copyOf(E record) {
        E copy = newRecord();
        fields.forEach(field -> field.set(copy, field.get(record)));
        setRows(copy, rowsOf(record).stream().map(this::copyOfRow).toList());
        return copy;
    }

    /** All that is wrong with a record by itself. A problem's row is the number of the point or step, from one. */
    public final List<Problem> problemsOf(E record) {
        List<Problem> problems = new ArrayList<>();
        addObjections(fields, record, null, problems);
        List<?> recordRows = rowsOf(record);
        if (recordRows.size() > MOST_ROWS) {
            return List.of(Problem.of(Message.of("record.tooManyRows", MOST_ROWS)));
        }
        for (int i = 0; i < recordRows.size(); i++) {
            addObjections(rowFields, recordRows.get(i), i + 1, problems);
        }
        if (problems.isEmpty()) {
            record.derive();
            check(record, problems);
        }
        return problems;
    }

    /** The checks that follow {@link #problemsOf}, for records that have passed it. */
    public final void review(List<? extends Submission<E>> submissions) {
        if (isOfThePast()) {
            // In an intake east of the portal it may be tomorrow already.
            LocalDate tomorrow = Today.date().plusDays(1);
            keyFields().forEach(field -> submissions.forEach(each -> objectToFuture(field, each, tomorrow)));
        }
        if (!submissions.isEmpty()) {
            checkAmongStored(submissions);
        }
    }

    private void objectToFuture(Field field, Submission<E> submission, LocalDate latest) {
        Object value = field.get(submission.record());
        if ((value instanceof LocalDate date && date.isAfter(latest))
                || (value instanceof YearMonth month && month.atDay(1).isAfter(latest))) {
            submission.objectTo(
                    record -> Collections.singletonList(field.get(record)),
                    Problem.in(field.name(), Message.of("record.future", value)));
        }
    }

    private static void addObjections(List<Field> fields, Object owner, @Nullable Integer row, List<Problem> problems) {
        for (Field field : fields) {
            Message objection = field.objectionTo(field.get(owner));
            if (objection != null) {
                problems.add(new Problem(row, field.name(), objection));
            }
        }
    }

    private Object copyOfRow(Object row) {
        Object copy = newRow();
        rowFields.forEach(field -> field.set(copy, field.get(row)));
        return copy;
    }

    private static Class<?> rowType(Field rows) {
        return (Class<?>) ((ParameterizedType) rows.genericType()).getActualTypeArguments()[0];
    }

    private static <T> T instanceOf(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }

    /** Whether its checks compare records with each other, so that an import may not take its file a part at a time. */
    public boolean reviewsTogether() {
        return false;
    }
}
