package napor.imports.store;

import java.util.List;
import napor.records.Stored;

/** An import kind that can write the records of a list's page as a file that it would read again. */
public interface ListExport {
    RecordExport exportOf(List<? extends Stored> records);
}
