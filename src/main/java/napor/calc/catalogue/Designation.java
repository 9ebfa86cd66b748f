package napor.calc.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/**
 * A model, as far as its name tells it.
 *
 * @param name in the one spelling that all the usual ones come to
 * @param wellInches the least well that it goes into
 */
public record Designation(
        String name,
        Family family,
        int wellInches,
        double flowM3h,
        double headM,
        PumpCurve curve,
        @Nullable Double outerDiameterMm,
        @Nullable Double motorPowerKw,
        @Nullable Double motorEfficiencyPct) {

    public enum Family {
        ECV,
        SP
    }

    /**
     * Reads «2ЭЦВ10-65-65 нрк», «эцв-6-6.5-85 (Ливны)» and "Grundfos SP 46-10". Other makers' numbers mean other things,
     * so nothing is guessed from them.
     */
    public static Optional<Designation> in(String text) {
        String capitals = text.toUpperCase(Locale.ROOT);
        return EcvRange.in(capitals).or(() -> SpRange.in(capitals));
    }

    /** The models that can be advised with no catalogue of the utility's own. */
    public static List<Designation> starters() {
        return Stream.concat(EcvRange.all(), SpRange.all()).toList();
    }

    /** The usual shape of this family, through a model's own rated point. */
    public PumpCurve through(double ratedFlowM3h, double ratedHeadM) {
        PumpCurve.Typical typical = Objects.requireNonNull(curve.typical());
        if (family == Family.ECV || !curve.tested().contains(ratedFlowM3h)) {
            return PumpCurve.estimate(ratedFlowM3h, ratedHeadM).typically(typical);
        }
        double scale = ratedHeadM / curve.headM(ratedFlowM3h);
        HeadCurve head = curve.head();
        return new PumpCurve(
                new HeadCurve(scale * head.c(), scale * head.a(), scale * head.b()),
                null,
                curve.tested(),
                curve.bestFlowM3h(),
                typical);
    }
}
