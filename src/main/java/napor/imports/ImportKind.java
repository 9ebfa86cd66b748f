package napor.imports;

import java.util.List;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.sheet.SheetWriter;

/**
 * A bean that adds a kind to {@code /imports/{kind}} and {@code /exports/{kind}}, pages and API alike. Its name for
 * people is the text {@code kind.<kind>.many}. For a kind of record, {@link napor.imports.store.RecordImports} makes one.
 */
public interface ImportKind {
    Schema schema();

    /** Kinds are listed, and several files imported, in this order: each may rest on those before it. */
    default int order() {
        return 100;
    }

    /** What must be done before the import's transaction begins. */
    default void prepare(ImportRun run) {}

    /** Reads, checks and stores, in one transaction that is rolled back on an error, a conflict, a dry run or a cancel. */
    void run(ImportRun run);

    /** Takes a finished import back, in a transaction; or throws a {@link napor.web.Refusal} that says what rests on it. */
    void undo(long importId);

    /** Writes rows with a value for each of {@link #exportedColumns}, in a transaction. */
    void export(ExportScope scope, List<String> columns, SheetWriter out);

    /** The columns that an export of this scope has, in order. */
    default List<String> exportedColumns(ExportScope scope) {
        return mainColumns();
    }

    /** The columns of the template. */
    default List<String> mainColumns() {
        return schema().columns().stream().map(Column::name).toList();
    }
}
