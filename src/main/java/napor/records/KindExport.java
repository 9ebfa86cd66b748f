package napor.records;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean that exports the lists of some kinds in columns that import again. Other lists export as they are shown. */
public interface KindExport {
    /** The format is the name of a {@link napor.web.sheet.SheetFormat}. Null if this bean does not know the kind. */
    @Nullable
    Response download(RecordKind<?> kind, List<? extends Stored> records, String format);
}
