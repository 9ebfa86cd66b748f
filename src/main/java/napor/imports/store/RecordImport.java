package napor.imports.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.tabular.cells.FileLimits;
import napor.tabular.cells.Unreadable;
import napor.tabular.rows.Row;
import napor.tabular.table.Column;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.Schema;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** Imports one kind of record: gathers rows into records, compares them with the stored ones, checks, and writes. */
public final class RecordImport<E extends Stored> implements ImportKind, ListExport {
    static final double READING_SHARE = 0.2;

    private final RecordImports tools;
    private final RecordKind<E> kind;
    private final int order;
    private final Schema schema;
    private final List<String> mainColumns;
    private final ImportRules<E> rules;
    private final BiPredicate<Row, ImportRun> wanted;

    RecordImport(
            RecordImports tools,
            RecordKind<E> kind,
            int order,
            Schema schema,
            List<String> mainColumns,
            ImportRules<E> rules,
            BiPredicate<Row, ImportRun> wanted) {
        this.wanted = wanted;
        this.tools = tools;
        this.kind = kind;
        this.order = order;
        this.schema = schema;
        this.mainColumns = mainColumns;
        this.rules = rules;
    }

    /** Every row must also have one of these. */
    public RecordImport<E> requiring(String... anyOf) {
        return new RecordImport<>(tools, kind, order, schema.requiring(anyOf), mainColumns, rules, wanted);
    }

    public RecordImport<E> deriving(DerivedColumn formula) {
        return new RecordImport<>(tools, kind, order, schema.deriving(formula), mainColumns, rules, wanted);
    }

    /** A column that is not stored, and that the checks compare with what is. */
    RecordImport<E> alsoReading(Column column) {
        return new RecordImport<>(tools, kind, order, schema.and(column), mainColumns, rules, wanted);
    }

    /** Other rows are passed over. It is for {@code test} to tell the user. */
    RecordImport<E> keeping(BiPredicate<Row, ImportRun> test) {
        return new RecordImport<>(tools, kind, order, schema, mainColumns, rules, test);
    }

    public RecordImport<E> checkedBy(ImportRules<E> checks) {
        return new RecordImport<>(
                tools,
                kind,
                order,
                schema,
                mainColumns,
                (drafts, run) -> {
                    rules.check(drafts, run);
                    checks.check(drafts, run);
                },
                wanted);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public List<String> mainColumns() {
        return mainColumns;
    }

    @Override
    public void run(ImportRun run) {
        run(run, UnaryOperator.identity(), (said, stored) -> {});
    }

    /** With each row changed as it is read, and what is said of each record completed before it is compared. */
    void run(ImportRun run, UnaryOperator<Row> prepare, BiConsumer<Drafts.Said, @Nullable E> complete) {
        if (!run.dryRun()) {
            tools.lock();
        }
        try (FileParts<E> parts = parts(run)) {
            run.read(
                    row -> {
                        if (wanted.test(row, run)) {
                            parts.add(prepare.apply(row));
                        }
                        if (kind.reviewsTogether() && parts.rowCount() > FileLimits.RECORDS_AT_ONCE.rows()) {
                            throw Unreadable.tooManyRows(FileLimits.RECORDS_AT_ONCE);
                        }
                    },
                    READING_SHARE);
            take(parts, run, complete);
        }
    }

    FileParts<E> parts(ImportRun run) {
        return new FileParts<>(tools, kind, run, kind.reviewsTogether() ? Integer.MAX_VALUE : FileParts.ROWS_IN_PART);
    }

    void take(FileParts<E> parts, ImportRun run, BiConsumer<Drafts.Said, @Nullable E> complete) {
        parts.forEach(READING_SHARE, (gathered, stored) -> take(gathered, stored, parts.newIntakes(), run, complete));
    }

    /** An error in a later part rolls back what this one wrote. */
    private void take(
            Drafts<E> gathered,
            List<E> storedRecords,
            List<Intake> newIntakes,
            ImportRun run,
            BiConsumer<Drafts.Said, @Nullable E> complete) {
        Map<List<Object>, E> stored = new HashMap<>();
        storedRecords.forEach(record -> stored.put(gathered.keyOf(record), record));
        if (ChangeSides.applyTo(kind)) {
            ChangeSides.matchAcross(kind, gathered.byKey(), stored);
        }
        RecordBatch<E> batch = new RecordBatch<>(tools, kind, run);
        gathered.byKey().forEach((key, said) -> {
            complete.accept(said, stored.get(key));
            batch.offer(stored.get(key), said);
        });
        rules.check(batch.review().sound(), run);
        run.count(batch.changed().size(), batch.sound().size() - batch.changed().size());
        // Only a file of wells names any, and it is one part.
        tools.check(newIntakes, run);
        if (!run.dryRun() && !run.isRefused()) {
            newIntakes.forEach(intake -> tools.records.create(intake, run.id()));
            batch.write();
        }
    }

    @Override
    public void undo(long importId) {
        tools.undo(importId);
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        return new KindLines(tools, kind, scope).columns(schema, mainColumns);
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        new KindLines(tools, kind, scope).write(columns, out);
    }

    @Override
    public RecordExport exportOf(List<? extends Stored> records) {
        return new RecordExport(
                schema,
                mainColumns,
                records.stream()
                        .flatMap(
                                record -> RecordColumns.rowsOf(kind, kind.type().cast(record)).stream())
                        .toList());
    }
}
