package napor.imports.store;

import java.util.List;
import napor.imports.Draft;
import napor.imports.ImportRun;
import napor.records.Stored;

/** What an import adds to the checks of its kind of record, a part of the file at a time. It may make a few queries, but none for each record. */
@FunctionalInterface
public interface ImportRules<E extends Stored> {
    void check(List<Draft<E>> drafts, ImportRun run);
}
