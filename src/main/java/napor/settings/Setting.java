package napor.settings;

import napor.calc.Message;
import napor.calc.fields.Unit;

/** A value that the administrator can change. Its text is {@code setting.<key>}; its hint, {@code hint.<key>}. */
public sealed interface Setting {
    String key();

    default Message label() {
        return Message.of("setting." + key());
    }

    record Figure(String key, Unit unit, double byDefault, double min, double max) implements Setting {
        @Override
        public Message label() {
            return unit.label(Message.of("setting." + key));
        }
    }

    /** A sum of money. Until it is set it follows the tariff, so that it is of the right size in any currency. */
    record Cost(String key, double atTypicalTariff) implements Setting {
        static final double MOST = 1e12;
    }

    record TimeZone(String key) implements Setting {}

    record Words(String key, String byDefault) implements Setting {}
}
