package napor.calc.network;

import java.util.OptionalDouble;
import napor.calc.Require;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Water;

/**
 * How a pipe's friction grows with flow. The three formulas that EPANET has keep its constants, which are in feet and
 * cubic feet a second (Rossman et al. 2020, EPANET 2.2 User Manual, table 3.1), so that its files give its results.
 */
public sealed interface Friction {
    double FOOT_M = 0.3048;
    double CUBIC_FOOT_A_SECOND_M3H = FOOT_M * FOOT_M * FOOT_M * Water.SECONDS_PER_HOUR;

    /** Metres lost per metre, at a flow above zero. */
    double slope(double flowM3h, double boreMm);

    /** The power of the flow to which the loss is proportional; empty if there is no such power. */
    OptionalDouble exponent();

    /** i = A·Q², with Q in m³/s. */
    record Specific(double resistanceS2m6) implements Friction {
        public Specific {
            Require.notNegative("resistance_s2m6", resistanceS2m6);
        }

        @Override
        public double slope(double flowM3h, double boreMm) {
            double flow = Water.cubicMetresPerSecond(flowM3h);
            return resistanceS2m6 * flow * flow;
        }

        @Override
        public OptionalDouble exponent() {
            return OptionalDouble.of(2);
        }
    }

    record Shevelev(PipeMaterial material) implements Friction {
        @Override
        public double slope(double flowM3h, double boreMm) {
            return material.slope(flowM3h, boreMm);
        }

        @Override
        public OptionalDouble exponent() {
            return OptionalDouble.empty();
        }
    }

    /** i = 4.727·(q/C)^1.852 / d^4.871. */
    record HazenWilliams(double coefficient) implements Friction {
        public static final double EXPONENT = 1.852;

        public HazenWilliams {
            Require.positive("roughness", coefficient);
        }

        @Override
        public double slope(double flowM3h, double boreMm) {
            return 4.727
                    * Math.pow(flowM3h / CUBIC_FOOT_A_SECOND_M3H / coefficient, EXPONENT)
                    / Math.pow(feet(boreMm), 4.871);
        }

        @Override
        public OptionalDouble exponent() {
            return OptionalDouble.of(EXPONENT);
        }
    }

    /** i = (n·v/1.49)² / (d/4)^1.333. */
    record Manning(double roughness) implements Friction {
        public Manning {
            Require.positive("roughness", roughness);
        }

        @Override
        public double slope(double flowM3h, double boreMm) {
            double term = roughness * Water.velocityMs(flowM3h, boreMm) / FOOT_M / 1.49;
            return term * term / Math.pow(feet(boreMm) / 4, 1.333);
        }

        @Override
        public OptionalDouble exponent() {
            return OptionalDouble.of(2);
        }
    }

    /** i = f·v²/2gd, with f = 64/Re in laminar flow, by Swamee and Jain in turbulent, and a cubic between them. */
    record DarcyWeisbach(double roughnessMm, double viscosityM2s) implements Friction {
        private static final double LAMINAR_TO = 2000;
        private static final double TURBULENT_FROM = 4000;

        public DarcyWeisbach {
            Require.notNegative("roughness", roughnessMm);
            Require.positive("viscosity", viscosityM2s);
        }

        @Override
        public double slope(double flowM3h, double boreMm) {
            double velocityMs = Water.velocityMs(flowM3h, boreMm);
            double boreM = boreMm / 1000;
            return factor(velocityMs * boreM / viscosityM2s, boreMm) * Water.velocityHeadM(velocityMs) / boreM;
        }

        @Override
        public OptionalDouble exponent() {
            return OptionalDouble.empty();
        }

        private double factor(double reynolds, double boreMm) {
            if (reynolds <= LAMINAR_TO) {
                return 64 / reynolds;
            } else if (reynolds >= TURBULENT_FROM) {
                return swameeJain(reynolds, boreMm);
            }
            // Hermite's cubic meets both laws with their slopes. The gap is as wide as the laminar range.
            double t = reynolds / LAMINAR_TO - 1;
            double start = 64 / LAMINAR_TO;
            double end = swameeJain(TURBULENT_FROM, boreMm);
            double endSlope = (swameeJain(TURBULENT_FROM + 1, boreMm) - end) * LAMINAR_TO;
            return (1 - t) * (1 - t) * (1 + t) * start + t * t * ((3 - 2 * t) * end + (t - 1) * endSlope);
        }

        private double swameeJain(double reynolds, double boreMm) {
            double log = Math.log10(roughnessMm / boreMm / 3.7 + 5.74 / Math.pow(reynolds, 0.9));
            return 0.25 / (log * log);
        }
    }

    private static double feet(double millimetres) {
        return millimetres / 1000 / FOOT_M;
    }
}
