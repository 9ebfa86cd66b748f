package napor.registry;

import jakarta.inject.Singleton;
import napor.records.RecordKind;
import napor.web.MenuItem;

@Singleton
public class WellEvents extends RecordKind<WellEvent> {
    WellEvents() {
        super("events", WellEvent.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 60);
    }
}
