package napor.calc.fields;

import java.util.Locale;
import java.util.regex.Pattern;
import napor.calc.Message;

/** The units of fields and figures. Each one's symbol is the text {@code Unit.<NAME>}; money's takes the currency. */
public enum Unit {
    NONE,
    M("M"),
    MM("Mm"),
    M2("M2"),
    MM2("Mm2"),
    L("L"),
    M3("M3"),
    M3_H("M3h"),
    M3_DAY("M3Day"),
    M3_YEAR,
    M3_H_M("M3hM"),
    L_S,
    M_S("Ms"),
    PA("Pa"),
    MPA("Mpa"),
    KGF_CM2,
    BAR,
    S2_M6("S2m6"),
    KW("Kw"),
    KVA("Kva"),
    KWH("Kwh"),
    KWH_M3("KwhM3"),
    KWH_YEAR("KwhPerYear"),
    A("A"),
    V("V"),
    HZ("Hz"),
    RPM("Rpm"),
    MOHM,
    OHM_MM2_M("OhmMm2M"),
    PCT("Pct"),
    SECONDS("S"),
    MINUTES("Minutes"),
    HOURS("Hours"),
    HOURS_YEAR("PerYear"),
    DAYS,
    MONTHS,
    YEARS("Years"),
    DEGREES,
    CELSIUS("C"),
    KG("Kg"),
    KG_M3("KgM3"),
    MG_L("MgL"),
    MONEY("Cost Price Saving"),
    MONEY_KWH("PerKwh");

    private final String endings;

    Unit() {
        this("");
    }

    Unit(String endings) {
        this.endings = endings;
    }

    /** By the longest ending of a name: {@code flowM3h}, {@code specificYieldM3hM}. */
    public static Unit ofName(String name) {
        Unit found = NONE;
        int longest = 0;
        for (Unit unit : values()) {
            for (String ending : unit.endings.split(" ", -1)) {
                if (ending.length() > longest && name.endsWith(ending)) {
                    found = unit;
                    longest = ending.length();
                }
            }
        }
        return found;
    }

    /** The same for a name as files spell it: {@code flow_m3h}, {@code hours}. */
    public static Unit ofColumn(String name) {
        return ofName(Pattern.compile("(?:^|_)([a-z])")
                .matcher(name)
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)));
    }

    /** "Depth, m". */
    public Message label(Message quantity) {
        return this == NONE ? quantity : Message.of("withUnit", quantity, this);
    }
}
