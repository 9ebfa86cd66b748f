package napor.settings;

import napor.calc.Message;
import napor.web.Unit;

/** A value that the administrator can change. Its text is {@code setting.<key>}; its hint, {@code hint.<key>}. */
public sealed interface Setting {
    String key();

    Message label();

    record Figure(String key, Unit unit, double byDefault, double min, double max) implements Setting {
        @Override
        public Message label() {
            return unit.label(Message.of("setting." + key));
        }
    }

    record Words(String key, String byDefault) implements Setting {
        @Override
        public Message label() {
            return Message.of("setting." + key);
        }
    }
}
