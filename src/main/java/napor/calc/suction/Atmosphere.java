package napor.calc.suction;

import napor.calc.hydraulics.Pressure;
import napor.calc.working.Working;

/** The two pressures between which a pump's inlet must stay. */
final class Atmosphere {
    private Atmosphere() {}

    /** The standard atmosphere, up to 11 km. */
    static double pressurePa(double altitudeM, Working working) {
        return working.step(
                "atmosphericPressurePa",
                101_325 * Math.pow(1 - 2.25577e-5 * altitudeM, 5.25588),
                "p_a = 101325·(1 − {h}/44331)^5.256",
                altitudeM);
    }

    /** Buck's equation for water, from 0 to 100 °C. */
    static double vapourPressurePa(double temperatureC, Working working) {
        double t = temperatureC;
        return working.step(
                "vapourPressurePa",
                611.21 * Math.exp((18.678 - t / 234.5) * t / (257.14 + t)),
                "p_v = 611.21·exp((18.678 − {t}/234.5)·{t}/(257.14 + {t}))",
                t,
                t,
                t);
    }

    static double headM(double pressurePa) {
        return new Pressure(pressurePa / 1e6).asHeadM();
    }
}
