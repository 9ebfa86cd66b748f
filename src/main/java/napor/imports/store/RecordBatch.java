package napor.imports.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.history.Change;
import napor.imports.Conflict;
import napor.imports.Draft;
import napor.imports.ImportRun;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.tabular.rows.Findings;
import napor.tabular.rows.Row;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Records of one kind on their way from a file to the store: compared with the stored ones, checked, and written. */
final class RecordBatch<E extends Stored> {
    private static final int CHANGES_HELD = 800;

    private final RecordImports tools;
    private final RecordKind<E> kind;
    private final ImportRun run;
    private final List<Draft<E>> sound = new ArrayList<>();
    private final List<Draft<E>> changed = new ArrayList<>();

    RecordBatch(RecordImports tools, RecordKind<E> kind, ImportRun run) {
        this.tools = tools;
        this.kind = kind;
        this.run = run;
    }

    List<Draft<E>> sound() {
        return sound;
    }

    List<Draft<E>> changed() {
        return changed;
    }

    /** What the file says of a record. Another value than the stored one is a conflict. */
    void offer(@Nullable E stored, Drafts.Said said) {
        StoredComparison<E> comparison = StoredComparison.of(kind, stored, said.values(), said.points());
        Draft<E> draft = new Draft<>(comparison.wanted(), stored, said.rows(), said.pointRows(), run);
        if (isComplete(draft, said) && add(draft, comparison.changes())) {
            reportClashes(draft, comparison);
        }
    }

    void offer(@Nullable E stored, Map<String, Object> values, Row row) {
        offer(stored, new Drafts.Said(values, List.of(row), List.of(), List.of()));
    }

    /** A record as it is to be, whose conflicts the caller has reported. */
    void plan(E wanted, @Nullable E stored, Row row) {
        if (stored == null || !tools.snapshots.of(stored).equals(tools.snapshots.of(wanted))) {
            add(new Draft<>(wanted, stored, List.of(row), List.of(), run), true);
        }
    }

    /** The checks of all of them together. */
    RecordBatch<E> review() {
        kind.review(sound);
        for (Draft<E> draft : IntakeLimit.applies() ? changed : List.<Draft<E>>of()) {
            Message objection = kind.objectionToLimited(draft.record(), draft.stored());
            if (objection != null) {
                run.error(draft.problem(kind.keyFields().get(0).name(), objection));
            }
        }
        return this;
    }

    /** Stored records first, to make room for the new ones. Gives the rows that they came from. */
    Set<Row> write() {
        changed.sort(Comparator.comparing(draft -> draft.stored() == null));
        Set<Row> rows = new HashSet<>();
        int written = 0;
        for (Draft<E> draft : changed) {
            write(draft);
            rows.addAll(draft.rows());
            if (++written % CHANGES_HELD == 0) {
                tools.letGoOf(Change.class);
            }
        }
        return rows;
    }

    private boolean add(Draft<E> draft, boolean changes) {
        List<Problem> problems = kind.problemsOf(draft.record());
        problems.forEach(draft::refuse);
        if (problems.isEmpty()) {
            sound.add(draft);
            if (changes) {
                changed.add(draft);
            }
        }
        return problems.isEmpty();
    }

    private boolean isComplete(Draft<E> draft, Drafts.Said said) {
        for (Field field : kind.fields()) {
            if (field.required() && said.values().get(field.name()) == null && draft.stored() == null) {
                // A column that the file lacks has been asked for once.
                if (draft.rows().get(0).gives(field.name())
                        || !run.schema().required().contains(List.of(field.name()))) {
                    run.error(draft.problem(field.name(), Message.of("import.cell.missing")));
                }
                return false;
            }
        }
        return true;
    }

    private void reportClashes(Draft<E> draft, StoredComparison<E> comparison) {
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

    private void write(Draft<E> draft) {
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
