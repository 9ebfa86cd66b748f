package napor.settings;

import io.quarkus.arc.All;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.web.Refusal;

/**
 * Whether the portal's money is the utility's own. A page with money says so by the tag {@code prices}, a document by
 * the tag {@code document}, a sentence by {@link SettingValues#mark}, and JSON by a {@link PriceBasis}.
 */
@Named
@Singleton
public class Prices {
    public static final Setting.Words CURRENCY = new Setting.Words("currency", "BYN");
    public static final Setting.Figure TARIFF = new Setting.Figure("tariff.price", Unit.NONE, 0.3, 0.0001, 1e6);

    /** The currency in which the administrator confirmed them. */
    public static final Setting.Words CONFIRMED = new Setting.Words("prices.confirmed", "");

    private final Settings settings;
    private final List<Setting> costs;

    Prices(Settings settings, @All List<SettingGroup> groups) {
        this.settings = settings;
        this.costs = groups.stream()
                .flatMap(group -> group.settings().stream())
                .filter(Setting.Cost.class::isInstance)
                .toList();
    }

    public boolean confirmed() {
        return areConfirmed(settings.current());
    }

    public void requireConfirmed() {
        if (!confirmed()) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("prices.cannotIssue"));
        }
    }

    /** What a page must say of its money; nothing if all of it is the utility's own. */
    public List<Message> caveats(boolean withCosts) {
        SettingValues values = settings.current();
        List<Message> caveats = new ArrayList<>();
        if (!values.isSet(TARIFF)) {
            caveats.add(Message.of("prices.typicalTariff", values.of(TARIFF), values.of(CURRENCY)));
        } else if (!areConfirmed(values)) {
            caveats.add(Message.of("prices.unconfirmed"));
        }
        List<Message> typical = costs.stream()
                .filter(cost -> withCosts && !values.isSet(cost))
                .map(cost -> Message.of("settings.quoted", cost.label()))
                .toList();
        if (!typical.isEmpty()) {
            caveats.add(
                    typical.size() == costs.size()
                            ? Message.of("prices.allCostsTypical")
                            : Message.of("prices.typicalCosts", typical));
        }
        return caveats;
    }

    static boolean areConfirmed(SettingValues values) {
        return values.isSet(CONFIRMED) && values.isSet(TARIFF);
    }

    /**
     * Whether a change that does not itself confirm leaves them confirmed. A sum typed in another currency no longer
     * counts; to have typed every sum is to confirm them.
     */
    boolean stayConfirmed(SettingValues old, SettingValues now) {
        boolean sameCurrency = old.of(CURRENCY).equals(now.of(CURRENCY));
        Predicate<Setting> typed = sum -> now.isSet(sum)
                && (sameCurrency || !old.isSet(sum) || !old.valueOf(sum).equals(now.valueOf(sum)));
        boolean anyChanged = Stream.concat(Stream.of(TARIFF), costs.stream())
                .anyMatch(sum -> !Objects.equals(
                        old.stored().get(sum.key()), now.stored().get(sum.key())));
        return typed.test(TARIFF)
                && ((sameCurrency && areConfirmed(old))
                        || (anyChanged && costs.stream().allMatch(typed)));
    }
}
