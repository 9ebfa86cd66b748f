package napor.settings;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import napor.history.ChangeLog;

/** The administrator's settings. They are read from the database each time, so that copies of the portal agree. */
@Named
@Singleton
public class Settings {
    public static final Setting.Words ORGANISATION = new Setting.Words("organisation", "");

    private final EntityManager entities;
    private final ChangeLog changes;

    Settings(EntityManager entities, ChangeLog changes) {
        this.entities = entities;
        this.changes = changes;
    }

    @Produces
    static SettingGroup documents() {
        return SettingGroup.of(0, "documents", ORGANISATION);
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

    /** A figure's value is a {@code Double}, and that of words a {@code String}. */
    @Transactional
    public void set(Map<Setting, Object> wanted) {
        SettingValues old = lock();
        Map<String, Object> before = new LinkedHashMap<>();
        Map<String, Object> after = new LinkedHashMap<>();
        wanted.forEach((setting, value) -> {
            if (!value.equals(old.valueOf(setting))) {
                before.put(setting.key(), old.valueOf(setting));
                after.put(setting.key(), value);
                store(setting, value);
            }
        });
        if (!after.isEmpty()) {
            changes.write(new ChangeLog.Subject("settings", null, ""), before, after, null);
        }
    }

    private void store(Setting setting, Object value) {
        if (value.equals(SettingValues.DEFAULTS.valueOf(setting))) {
            StoredSetting.deleteById(setting.key());
        } else {
            StoredSetting stored = new StoredSetting();
            stored.name = setting.key();
            stored.value = value.toString();
            entities.merge(stored);
        }
    }
}
