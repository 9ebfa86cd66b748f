package napor.records.pages;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.web.Visitor;
import napor.web.list.Cell;
import napor.web.list.Table;

/** Tables of records, and of one record's rows. */
@Singleton
public class RecordTables {
    private static final int MOST_DECIMALS = 4;
    /** A reading converted from another unit has more digits than were measured. */
    private static final int CONVERTED_DECIMALS = 2;

    private final Kinds kinds;
    private final FieldCells cells;
    private final Visitor visitor;

    RecordTables(Kinds kinds, FieldCells cells, Visitor visitor) {
        this.kinds = kinds;
        this.cells = cells;
        this.visitor = visitor;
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
        Table table = tableOf(fields, records);
        for (int i = 0; i < records.size(); i++) {
            List<Cell> row = table.rows().get(i);
            row.set(0, row.get(0).linkedTo(kinds.pathOf(records.get(i))));
        }
        if (!kind.rowFields().isEmpty()) {
            append(table, Table.Column.number("", kind.text("rows")), records, record -> {
                int count = kind.rowsOf(record).size();
                return Cell.of(String.valueOf(count), count);
            });
        }
        return table;
    }

    /** With one more column if any of the records is not plain measured data. */
    public <E extends Stored> Table withCaveats(RecordKind<E> kind, List<Field> fields, List<E> records) {
        Table table = of(kind, fields, records);
        if (records.stream().anyMatch(record -> caveatOf(record).value() != null)) {
            append(table, Table.Column.text("", Message.of("record.provenance")), records, this::caveatOf);
        }
        return table;
    }

    /** Its points or steps, without the columns that none of them fills. */
    public <E extends Stored> Table rowsOf(RecordKind<E> kind, E record) {
        List<?> rows = kind.rowsOf(record);
        return tableOf(
                kind.rowFields().stream()
                        .filter(field -> rows.stream().anyMatch(row -> field.get(row) != null))
                        .toList(),
                rows);
    }

    private Cell caveatOf(Stored record) {
        Message caveat = record.caveat();
        String key = caveat == null ? "" : caveat.key() + ".short";
        return visitor.texts().has(key) ? Cell.of(visitor.texts().of(key)).inBadge("neutral") : Cell.EMPTY;
    }

    private Table tableOf(List<Field> fields, List<?> owners) {
        Table table = new Table(new ArrayList<>(), new ArrayList<>());
        owners.forEach(owner -> table.rows().add(new ArrayList<>()));
        for (Field field : fields) {
            int decimals = decimalsOf(field, owners);
            append(
                    table,
                    FieldCells.columnOf(field),
                    owners,
                    owner -> field.get(owner) instanceof Double figure
                            ? Cell.of(visitor.texts().number(figure, decimals), figure)
                            : cells.of(field, field.get(owner)));
        }
        return table;
    }

    /** As many as the column's longest reading has, so that the decimal marks stand under each other. */
    private static int decimalsOf(Field field, List<?> owners) {
        int longest = owners.stream()
                .mapToInt(owner -> field.get(owner) instanceof Double figure
                        ? BigDecimal.valueOf(figure).stripTrailingZeros().scale()
                        : 0)
                .reduce(0, Math::max);
        return longest > MOST_DECIMALS && field.spec().unit() != Unit.MPA
                ? CONVERTED_DECIMALS
                : Math.min(longest, MOST_DECIMALS);
    }

    private static <T> void append(Table table, Table.Column column, List<T> owners, Function<T, Cell> cell) {
        table.columns().add(column);
        for (int i = 0; i < owners.size(); i++) {
            table.rows().get(i).add(cell.apply(owners.get(i)));
        }
    }
}
