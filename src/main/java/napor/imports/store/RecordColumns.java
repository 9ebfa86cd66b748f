package napor.imports.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** A kind of record as columns: the schema that follows from its fields, and its records as rows. */
final class RecordColumns {
    static final String INTAKE = "intake";

    /** A bench's supply, speed and tank level are often written once for all the points. */
    private static final List<String> OFTEN_SHARED = List.of("voltage_v", "power_factor", "speed_rpm", "frequency_hz");

    private RecordColumns() {}

    /** {@code first} are put first; {@code readings} are the record's own columns that are readings, not properties. */
    static Schema schemaOf(RecordKind<?> kind, List<String> first, List<String> readings) {
        List<Column> columns = new ArrayList<>();
        for (Field field : kind.fields()) {
            if (field.javaType() == Well.class
                    && kind.fields().stream().noneMatch(other -> other.name().equals(INTAKE))) {
                columns.add(Column.name(INTAKE).key().labelled(Message.of("field.intake")));
            }
            Column column = columnOf(field);
            columns.add(
                    field.input().key() ? column.key() : readings.contains(field.name()) ? column : column.shared());
        }
        for (Field field : kind.rowFields()) {
            boolean tankLevel =
                    field.name().equals("dynamic_level_m") && kind.slug().equals("bench-tests");
            columns.add(
                    tankLevel || OFTEN_SHARED.contains(field.name())
                            ? columnOf(field).shared()
                            : columnOf(field));
        }
        if (kind.type() == Well.class) {
            columns.add(Column.text(IntakeZones.COLUMN).labelled(Message.of("field.time_zone")));
        }
        columns.sort(Comparator.comparingInt(
                column -> first.contains(column.name()) ? first.indexOf(column.name()) : first.size()));
        Schema schema = Schema.of(kind.slug(), columns);
        boolean ofWells = kind.type() == Well.class;
        for (Field field : kind.fields()) {
            // A model's rated point may follow from its name or its curve.
            boolean follows = kind.type() == PumpModel.class && !field.input().key();
            schema = field.required() && !follows && !(ofWells && field.name().equals(INTAKE))
                    ? schema.requiring(field.name())
                    : schema;
        }
        return kind.rowFields().isEmpty() ? schema : schema.inGroups();
    }

    /** One row for each point, each with the record's own values; or one row, if it has none. */
    static <E extends Stored> List<Map<String, @Nullable Object>> rowsOf(RecordKind<E> kind, E record) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            if (field.get(record) instanceof Well well) {
                own.putIfAbsent(INTAKE, well.intake.name);
            }
            own.put(field.name(), plain(field.get(record)));
        }
        if (record instanceof Well well) {
            own.put(IntakeZones.COLUMN, well.intake.timeZone);
        }
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Object point : kind.rowsOf(record)) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>(own);
            kind.rowFields().forEach(field -> row.put(field.name(), plain(field.get(point))));
            rows.add(row);
        }
        return rows.isEmpty() ? List.of(own) : rows;
    }

    /** A value as a file spells it. */
    static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Well well) {
            return well.number;
        } else if (value instanceof Pump pump) {
            return pump.number;
        } else if (value instanceof PumpModel model) {
            return model.name;
        } else if (value instanceof Intake intake) {
            return intake.name;
        } else if (value instanceof Enum<?> constant) {
            return Typed.code(constant);
        }
        return Objects.equals(value, false) ? null : value;
    }

    static Column columnOf(Field field) {
        boolean isName = field.input().key() && field.type() == ValueKind.TEXT;
        return Column.of(isName ? field.spec().as(ValueKind.NAME) : field.spec())
                .labelled(field.label());
    }
}
