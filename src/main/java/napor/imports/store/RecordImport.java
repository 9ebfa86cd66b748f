package napor.imports.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.history.Change;
import napor.imports.Conflict;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.imports.cells.FileLimits;
import napor.imports.cells.Unreadable;
import napor.imports.rows.Findings;
import napor.imports.table.Column;
import napor.imports.table.DerivedColumn;
import napor.imports.table.Schema;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.sheet.SheetWriter;

/** Imports one kind of record: gathers rows into records, compares them with the stored ones, checks, and writes. */
public final class RecordImport<E extends Stored> implements ImportKind {
    private static final double READING_SHARE = 0.2;
    private static final int BATCH = 800;

    private final RecordImports tools;
    private final RecordKind<E> kind;
    private final int order;
    private final Schema schema;
    private final List<String> mainColumns;
    private final ImportRules<E> rules;

    RecordImport(
            RecordImports tools,
            RecordKind<E> kind,
            int order,
            Schema schema,
            List<String> mainColumns,
            ImportRules<E> rules) {
        this.tools = tools;
        this.kind = kind;
        this.order = order;
        this.schema = schema;
        this.mainColumns = mainColumns;
        this.rules = rules;
    }

    /** Every row must also have one of these. */
    public RecordImport<E> requiring(String... anyOf) {
        return new RecordImport<>(tools, kind, order, schema.requiring(anyOf), mainColumns, rules);
    }

    public RecordImport<E> deriving(DerivedColumn formula) {
        return new RecordImport<>(tools, kind, order, schema.deriving(formula), mainColumns, rules);
    }

    public RecordImport<E> checkedBy(ImportRules<E> checks) {
        return new RecordImport<>(tools, kind, order, schema, mainColumns, (drafts, run) -> {
            rules.check(drafts, run);
            checks.check(drafts, run);
        });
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
        if (!run.dryRun()) {
            tools.lock();
        }
        boolean whole = kind.reviewsTogether();
        try (FileParts<E> parts =
                new FileParts<>(tools, kind, run, whole ? Integer.MAX_VALUE : FileParts.ROWS_IN_PART)) {
            run.read(
                    row -> {
                        parts.add(row);
                        if (whole && parts.rowCount() > FileLimits.RECORDS_AT_ONCE.rows()) {
                            throw Unreadable.tooManyRows(FileLimits.RECORDS_AT_ONCE);
                        }
                    },
                    READING_SHARE);
            parts.forEach(READING_SHARE, (gathered, stored) -> take(gathered, stored, parts.newIntakes(), run));
        }
    }

    /** An error in a later part rolls back what this one wrote. */
    private void take(Drafts<E> gathered, List<E> storedRecords, List<Intake> newIntakes, ImportRun run) {
        Map<List<Object>, E> stored = new HashMap<>();
        storedRecords.forEach(record -> stored.put(gathered.keyOf(record), record));
        if (ChangeSides.applyTo(kind)) {
            ChangeSides.matchAcross(kind, gathered.byKey(), stored);
        }
        List<Draft<E>> sound = new ArrayList<>();
        List<Draft<E>> changed = new ArrayList<>();
        gathered.byKey().forEach((key, said) -> {
            StoredComparison<E> comparison = StoredComparison.of(kind, stored.get(key), said.values(), said.points());
            Draft<E> draft = new Draft<>(comparison.wanted(), stored.get(key), said.rows(), said.pointRows(), run);
            if (isSound(draft, said, run)) {
                sound.add(draft);
                reportClashes(draft, comparison, run);
                if (comparison.changes()) {
                    changed.add(draft);
                }
            }
        });
        kind.review(sound);
        rules.check(sound, run);
        if (IntakeLimit.applies()) {
            refuseBeyondLimit(changed, run);
        }
        run.count(changed.size(), sound.size() - changed.size());
        takeIntakes(newIntakes, run);
        if (!run.dryRun() && !run.isRefused()) {
            writeAll(changed, run);
        }
    }

