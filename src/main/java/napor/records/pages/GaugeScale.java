package napor.records.pages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import napor.calc.fields.Unit;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** The scale of the gauge that an engineer reads while typing. Pressures are stored in MPa whatever it is. */
public enum GaugeScale {
    MPA(Unit.MPA, "1"),
    KGF_CM2(Unit.KGF_CM2, "0.0980665"),
    BAR(Unit.BAR, "0.1");

    static final String PARAMETER = "gauge";

    private final Unit unit;
    private final BigDecimal inMpa;

    GaugeScale(Unit unit, String inMpa) {
        this.unit = unit;
        this.inMpa = new BigDecimal(inMpa);
    }

    static GaugeScale of(@Nullable String code) {
        return Objects.requireNonNullElse(Typed.choice(PARAMETER, code, values()), MPA);
    }

    public Unit unit() {
        return unit;
    }

    public String code() {
        return Typed.code(this);
    }

    double toMpa(double reading) {
        return BigDecimal.valueOf(reading).multiply(inMpa).doubleValue();
    }

    double fromMpa(double mpa) {
        return this == MPA
                ? mpa
                : BigDecimal.valueOf(mpa).divide(inMpa, new MathContext(8)).doubleValue();
    }
}
