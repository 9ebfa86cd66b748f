package napor.calc.well;

import napor.calc.working.Working;

/** What a pump's wetted parts are made of, least resistant first. */
public enum SteelGrade {
    /** Cast iron or carbon steel, for which the handbook gives no limit: it is held to the lowest stainless one. */
    CAST_IRON(1000, 10),
    AISI_304(1000, 10),
    AISI_316(5000, 10),
    /** The handbook names it for sea water, over 20,000 mg/L, at 40 °C. */
    AISI_904L(25_000, 40);

    private static final double DOUBLING_C = 10;

    private final double chlorideMgL;
    private final double upToC;

    SteelGrade(double chlorideMgL, double upToC) {
        this.chlorideMgL = chlorideMgL;
        this.upToC = upToC;
    }

    /**
     * The handbook's text gives one point of each chart (Grundfos, ch. 15), and says that corrosion doubles with every
     * 10 °C (ch. 2). So in warmer water the limit is halved for every 10 °C.
     */
    double chlorideLimitMgL(double temperatureC) {
        return chlorideMgL / Math.pow(2, Math.max(0, temperatureC - upToC) / DOUBLING_C);
    }

    double limit(double temperatureC, Working working) {
        return working.step(
                "chlorideLimitMgL",
                chlorideLimitMgL(temperatureC),
                "Cl_max = {Cl₀}/2^(max(0; {t} − {t₀})/10)",
                chlorideMgL,
                temperatureC,
                upToC);
    }
}
