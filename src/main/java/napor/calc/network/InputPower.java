package napor.calc.network;

import napor.calc.hydraulics.Water;

/** What a pump draws from the grid, P1, at rated speed. */
public interface InputPower {
    double kw(double flowM3h, double headM);

    /** ρgQH/η, with η in percent against flow, as an EPANET file gives it. */
    record Efficiency(Polyline percent) implements InputPower {
        public static Efficiency constant(double percent) {
            return new Efficiency(new Polyline(new double[] {0}, new double[] {percent}));
        }

        @Override
        public double kw(double flowM3h, double headM) {
            double found = percent.at(Math.max(percent.x(0), Math.min(percent.lastX(), flowM3h)));
            return Water.hydraulicPowerKw(flowM3h, Math.abs(headM)) * 100 / Math.max(1, Math.min(100, found));
        }
    }
}
