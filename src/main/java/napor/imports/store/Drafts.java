package napor.imports.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.ImportRun;
import napor.measurements.PumpReading;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.tabular.table.Corrections;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a part of a file into records, by their keys. */
final class Drafts<E extends Stored> {
    /** What the file says of one record. */
    record Said(Map<String, Object> values, List<Row> rows, List<Row> pointRows, List<Object> points) {}

    private final RecordKind<E> kind;
    private final ImportRun run;
    private final List<Field> keyFields;
    private final Map<List<Object>, Said> byKey = new LinkedHashMap<>();

    Drafts(RecordKind<E> kind, ImportRun run) {
        this.kind = kind;
        this.run = run;
        this.keyFields = kind.keyFields();
    }

    Map<List<Object>, Said> byKey() {
        return byKey;
    }

    List<Object> keyOf(E record) {
        List<Object> key = keyFields.stream()
                .map(field -> keyPart(field, Objects.requireNonNull(field.get(record))))
                .toList();
        return record instanceof PumpReading reading ? ChangeSides.key(key, reading.isOfNewPump()) : key;
    }

    /** {@code read} is the row by field, with a whole key. It gains what earlier rows said of the record. */
    void add(Row row, Map<String, Object> read) {
        List<Object> key = keyFields.stream()
                .map(field -> keyPart(field, Objects.requireNonNull(read.get(field.name()))))
                .toList();
        if (ChangeSides.applyTo(kind)) {
            key = ChangeSides.keyOfRow(key, read, byKey);
        }
        Said said = byKey.computeIfAbsent(
                key, absent -> new Said(new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        for (Field field : kind.fields()) {
            merge(field, read.get(field.name()), row, said);
        }
        said.values.forEach(read::putIfAbsent);
        said.rows.add(row);
        if (kind.rowFields().stream().anyMatch(field -> read.containsKey(field.name()))) {
            addPoint(read, row, said);
        }
    }

    private void merge(Field field, @Nullable Object value, Row row, Said said) {
        Object earlier = value == null ? null : said.values.putIfAbsent(field.name(), value);
        if (value == null || earlier == null || field.input().key() || StoredComparison.same(earlier, value)) {
            return;
        } else if (field.input().longText()) {
            said.values.put(
                    field.name(), earlier.toString().contains(value.toString()) ? earlier : earlier + "; " + value);
            return;
        }
        Row first = said.rows.stream()
                .filter(each -> each.value(field.name()) != null)
                .findFirst()
                .orElse(row);
        int line = Objects.requireNonNullElse(
                first.problem(field.name(), field.label()).row(), first.line());
        run.error(row.problem(
                field.name(),
                Message.of("import.twice", line, StoredComparison.shown(earlier), StoredComparison.shown(value))));
    }

    private void addPoint(Map<String, Object> read, Row row, Said said) {
        if (!said.pointRows.isEmpty() && !said.pointRows.get(0).place().equals(row.place())) {
            Row first = said.pointRows.get(0);
            if (first.place().sheet().equals(row.place().sheet())) {
                Message twoRuns = Message.of(
                        "import.ask.twoRuns",
                        first.line(),
                        first.place().table(),
                        row.place().table());
                run.findings().ask(Corrections.TABLE, row.problem(null, twoRuns));
            } else {
                run.findings().ask(Corrections.SHEET, row.problem(null, Message.of("import.ask.twoTables")));
            }
            return;
        }
        Object point = kind.newRow();
        for (Field field : kind.rowFields()) {
            if (read.containsKey(field.name())) {
                field.set(point, read.get(field.name()));
            } else if (field.required()) {
                run.error(row.problem(field.name(), Message.of("import.cell.missing")));
            }
        }
        said.points.add(point);
        said.pointRows.add(row);
    }

    /** With names as the portal spells them. */
    static Map<String, @Nullable Object> shown(Row row, Map<String, Object> read) {
        Map<String, @Nullable Object> shown = row.asMap();
        read.forEach((name, value) -> shown.put(name, value instanceof Enum<?> ? value : RecordColumns.plain(value)));
        if (read.get("well") instanceof Well well) {
            shown.put(RecordColumns.INTAKE, well.intake.name);
        }
        return shown;
    }

    static Object keyPart(Field field, Object value) {
        if (value instanceof Intake intake) {
            return intake.matchKey;
        } else if (value instanceof Stored other) {
            return other.id;
        } else if (value instanceof String name) {
            return field.name().equals("well") ? Names.wellKey(name) : Names.key(name);
        }
        return value;
    }
}
