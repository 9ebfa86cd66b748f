package napor.tabular.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.fields.Unit;
import org.jspecify.annotations.Nullable;

/** A unit that a file may use. Its spellings are in {@code imports/units.txt}. */
public enum FileUnit {
    M3_H(Quantity.FLOW, 1),
    L_S(Quantity.FLOW, 3.6),
    L_MIN(Quantity.FLOW, 0.06),
    L_H(Quantity.FLOW, 0.001),
    M3_DAY(Quantity.FLOW, 1 / 24.0),
    THOUSAND_M3_DAY(Quantity.FLOW, 1000 / 24.0),
    M3_MIN(Quantity.FLOW, 60),
    M3_S(Quantity.FLOW, 3600),
    /** US gallons of 3.785411784 L. */
    GPM(Quantity.FLOW, 0.22712470704),
    /** Gallons of 4.54609 L. */
    IMPERIAL_GPM(Quantity.FLOW, 0.2727654),
    MGD(Quantity.FLOW, 3785.411784 / 24),
    MPA(Quantity.PRESSURE, 1),
    KPA(Quantity.PRESSURE, 0.001),
    PA(Quantity.PRESSURE, 1e-6),
    BAR(Quantity.PRESSURE, 0.1),
    MBAR(Quantity.PRESSURE, 1e-4),
    /** Also «атм»: on a waterworks gauge that is the technical atmosphere. */
    KGF_CM2(Quantity.PRESSURE, 0.0980665),
    /** ρg with the g = 9.81 m/s² of every other formula, so that a head comes back as it was written. */
    M_WATER(Quantity.PRESSURE, 0.00981),
    MM_WATER(Quantity.PRESSURE, 0.00000981),
    MM_MERCURY(Quantity.PRESSURE, 133.322e-6),
    PSI(Quantity.PRESSURE, 0.006894757293),
    M(Quantity.LENGTH, 1),
    MM(Quantity.LENGTH, 0.001),
    CM(Quantity.LENGTH, 0.01),
    DM(Quantity.LENGTH, 0.1),
    KM(Quantity.LENGTH, 1000),
    FT(Quantity.LENGTH, 0.3048),
    INCH(Quantity.LENGTH, 0.0254),
    KW(Quantity.POWER, 1),
    W(Quantity.POWER, 0.001),
    MW(Quantity.POWER, 1000),
    HP(Quantity.POWER, 0.745699872),
    METRIC_HP(Quantity.POWER, 0.73549875),
    KWH_DAY(Quantity.POWER, 1 / 24.0),
    AMPERE(Quantity.CURRENT, 1),
    VOLT(Quantity.VOLTAGE, 1),
    KV(Quantity.VOLTAGE, 1000),
    HZ(Quantity.FREQUENCY, 1),
    RPM(Quantity.SPEED, 1),
    PER_SECOND(Quantity.SPEED, 60),
    PERCENT(Quantity.SHARE, 1),
    FRACTION(Quantity.SHARE, 100),
    HOUR(Quantity.DURATION, 1),
    MINUTE(Quantity.DURATION, 1 / 60.0),
    DAY(Quantity.DURATION, 24),
    M3(Quantity.VOLUME, 1),
    THOUSAND_M3(Quantity.VOLUME, 1000),
    LITRE(Quantity.VOLUME, 0.001),
    KWH(Quantity.ENERGY, 1),
    WH(Quantity.ENERGY, 0.001),
    MWH(Quantity.ENERGY, 1000),
    M3_H_M(Quantity.SPECIFIC_YIELD, 1),
    L_S_M(Quantity.SPECIFIC_YIELD, 3.6),
    M3_DAY_M(Quantity.SPECIFIC_YIELD, 1 / 24.0),
    GPM_FT(Quantity.SPECIFIC_YIELD, 0.22712470704 / 0.3048),
    S2_M6(Quantity.RESISTANCE, 1),
    MG_L(Quantity.CONCENTRATION, 1),
    G_L(Quantity.CONCENTRATION, 1000),
    UG_L(Quantity.CONCENTRATION, 0.001),
    CELSIUS(Quantity.TEMPERATURE, 1),
    FAHRENHEIT(Quantity.TEMPERATURE, 1 / 1.8),
    MM2(Quantity.AREA, 1),
    /** Known, and of no column: it keeps "Q, квар" from being taken for a flow. */
    FOREIGN(Quantity.OTHER, 1);

