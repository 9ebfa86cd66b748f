package napor.registry;

import jakarta.inject.Singleton;
import napor.records.RecordKind;
import napor.web.MenuItem;
import org.jspecify.annotations.Nullable;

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
