package napor.settings;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.Message;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.Zones;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import napor.web.form.ZoneOptions;
import org.jspecify.annotations.Nullable;

/** Carries settings to and from the forms that edit them. A field is blank unless somebody has set its setting. */
@Singleton
class SettingForms {
    private static final String VERSION = "version";
    private static final int LONGEST_WORDS = 300;

    private final List<SettingGroup> groups;
    private final Settings settings;
    private final Prices prices;
    private final PortalZone zone;
    private final ClockQuestion question;
    private final Visitor visitor;

    SettingForms(
            @All List<SettingGroup> groups,
            Settings settings,
            Prices prices,
            PortalZone zone,
            ClockQuestion question,
            Visitor visitor) {
        this.groups = groups.stream()
                .sorted(Comparator.comparingInt(SettingGroup::order))
                .toList();
        this.settings = settings;
        this.prices = prices;
        this.zone = zone;
        this.question = question;
        this.visitor = visitor;
    }

    List<SettingGroup> groups() {
        return groups;
    }

    Form opened() {
        SettingValues values = settings.current();
        Form form = new Form().put(VERSION, versionOf(values));
        for (Setting setting : all()) {
            if (values.isSet(setting)) {
                Object value = values.valueOf(setting);
                form.put(
                        setting.key(),
                        value instanceof Double figure ? visitor.texts().exact(figure) : value.toString());
            }
        }
        return form;
    }

    /** Stores the fields that the form has, or else notes in it what is wrong, and stores nothing. */
    void save(Form form, boolean confirming) {
        question.putIn(form);
        try {
            QuarkusTransaction.requiringNew().run(() -> store(form, confirming));
            zone.read();
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
    }

    private void store(Form form, boolean confirming) {
        SettingValues old = settings.lock();
        Map<Setting, Object> wanted = new LinkedHashMap<>();
        for (Setting setting : all()) {
            Object value = form.has(setting.key()) ? read(form, setting) : null;
            if (value != null) {
                wanted.put(setting, value);
            }
        }
        SettingValues now = old.with(wanted);
        if (!form.refused()) {
            groups.forEach(group -> form.refuse(Refusal.badInput(group.check().apply(now))));
        }
        if (form.has(VERSION) && !form.typed(VERSION).equals(versionOf(old))) {
            form.put(VERSION, versionOf(old)).refuse(Refusal.of(Refusal.CONFLICT, Message.of("settings.overtaken")));
        }
        if (!form.refused()) {
            wanted.put(
                    Prices.CONFIRMED,
                    confirming || prices.stayConfirmed(old, now) ? now.of(Prices.CURRENCY) : Settings.UNSET);
            settings.set(wanted);
        }
    }

    private static @Nullable Object read(Form form, Setting setting) {
        String text = Typed.text(form.typed(setting.key()));
        if (text == null) {
            return Settings.UNSET;
        } else if (setting instanceof Setting.Figure figure) {
            return number(form, figure.key(), figure.min(), figure.max());
        } else if (setting instanceof Setting.Cost cost) {
            return number(form, cost.key(), 0, Setting.Cost.MOST);
        } else if (text.length() > LONGEST_WORDS) {
            form.refuse(setting.key(), Message.of("form.tooLong", LONGEST_WORDS));
            return null;
        } else if (setting instanceof Setting.TimeZone) {
            String id = Zones.parse(text).map(ZoneId::getId).orElse(null);
            if (id == null) {
                form.refuse(setting.key(), Message.of("intake.unknownZone", text));
            }
            return id;
        }
        return text;
    }

    private static @Nullable Double number(Form form, String key, double min, double max) {
        Double value = form.read(key, Typed::number);
        if (value != null && (value < min || value > max)) {
            form.refuse(key, Message.of("range.between", value, min, max));
        }
        return value;
    }

    List<Fieldset> fieldsets(Form form, List<SettingGroup> shown, Set<Setting> required) {
        SettingValues values = settings.current();
        return shown.stream()
                .map(group -> new Fieldset(
                        Message.of("settings." + group.key()),
                        group.settings().stream()
                                .map(setting -> control(form, setting, values, required.contains(setting)))
                                .toList()))
                .toList();
    }

    private Control control(Form form, Setting setting, SettingValues values, boolean required) {
        boolean numeric = setting instanceof Setting.Figure || setting instanceof Setting.Cost;
        Control control = form.control(
                        setting.key(), setting.label(), numeric ? Control.Type.NUMBER : Control.Type.TEXT)
                .required(required);
        if (setting instanceof Setting.TimeZone chosen) {
            control = control.among(
                    ZoneOptions.with(Zones.parse(control.value()).orElse(values.of(chosen)), visitor.language()));
        }
        String hintKey = "hint." + setting.key();
        Message hint = visitor.texts().has(hintKey) ? Message.of(hintKey) : null;
        Message ifBlank = required ? null : ifBlank(setting, values);
        if (hint == null || ifBlank == null) {
            return control.hinted(hint == null ? ifBlank : hint);
        }
        return control.hinted(Message.of("settings.hint", hint, ifBlank));
    }

    private static @Nullable Message ifBlank(Setting setting, SettingValues values) {
        if (setting instanceof Setting.Cost cost) {
            return values.isSet(Prices.TARIFF)
                    ? Message.of("settings.typicalCost", values.typical(cost), values.of(Prices.CURRENCY))
                    : Message.of(
                            "settings.typicalInKwh",
                            Math.rint(values.typical(cost) / values.of(Prices.TARIFF) / 10) * 10);
        }
        Object usual = SettingValues.DEFAULTS.valueOf(setting);
        if (usual instanceof Double) {
            return Message.of("settings.default", usual);
        }
        return usual.equals("") ? null : Message.of("settings.defaultWords", usual);
    }

    private List<Setting> all() {
        return groups.stream().flatMap(group -> group.settings().stream()).toList();
    }

    private static String versionOf(SettingValues values) {
        return Integer.toHexString(values.stored().hashCode());
    }
}
