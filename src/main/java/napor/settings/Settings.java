package napor.settings;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.history.ChangeLog;
import org.jspecify.annotations.Nullable;

/** The administrator's settings. They are read from the database each time, so that copies of the portal agree. */
@Named
@Singleton
public class Settings {
    public static final Setting.Words ORGANISATION = new Setting.Words("organisation", "");
    public static final Setting.TimeZone ZONE = new Setting.TimeZone("timeZone");

    /** The value that takes a setting back to its default. */
    public static final String UNSET = "";

    private final EntityManager entities;
    private final ChangeLog changes;
    private final Event<PortalZone.Changed> zoneChanged;
    private final Event<SettingsChanged> changed;

    Settings(
            EntityManager entities,
            ChangeLog changes,
            Event<PortalZone.Changed> zoneChanged,
            Event<SettingsChanged> changed) {
        this.zoneChanged = zoneChanged;
        this.changed = changed;
        this.entities = entities;
        this.changes = changes;
    }

    @Produces
    static SettingGroup utility() {
        return SettingGroup.of(0, "utility", ORGANISATION, ZONE);
    }

    /** One query: read once for a page, not once for a well. */
    public SettingValues current() {
        return new SettingValues(StoredSetting.<StoredSetting>listAll().stream()
                .collect(Collectors.toMap(setting -> setting.name, setting -> setting.value)));
    }

    /** The name that heads documents; empty until it is set. */
    public String organisation() {
        return current().of(ORGANISATION);
    }

    /** The values as they are, with other writers held off until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    SettingValues lock() {
        entities.createNativeQuery("lock table setting in exclusive mode").executeUpdate();
        return current();
    }

    /** A figure or a cost is a {@code Double}, and the rest are strings. */
    @Transactional
    public void set(Map<Setting, Object> wanted) {
        SettingValues old = lock();
        SettingValues now = old.with(wanted);
        Map<String, Object> before = new LinkedHashMap<>();
        Map<String, Object> after = new LinkedHashMap<>();
        for (Setting setting : wanted.keySet()) {
            String value = now.stored().get(setting.key());
            if (!Objects.equals(value, old.stored().get(setting.key()))) {
                before.put(setting.key(), old.isSet(setting) ? old.valueOf(setting) : UNSET);
                after.put(setting.key(), now.isSet(setting) ? now.valueOf(setting) : UNSET);
                store(setting, value);
            }
        }
        if (!after.isEmpty()) {
            changes.write(new ChangeLog.Subject("settings", null, ""), before, after, null);
            changed.fire(new SettingsChanged());
        }
        if (!old.of(ZONE).equals(now.of(ZONE))) {
            zoneChanged.fire(new PortalZone.Changed(old.of(ZONE), now.of(ZONE)));
        }
    }

    private void store(Setting setting, @Nullable String value) {
        if (value == null) {
            StoredSetting.deleteById(setting.key());
        } else {
            StoredSetting stored = new StoredSetting();
            stored.name = setting.key();
            stored.value = value;
            entities.merge(stored);
        }
    }
}
