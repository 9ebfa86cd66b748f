package napor.calc.supply;

import java.util.List;
import napor.calc.hydraulics.Pipe;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Pressure;
import napor.calc.hydraulics.Water;
import napor.calc.well.MaterialChoice;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/** A riser's friction, the pressure class that it needs, and its rusting (Grundfos, ch. 12). */
public record RiserCheck(
        @Given(min = 0.01, max = 100_000) double flowM3h,
        @Given(min = 1, max = 3000) double riserLengthM,
        @Given(min = 10, max = 2000) double riserDiameterMm,
        @Given PipeMaterial riserMaterial,
        @Given(max = 30) double pressureMpa,
        @Given(min = 1, max = 10_000) @Nullable Double shutoffHeadM,
        @Given(min = 1, max = 14) @Nullable Double ph,
        @Given boolean flexibleHose)
        implements Formula<RiserCheck.Riser> {

    /** The handbook has risers reckoned with this roughness, for the deposits that they gather. */
    private static final double FOULED_ROUGHNESS_MM = 1;

    private static final double HOSE_STRETCH = 1.04;
    private static final List<Double> CLASSES_MPA = List.of(0.6, 1.0, 1.6, 2.5, 4.0, 6.3, 10.0);

    /** The class is null over the highest usual one. */
    public record Riser(
            double velocityMs,
            double lossM,
            double fouledLossM,
            double greatestPressureMpa,
            @Nullable Double pressureClassMpa,
            double waterMassKg,
            double cableLengthM) {}

    @Override
    public Riser solve(Working working) {
        Pipe pipe = new Pipe(riserLengthM, riserDiameterMm, riserMaterial);
        double bore = riserDiameterMm / 1000;
        working.part("riser");
        double velocity =
                working.step("velocityMs", pipe.velocityMs(flowM3h), "v = 4·{Q}/(3600·π·{d}²)", flowM3h, bore);
        double loss = working.step(
                "lossM",
                pipe.lossM(flowM3h),
                "h = {i}·{l}",
                riserMaterial.slope(flowM3h, riserDiameterMm),
                riserLengthM);
        double friction = working.step(
                "frictionFactor",
                Math.pow(2 * Math.log10(3.7 * riserDiameterMm / FOULED_ROUGHNESS_MM), -2),
                "λ = 1/(2·lg(3.7·{d}/{Δ}))²",
                riserDiameterMm,
                FOULED_ROUGHNESS_MM);
        double fouled = working.step(
                "fouledLossM",
                friction * riserLengthM / bore * Water.velocityHeadM(velocity),
                "h = {λ}·({l}/{d})·{v}²/(2·9.81)",
                friction,
                riserLengthM,
                bore,
                velocity);
        double worst = Math.max(loss, fouled);
        double running = working.step(
                "footPressureMpa",
                pressureMpa + Pressure.ofHeadM(riserLengthM + worst).mpa(),
                "p = {p₀} + 0.00981·({l} + {h})",
                pressureMpa,
                riserLengthM,
                worst);
        double greatest = shutoffHeadM == null
                ? running
                : working.step(
                        "greatestPressureMpa",
                        Math.max(running, Pressure.ofHeadM(shutoffHeadM).mpa()),
                        "p_max = max({p}; 0.00981·{H₀})",
                        running,
                        shutoffHeadM);
        double mass = working.step(
                "waterMassKg",
                Water.DENSITY_KG_M3 * Math.PI * bore * bore / 4 * riserLengthM,
                "m = 1000·π·{d}²/4·{l}",
                bore,
                riserLengthM);
        Double pressureClass = CLASSES_MPA.stream()
                .filter(each -> each >= greatest)
                .findFirst()
                .orElse(null);
        if (pressureClass == null) {
            working.fail("riser.noClass", greatest);
        } else {
            // Shevelev's used pipe is already rougher than the handbook's fouled one.
            working.note(fouled > loss ? "riser.class" : "riser.classFouled", loss, fouled, greatest, pressureClass);
        }
        if (flexibleHose) {
            working.note("riser.hose");
        } else if (riserMaterial != PipeMaterial.PLASTIC && ph != null && ph < MaterialChoice.ACID_BELOW_PH) {
            working.fail("riser.acid", ph);
        } else if (riserMaterial != PipeMaterial.PLASTIC) {
            working.note("riser.rust");
        }
        return new Riser(
                velocity,
                loss,
                fouled,
                greatest,
                pressureClass,
                mass,
                flexibleHose ? HOSE_STRETCH * riserLengthM : riserLengthM);
    }
}
