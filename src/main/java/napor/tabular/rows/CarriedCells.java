package napor.tabular.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.table.Column;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.values.Marks;

/** Fills the cells that people leave empty or mark with a ditto because the line above has the value. */
final class CarriedCells {
    private final Schema schema;
    private final Place place;
    private final Findings findings;
    private final MappedField[] read;
    private final boolean spread;
    private final String[] above;

    CarriedCells(Schema schema, TableRegion table, Place place, Findings findings) {
        this.schema = schema;
        this.place = place;
        this.findings = findings;
        this.read = table.read().toArray(MappedField[]::new);
        this.spread = table.alternates()
                || table.read().stream().anyMatch(field -> !field.spread().isEmpty());
        this.above = new String[table.fields().size()];
    }

    /** A section row has given the column a new value. If that is a key, a new record begins. */
    void forget(String column) {
        for (MappedField field : read) {
            if (field.reads(column)
                    || (schema.column(column).isKey() && !column(field).isKey())) {
                above[field.index()] = null;
            }
        }
    }

    Line fill(Line line) {
        if (!isWrittenOut(line)) {
            return carryInto(line);
        }
        for (MappedField field : read) {
            above[field.index()] = line.cell(field.index());
        }
        return line;
    }

    private boolean isWrittenOut(Line line) {
        for (MappedField field : read) {
            String cell = line.cell(field.index());
            if (cell.isEmpty() || Marks.isDitto(cell)) {
                return false;
            }
        }
        return true;
    }

    private Line carryInto(Line line) {
        boolean keyWritten = false;
        boolean ownerChanged = false;
        boolean intakeChanged = false;
        for (MappedField field : read) {
            String cell = line.cell(field.index());
            if (column(field).isKey() && !cell.isEmpty() && !Marks.isDitto(cell)) {
                boolean changed = !cell.equals(above[field.index()]);
                keyWritten |= !field.reads("intake");
                intakeChanged |= changed && field.reads("intake");
                ownerChanged |= changed && column(field).isText();
            }
        }
        List<String> cells = null;
        for (MappedField field : read) {
            Column column = column(field);
            String cell = line.cell(field.index());
            String last = above[field.index()];
            boolean carries =
                    switch (column.scope()) {
                        case KEY ->
                            (schema.grouped() || spread || keyWritten || field.reads("intake"))
                                    && !(intakeChanged && column.isText())
                                    && !isWholeTime(column);
                        case SHARED -> schema.grouped() && !keyWritten && !field.reads("note");
                        case POINT -> false;
                    };
            if (last != null && ((cell.isEmpty() && carries) || Marks.isDitto(cell))) {
                if (cell.isEmpty() && ownerChanged && schema.grouped() && column.type() == ValueKind.DATE) {
                    findings.warn(
                            place.problem(line.number(), field.heading(), Message.of("import.dateCarried", last)));
                }
                cells = cells == null ? new ArrayList<>(line.cells()) : cells;
                while (cells.size() <= field.index()) {
                    cells.add("");
                }
                cells.set(field.index(), last);
            } else if (!cell.isEmpty() || !column.isKey()) {
                above[field.index()] = cell.isEmpty() ? null : cell;
            }
        }
        return cells == null ? line : new Line(line.number(), cells);
    }

    /** Two samples cannot share a time, though they may share a date. */
    private static boolean isWholeTime(Column column) {
        return column.type() == ValueKind.TIME && !column.name().equals(Schema.DATE);
    }

    private static Column column(MappedField field) {
        return Objects.requireNonNull(field.column());
    }
}
