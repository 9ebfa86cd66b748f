package napor.records.pages;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.web.list.Cell;
import napor.web.list.Table;

/** Tables of records, and of one record's rows. */
@Singleton
public class RecordTables {
    private final Kinds kinds;
    private final FieldCells cells;

    RecordTables(Kinds kinds, FieldCells cells) {
        this.kinds = kinds;
        this.cells = cells;
    }

    /** The list's columns. The first is the last of the key, the one that leads to the record. */
    public static List<Field> listed(RecordKind<?> kind) {
        List<Field> fields = new ArrayList<>(kind.keyFields());
        Collections.rotate(fields, 1);
        kind.fields().stream()
                .filter(field -> field.input().listed() && !field.input().key())
                .forEach(fields::add);
        return fields;
    }

    public <E extends Stored> Table of(RecordKind<E> kind, List<Field> fields, List<E> records) {
        List<Table.Column> columns =
                new ArrayList<>(fields.stream().map(FieldCells::columnOf).toList());
        if (!kind.rowFields().isEmpty()) {
            columns.add(Table.Column.number("", kind.text("rows")));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (E record : records) {
            List<Cell> row = new ArrayList<>(cellsOf(fields, record));
            row.set(0, row.get(0).linkedTo(kinds.pathOf(record)));
            if (!kind.rowFields().isEmpty()) {
                int count = kind.rowsOf(record).size();
                row.add(Cell.of(String.valueOf(count), count));
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** Its points or steps, without the columns that none of them fills. */
    public <E extends Stored> Table rowsOf(RecordKind<E> kind, E record) {
        List<?> rows = kind.rowsOf(record);
        List<Field> filled = kind.rowFields().stream()
                .filter(field -> rows.stream().anyMatch(row -> field.get(row) != null))
                .toList();
        return new Table(
                filled.stream().map(FieldCells::columnOf).toList(),
                rows.stream().map(row -> cellsOf(filled, row)).toList());
    }

    private List<Cell> cellsOf(List<Field> fields, Object owner) {
        return fields.stream().map(field -> cells.of(field, field.get(owner))).toList();
    }
}
