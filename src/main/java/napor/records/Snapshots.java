package napor.records;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.access.IntakeLimit;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** A record's values as plain JSON, for the change log, and back. What is unknown is left out. */
@Singleton
public class Snapshots {
    public static final String ROWS = "rows";
    public static final String LABEL = "label";
    private static final String ID = "id";

    private final Kinds kinds;
    private final EntityManager entities;

    Snapshots(Kinds kinds, EntityManager entities) {
        this.kinds = kinds;
        this.entities = entities;
    }

    public <E extends Stored> Map<String, Object> of(E record) {
        RecordKind<E> kind = kinds.of(record);
        Map<String, Object> values = valuesOf(kind.fields(), record);
        if (!kind.rowsOf(record).isEmpty()) {
            values.put(
                    ROWS,
                    kind.rowsOf(record).stream()
                            .map(row -> valuesOf(kind.rowFields(), row))
                            .toList());
        }
        return values;
    }

    /** An unsaved record with a snapshot's values. A reference to what has since been deleted comes back unset. */
    public <E extends Stored> E restore(RecordKind<E> kind, Map<String, Object> snapshot) {
        E record = fill(kind.newRecord(), kind.fields(), snapshot);
        kind.setRows(
                record,
                rowsOf(snapshot).stream()
                        .map(row -> fill(kind.newRow(), kind.rowFields(), row))
                        .toList());
        return record;
    }

    public static List<Map<?, ?>> rowsOf(Map<?, ?> snapshot) {
        return snapshot.get(ROWS) instanceof List<?> rows
                ? rows.stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList()
                : List.of();
    }

    /** A snapshot's value in its field's own type. A reference stays a map of its id and its {@link #LABEL}. */
    public static Object typed(Field field, Object json) {
        return switch (field.type()) {
            case NUMBER -> Double.valueOf(((Number) json).doubleValue());
            case WHOLE -> Integer.valueOf(((Number) json).intValue());
            case DATE -> LocalDate.parse(json.toString());
            case MONTH -> YearMonth.parse(json.toString());
            case CHOICE -> Objects.requireNonNull(Typed.choice(field.name(), json.toString(), field.constants()));
            default -> json;
        };
    }

    /** Whether a snapshot's value names a record that a limited visitor does not see, such as a well's former intake. */
    public boolean isHidden(Field field, Object json) {
        return IntakeLimit.applies()
                && json instanceof Map<?, ?> reference
                && reference.get(ID) instanceof Number id
                && entities.createQuery("select id from " + field.javaType().getName() + " where id = ?1", Long.class)
                        .setParameter(1, id.longValue())
                        .getResultList()
                        .isEmpty();
    }

    private <T> T fill(T owner, List<Field> fields, Map<?, ?> values) {
        for (Field field : fields) {
            Object json = values.get(field.name());
            if (json instanceof Map<?, ?> reference && reference.get(ID) instanceof Number id) {
                field.set(owner, entities.find(field.javaType(), id.longValue()));
            } else if (json != null) {
                field.set(owner, typed(field, json));
            }
        }
        return owner;
    }

    private Map<String, Object> valuesOf(List<Field> fields, Object owner) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : fields) {
            Object json = jsonOf(field.get(owner));
            if (json != null) {
                values.put(field.name(), json);
            }
        }
        return values;
    }

    private @Nullable Object jsonOf(@Nullable Object value) {
        if (value == null || value.equals(false)) {
            return null;
        } else if (value instanceof Stored other) {
            return Map.of(ID, other.id, LABEL, kinds.labelOf(other));
        } else if (value instanceof Enum<?> constant) {
            return Typed.code(constant);
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
