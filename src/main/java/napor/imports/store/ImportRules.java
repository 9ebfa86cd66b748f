package napor.imports.store;

import java.util.List;
import napor.imports.ImportRun;
import napor.records.Stored;

/** What a kind checks of a whole file, beyond each record's own rules. It may make a few queries, but none for each record. */
@FunctionalInterface
public interface ImportRules<E extends Stored> {
    void check(List<Draft<E>> drafts, ImportRun run);
}
