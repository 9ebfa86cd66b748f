package napor.calc.supply;

import java.util.Objects;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Water;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The surge in a main when its pump stops, by Joukowsky, and the protection that the handbook asks for (Grundfos, ch. 14).
 * A submersible pump stops in about 0.1 s, so unless something slows it the whole surge arises.
 */
public record WaterHammer(
        @Given(min = 0.01, max = 100_000) double flowM3h,
        @Given(min = 0.001, max = 30) double pressureMpa,
        @Given(min = 1, max = 200_000) double mainLengthM,
        @Given(min = 10, max = 3000) double mainDiameterMm,
        @Given PipeMaterial mainMaterial,
        @Given(min = 0.1, max = 40, usual = 1) double pressureClassMpa,
        @Given(min = 100, max = 1500) @Nullable Double waveSpeedMs,
        @Given(section = "protection") Stopping stopping,
        @Given(max = 1e6, usual = 0) double surgeTankL)
        implements Formula<WaterHammer.Surge> {

    private static final double SMALL_TANK_UP_TO_M3H = 50;
    private static final double SMALL_TANK_L = 50;
    private static final double LARGE_TANK_L = 100;
    private static final double PRECHARGE_SHARE = 0.7;
    private static final double METAL_WAVE_MS = 1100;
    private static final double PLASTIC_WAVE_MS = 350;

    /** As a gauge pressure: under it the water column parts. */
    private static final double VAPOUR_MPA = -0.1;

    /** With the time over which the flow dies away. */
    public enum Stopping {
        SUDDEN(0.1),
        SOFT_STARTER(3),
        FREQUENCY_CONVERTER(30),
        TIMED_VALVE(60);

        private final double seconds;

        Stopping(double seconds) {
            this.seconds = seconds;
        }
    }

    /** The pressures are those without a tank. */
    public record Surge(
            boolean safe,
            double surgeMpa,
            double greatestPressureMpa,
            double leastPressureMpa,
            double tankL,
            double prechargeMpa,
            double waterMassKg) {}

    /** The handbook's tank for this flow; a soft starter needs only the small one. */
    public static double tankL(double flowM3h, Stopping stopping) {
        return flowM3h <= SMALL_TANK_UP_TO_M3H || stopping == Stopping.SOFT_STARTER ? SMALL_TANK_L : LARGE_TANK_L;
    }

    /** Whether one of the handbook's four means is in place. A soft starter alone is none of them. */
    public static boolean isProtected(double flowM3h, Stopping stopping, double surgeTankL) {
        return stopping == Stopping.FREQUENCY_CONVERTER
                || stopping == Stopping.TIMED_VALVE
                || surgeTankL >= tankL(flowM3h, stopping);
    }

    @Override
    public Surge solve(Working working) {
        double bore = mainDiameterMm / 1000;
        double wave = Objects.requireNonNullElse(
                waveSpeedMs, mainMaterial == PipeMaterial.PLASTIC ? PLASTIC_WAVE_MS : METAL_WAVE_MS);
        working.part("hammer.surge");
        double velocity = working.step(
                "velocityMs", Water.velocityMs(flowM3h, mainDiameterMm), "v = 4·{Q}/(3600·π·{d}²)", flowM3h, bore);
        double mass = working.step(
                "waterMassKg",
                Water.DENSITY_KG_M3 * Math.PI * bore * bore / 4 * mainLengthM,
                "m = 1000·π·{d}²/4·{l}",
                bore,
                mainLengthM);
        double phase = working.step("wavePhaseS", 2 * mainLengthM / wave, "T = 2·{l}/{c}", mainLengthM, wave);
        double surge = working.step(
                "surgeMpa",
                surgeMpa(wave, velocity, phase, stopping),
                "Δp = 0.001·{c}·{v}·min(1; {T}/{t})",
                wave,
                velocity,
                phase,
                stopping.seconds);
        double greatest =
                working.step("greatestPressureMpa", pressureMpa + surge, "p_max = {p} + {Δp}", pressureMpa, surge);
        double least = working.step(
                "leastPressureMpa",
                Math.max(VAPOUR_MPA, pressureMpa - surge),
                "p_min = max(−0.1; {p} − {Δp})",
                pressureMpa,
                surge);

        working.part("hammer.tank");
        double tank = working.step("tankL", tankL(flowM3h, stopping), "V({Q})", flowM3h);
        double precharge = working.step("prechargeMpa", PRECHARGE_SHARE * pressureMpa, "p₀ = 0.7·{p}", pressureMpa);
        boolean harmless = withstands(surge);
        boolean guarded = isProtected(flowM3h, stopping, surgeTankL) && pressureMpa <= pressureClassMpa;
        if (pressureMpa > pressureClassMpa) {
            working.fail("hammer.overClass", pressureMpa, pressureClassMpa);
        } else if (harmless || !guarded) {
            working.judge(harmless, "hammer", least, greatest, pressureClassMpa, tank, precharge);
        } else {
            working.pass("hammer.protected", surge, precharge);
        }
        // No starter or valve slows a pump whose supply has failed.
        double onPowerCut = surgeMpa(wave, velocity, phase, Stopping.SUDDEN);
        if ((harmless || guarded) && surgeTankL < tank && !withstands(onPowerCut)) {
            working.note("hammer.powerCut", onPowerCut, tankL(flowM3h, Stopping.SUDDEN));
        }
        return new Surge(harmless || guarded, surge, greatest, least, tank, precharge, mass);
    }

    private static double surgeMpa(double waveMs, double velocityMs, double phaseS, Stopping stopping) {
        return Water.DENSITY_KG_M3 * waveMs * velocityMs * Math.min(1, phaseS / stopping.seconds) / 1e6;
    }

    private boolean withstands(double surgeMpa) {
        return pressureMpa + surgeMpa <= pressureClassMpa && surgeMpa <= pressureMpa;
    }
}
