package napor.registry;

import jakarta.inject.Singleton;
import napor.records.RecordKind;
import napor.web.MenuItem;

@Singleton
public class Pumps extends RecordKind<Pump> {
    Pumps() {
        super("pumps", Pump.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 40);
    }
}
