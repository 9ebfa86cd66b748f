package napor.calc.well;

import java.util.stream.Stream;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** The steel that a well's water calls for, by its chloride and temperature (Grundfos, ch. 15). */
public record MaterialChoice(
        @Given(max = 300_000) double chlorideMgL,
        @Given(max = 99) double waterTemperatureC,
        @Given(min = 1, max = 14) @Nullable Double ph,
        @Given @Nullable SteelGrade steelGrade,
        @Given(min = 1, max = 100_000) @Nullable Double protectedMassKg)
        implements Formula<MaterialChoice.Material> {

    /** The handbook names a low pH as a cause of rust but gives no figure; this is the usual floor for drinking water. */
    public static final double ACID_BELOW_PH = 6.5;

    private static final double ZINC_SHARE = 0.2;
    private static final double CHARTED_FROM_PH = 7;
    private static final double CHARTED_TO_PH = 8;

    /** The grade is null where none resists unprotected. */
    public record Material(
            @Nullable SteelGrade requiredGrade,
            @Nullable Double chlorideLimitMgL,
            @Nullable Boolean sufficient,
            @Nullable Double zincKg) {}

    @Override
    public Material solve(Working working) {
        working.part("material");
        SteelGrade required = Stream.of(SteelGrade.AISI_304, SteelGrade.AISI_316, SteelGrade.AISI_904L)
                .filter(grade -> chlorideMgL <= grade.chlorideLimitMgL(waterTemperatureC))
                .findFirst()
                .orElse(null);
        Double limit = required == null ? null : required.limit(waterTemperatureC, working);
        Boolean sufficient = null;
        if (required == null) {
            working.fail("material.none", chlorideMgL, waterTemperatureC);
            sufficient = steelGrade == null ? null : false;
        } else if (steelGrade == null) {
            working.note("material.required", chlorideMgL, waterTemperatureC, required);
        } else {
            double own = steelGrade.chlorideLimitMgL(waterTemperatureC);
            sufficient = working.judge(
                    chlorideMgL <= own, "material", chlorideMgL, waterTemperatureC, steelGrade, own, required);
        }
        if (ph != null && ph < ACID_BELOW_PH && steelGrade == SteelGrade.CAST_IRON) {
            working.fail("material.acid", ph);
            sufficient = false;
        } else if (ph != null && (ph < CHARTED_FROM_PH || ph > CHARTED_TO_PH)) {
            working.note("material.ph", ph);
        }
        Double zinc = protectedMassKg == null
                ? null
                : working.step("zincKg", ZINC_SHARE * protectedMassKg, "m_Zn = 0.2·{m}", protectedMassKg);
        return new Material(required, limit, sufficient, zinc);
    }
}
