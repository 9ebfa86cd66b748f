package napor.registry;

import jakarta.inject.Singleton;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import org.jspecify.annotations.Nullable;

@Singleton
public class Pumps extends RecordKind<Pump> {
    Pumps() {
        super("pumps", Pump.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 40);
    }

    /** A number that is new to the user may be that of a pump which they cannot see. */
    @Override
    public @Nullable Message objectionToLimited(Pump wanted, @Nullable Pump stored) {
        return stored == null
                ? objectionByKey("pump.matchKey", wanted.matchKey(), wanted)
                : objectionToChanging(stored);
    }

    /** A pump's card and tests bear on the figures of the well that it is in. */
    public static @Nullable Message objectionToChanging(Pump pump) {
        return objectionByKey("pump.id", pump.id, pump);
    }

    private static @Nullable Message objectionByKey(String path, Object key, Pump pump) {
        return Visible.atWorkElsewhere(path, key) ? Message.of("limit.pumpElsewhere", pump.number) : null;
    }
}
