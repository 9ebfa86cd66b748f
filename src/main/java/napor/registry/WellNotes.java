package napor.registry;

import napor.web.MenuItem;
import org.jspecify.annotations.Nullable;
import napor.records.RecordKind;
import jakarta.inject.Singleton;

@Singleton
public class WellNotes extends RecordKind<WellNote> {
    WellNotes() {
        super("well-notes", WellNote.class);
    }

    @Override
    public @Nullable MenuItem menuItem() {
        return null;
    }
}
