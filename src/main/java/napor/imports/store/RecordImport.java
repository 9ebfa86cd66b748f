package napor.imports.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.imports.Conflict;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.imports.rows.Findings;
import napor.imports.table.Column;
import napor.imports.table.Formula;
import napor.imports.table.Schema;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.Stored;
import napor.registry.Intake;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.sheet.SheetWriter;

/** Imports one kind of record: gathers rows into records, compares them with the stored ones, checks, and writes. */
public final class RecordImport<E extends Stored> implements ImportKind {
    /** Past so many wells or pumps it is simpler to load every record than to name them all in the query. */
    private static final int MOST_OWNERS_NAMED = 5000;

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

    public RecordImport<E> deriving(Formula formula) {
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
        Drafts<E> gathered = new Drafts<>(kind, run);
        run.read(gathered::add);
        Map<List<Object>, E> stored = stored(gathered);
        List<Draft<E>> sound = new ArrayList<>();
        List<Draft<E>> changed = new ArrayList<>();
        gathered.byKey().forEach((key, said) -> {
            Comparison<E> comparison = Comparison.of(kind, stored.get(key), said.values(), said.points());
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
            refuseBeyondLimit(changed, gathered.newIntakes(), run);
        }
        run.count(changed.size(), sound.size() - changed.size());
        for (Intake intake : gathered.newIntakes()) {
            tools.kinds
                    .of(intake)
                    .problemsOf(intake)
                    .forEach(problem -> run.error(Problem.in(RecordColumns.INTAKE, problem.message())));
        }
        if (!run.dryRun() && !run.isRefused()) {
            gathered.newIntakes().forEach(intake -> tools.records.create(intake, run.id()));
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

    private void refuseBeyondLimit(List<Draft<E>> changed, Collection<Intake> newIntakes, ImportRun run) {
        for (Draft<E> draft : changed) {
            Message objection = kind.objectionToLimited(draft.record(), draft.stored());
            if (objection != null) {
                run.error(draft.problem(kind.keyFields().get(0).name(), objection));
            }
        }
        for (Intake intake : newIntakes) {
            Message objection = tools.kinds.of(intake).objectionToLimited(intake, null);
            if (objection != null) {
                run.error(Problem.in(RecordColumns.INTAKE, objection));
            }
        }
    }

    private Map<List<Object>, E> stored(Drafts<E> gathered) {
        Field owner = kind.keyFields().get(0);
        List<Long> owners = gathered.byKey().values().stream()
                .map(said -> said.values().get(owner.name()) instanceof Stored record ? record.id : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        RecordSearch<E> search = tools.searches.of(kind);
        if (owner.type() == Field.Type.REFERENCE && owners.size() <= MOST_OWNERS_NAMED) {
            search.where(owner.property() + ".id", "in", owners);
        }
        Map<List<Object>, E> byKey = new HashMap<>();
        search.all().forEach(record -> byKey.put(gathered.keyOf(record), record));
        if (ChangeSides.applyTo(kind)) {
            ChangeSides.matchAcross(kind, gathered.byKey(), byKey);
        }
        return byKey;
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

    private void reportClashes(Draft<E> draft, Comparison<E> comparison, ImportRun run) {
        E stored = draft.stored();
        if (stored != null && !comparison.clashes().isEmpty() && run.conflicts().size() < Findings.MOST) {
            Message message = Message.of(
                    "import.conflict",
                    tools.kinds.labelOf(stored),
                    comparison.clashes().stream()
                            .map(Comparison.Clash::difference)
                            .toList());
            run.conflict(new Conflict(
                    draft.problem(comparison.clashes().get(0).column(), message),
                    tools.changeViews.between(
                            kind.slug(), tools.snapshots.of(stored), tools.snapshots.of(draft.record()))));
        }
    }

    /** Stored records first, since the new ones are let go of in batches, and all else with them. */
    private void writeAll(List<Draft<E>> changed, ImportRun run) {
        changed.stream().filter(draft -> draft.stored() != null).forEach(draft -> write(draft, run));
        int created = 0;
        for (Draft<E> draft : changed) {
            if (draft.stored() == null) {
                write(draft, run);
                if (++created % BATCH == 0) {
                    tools.entities.flush();
                    tools.entities.clear();
                }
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