    public enum Quantity {
        FLOW,
        PRESSURE,
        LENGTH,
        POWER,
        CURRENT,
        VOLTAGE,
        FREQUENCY,
        SPEED,
        SHARE,
        DURATION,
        VOLUME,
        ENERGY,
        SPECIFIC_YIELD,
        RESISTANCE,
        CONCENTRATION,
        TEMPERATURE,
        AREA,
        OTHER
    }

    private static final Map<String, FileUnit> BY_SPELLING = spellings();
    private static final double FREEZING_F = 32;
    private static final MathContext DIGITS = new MathContext(10);

    private final Quantity quantity;
    private final double factor;

    FileUnit(Quantity quantity, double factor) {
        this.quantity = quantity;
        this.factor = factor;
    }

    /** By a spelling, such as "кгс/см²", or by the constant's name. */
    public static @Nullable FileUnit spelt(String text) {
        return withKey(Words.key(text));
    }

    public static @Nullable FileUnit withKey(String key) {
        return BY_SPELLING.get(key);
    }

    /** Null if files have no other way to write it. */
    public static @Nullable FileUnit of(Unit unit) {
        return switch (unit) {
            case M -> M;
            case MM -> MM;
            case MM2 -> MM2;
            case L -> LITRE;
            case M3 -> M3;
            case M3_H -> M3_H;
            case M3_DAY -> M3_DAY;
            case M3_H_M -> M3_H_M;
            case MPA -> MPA;
            case S2_M6 -> S2_M6;
            case KW -> KW;
            case KWH -> KWH;
            case A -> AMPERE;
            case V -> VOLT;
            case HZ -> HZ;
            case RPM -> RPM;
            case PCT -> PERCENT;
            case HOURS -> HOUR;
            case CELSIUS -> CELSIUS;
            case MG_L -> MG_L;
            default -> null;
        };
    }

    public Quantity quantity() {
        return quantity;
    }

    /** A pressure may be given as a height of water, and a head in metres of water. */
    public boolean accepts(FileUnit other) {
        return other.quantity == quantity
                || (quantity == Quantity.PRESSURE && (other == M || other == FT))
                || (this == M && other == M_WATER);
    }

    public List<FileUnit> alternatives() {
        return Arrays.stream(values()).filter(unit -> unit.quantity == quantity).toList();
    }

    /** Converts a value that is in an {@linkplain #accepts accepted} unit to this one. */
    public double from(double value, FileUnit given) {
        if (given == this || (this == M && given == M_WATER)) {
            return value;
        }
        double converted = (given == FAHRENHEIT ? value - FREEZING_F : value)
                * given.factor
                * (given.quantity == quantity ? 1 : M_WATER.factor)
                / factor;
        return Double.isFinite(converted) ? new BigDecimal(converted, DIGITS).doubleValue() : converted;
    }

    private static Map<String, FileUnit> spellings() {
        Map<String, FileUnit> units = new HashMap<>();
        WordLists.entries("units.txt").forEach((name, spellings) -> {
            units.put(Words.key(name), valueOf(name));
            spellings.forEach(spelling -> expand(spelling).forEach(one -> units.put(Words.key(one), valueOf(name))));
        });
        return Map.copyOf(units);
    }

    /** "(л|l)/(с|s)" stands for four spellings. */
    private static List<String> expand(String spelling) {
        int open = spelling.indexOf('(');
        if (open < 0) {
            return List.of(spelling);
        }
        int close = spelling.indexOf(')', open);
        return Arrays.stream(spelling.substring(open + 1, close).split("\\|", -1))
                .flatMap(part -> expand(spelling.substring(0, open) + part + spelling.substring(close + 1)).stream())
                .toList();
    }
}