    @Override
    public void undo(long importId) {
        tools.lock();
        new RecordUndo(tools, importId).run();
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        Set<String> used = new HashSet<>(mainColumns);
        RecordExport.select(tools.searches.of(kind), kind, scope)
                .inParts(part -> used.addAll(exportOf(part).columns()));
        return schema.columns().stream()
                .map(Column::name)
                .filter(used::contains)
                .toList();
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        RecordExport.select(tools.searches.of(kind), kind, scope)
                .inParts(part -> exportOf(part).write(out, columns));
    }

    public RecordExport exportOf(List<? extends Stored> records) {
        return new RecordExport(
                schema,
                mainColumns,
                records.stream()
                        .flatMap(
                                record -> RecordColumns.rowsOf(kind, kind.type().cast(record)).stream())
                        .toList());
    }

    private void refuseBeyondLimit(List<Draft<E>> changed, ImportRun run) {
        for (Draft<E> draft : changed) {
            Message objection = kind.objectionToLimited(draft.record(), draft.stored());
            if (objection != null) {
                run.error(draft.problem(kind.keyFields().get(0).name(), objection));
            }
        }
    }

    /** Only a file of wells names any, and it is one part. */
    private void takeIntakes(List<Intake> newIntakes, ImportRun run) {
        for (Intake intake : newIntakes) {
            RecordKind<Intake> intakes = tools.kinds.of(intake);
            Message objection = IntakeLimit.applies() ? intakes.objectionToLimited(intake, null) : null;
            if (objection != null) {
                run.error(Problem.in(RecordColumns.INTAKE, objection));
            }
            intakes.problemsOf(intake)
                    .forEach(problem -> run.error(Problem.in(RecordColumns.INTAKE, problem.message())));
        }
        if (!run.dryRun() && !run.isRefused()) {
            newIntakes.forEach(intake -> tools.records.create(intake, run.id()));
        }
    }

    private boolean isSound(Draft<E> draft, Drafts.Said said, ImportRun run) {
        for (Field field : kind.fields()) {
            Object value = said.values().get(field.name());
            if (field.required() && value == null && draft.stored() == null) {
                if (draft.rows().get(0).gives(field.name())) {
                    run.error(draft.problem(field.name(), Message.of("import.cell.missing")));
                }
                return false;
            }
        }
        List<Problem> problems = kind.problemsOf(draft.record());
        problems.forEach(draft::refuse);
        return problems.isEmpty();
    }

    private void reportClashes(Draft<E> draft, StoredComparison<E> comparison, ImportRun run) {
        E stored = draft.stored();
        if (stored != null && !comparison.clashes().isEmpty() && run.conflicts().size() < Findings.MOST) {
            Message message = Message.of(
                    "import.conflict",
                    tools.kinds.labelOf(stored),
                    comparison.clashes().stream()
                            .map(StoredComparison.Clash::difference)
                            .toList());
            run.conflict(new Conflict(
                    draft.problem(comparison.clashes().get(0).column(), message),
                    tools.changeViews.between(
                            kind.slug(), tools.snapshots.of(stored), tools.snapshots.of(draft.record()))));
        }
    }

    /** Stored records first, to make room for the new ones. */
    private void writeAll(List<Draft<E>> changed, ImportRun run) {
        changed.sort(Comparator.comparing(draft -> draft.stored() == null));
        int written = 0;
        for (Draft<E> draft : changed) {
            write(draft, run);
            if (++written % BATCH == 0) {
                tools.letGoOf(Change.class);
            }
        }
    }

    private void write(Draft<E> draft, ImportRun run) {
        run.checkCancelled();
        try {
            if (draft.stored() == null) {
                tools.records.create(draft.record(), run.id());
            } else {
                tools.records.update(draft.stored(), draft.record(), run.id());
            }
        } catch (Refusal refusal) {
            refusal.problems().forEach(draft::refuse);
        }
    }
}
