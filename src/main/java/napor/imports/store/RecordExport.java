package napor.imports.store;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.fields.ValueKind;
import napor.imports.ExportScope;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Intake;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** Records as the rows of a file that imports again unchanged. Beyond the main columns it has only those in use. */
public final class RecordExport {
    private final List<String> columns;
    private final List<Map<String, @Nullable Object>> rows;

    RecordExport(Schema schema, List<String> mainColumns, List<Map<String, @Nullable Object>> rows) {
        this.rows = rows;
        this.columns = schema.columns().stream()
                .map(Column::name)
                .filter(name -> mainColumns.contains(name) || rows.stream().anyMatch(row -> row.get(name) != null))
                .toList();
    }

    public List<String> columns() {
        return columns;
    }

    public void write(SheetWriter out) {

        for (Map<String, @Nullable Object> row : rows) {
            out.row(columns.stream().<@Nullable Object>map(row::get).toList());
        }
    }

    /** Pumps, their models and their bench tests belong to an intake if they have ever stood in one of its wells. */
    static <E extends Stored> RecordSearch<E> select(RecordSearch<E> search, RecordKind<E> kind, ExportScope scope) {
        kind.keyFields().forEach(field -> search.sortedBy(field, false));
        // The old pump's steps come first, or their blank would be read as the mark above them.
        ChangeSides.marksOf(kind).forEach(mark -> search.sortedBy(mark, false));
        for (Field field : kind.keyFields()) {
            limitDays(search, field, ">=", scope.from());
            limitDays(search, field, "<=", scope.to());
        }
        Stored owner = scope.well() != null ? scope.well() : scope.intake();
        if (owner == null) {
            return search;
        }
        String toOwner = owner instanceof Well ? "id" : "intake.id";
        Field first = kind.keyFields().get(0);
        if (kind.type() == Well.class) {
            return search.where(toOwner, "=", owner.id);
        } else if (first.javaType() == Well.class) {
            return search.where(first.property() + "." + toOwner, "=", owner.id);
        } else if (first.javaType() == Intake.class) {
            return search.where(first.property() + ".id", "=", owner instanceof Well well ? well.intake.id : owner.id);
        }
        Set<Long> ids = new HashSet<>();
        for (Installation installation : Installation.<Installation>list(
                "from Installation i join fetch i.pump where i.well." + toOwner + " = ?1", owner.id)) {
            ids.add(kind.type() == PumpModel.class ? installation.pump.model.id : installation.pump.id);
        }
        return search.where(first.javaType() == Pump.class ? first.property() + ".id" : "id", "in", ids);
    }

    private static void limitDays(RecordSearch<?> search, Field field, String operator, @Nullable LocalDate day) {
        if (day != null && field.type() == ValueKind.DATE) {
            search.where(field.property(), operator, day);
        } else if (day != null && field.type() == ValueKind.MONTH) {
            search.where(field.property(), operator, YearMonth.from(day));
        }
    }
}
