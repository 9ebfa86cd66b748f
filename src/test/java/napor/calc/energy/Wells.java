package napor.calc.energy;

import java.time.Instant;
import java.util.List;
import napor.calc.duty.MakersRange;
import napor.calc.duty.PumpUnit;
import napor.calc.hydraulics.Geometry;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.FlowRange;
import napor.calc.pump.HeadCurve;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.Quadratic;
import napor.calc.pump.WorkingZone;

/** A well whose numbers can be followed by hand: H₀ = 80 − 0.005·Q², P1 = 10 + 0.15·Q, and no pipe losses. */
public final class Wells {
    public static final PumpCurve PUMP =
            new PumpCurve(new HeadCurve(80, 0.005, 0), new Quadratic(10, 0.15, 0), new FlowRange(0, 100), 60);
    public static final Geometry BARE = new Geometry(null, 0, null, 0, 0, List.of());
    public static final PumpUnit UNIT = new PumpUnit(PUMP, 0, 60, 1);
    public static final Site SITE = site(BARE, null);

    private Wells() {}

    public static Site site(Geometry geometry, Double cable) {
        return new Site(
                geometry,
                UNIT,
                0,
                true,
                WorkingZone.USUAL,
                new MakersRange(30.0, 85.0),
                50,
                null,
                null,
                10.0,
                10.0,
                10.0,
                null,
                cable,
                Accuracy.USUAL);
    }

    public static Double mpa(double headM) {
        return headM * 0.00981;
    }

    public static SteadyPoint point(
            double flow, Double pressure, Double outlet, Double level, Double power, Double hertz) {
        return new SteadyPoint(Instant.EPOCH, 1, flow, pressure, outlet, level, power, hertz);
    }

    public static Assessment assess(Site site, SteadyPoint... points) {
        return Assessment.of(SteadyPoints.of(List.of(points), 10.0), site, null);
    }

    public static Excess excess(Assessment assessment) {
        return Excess.of(assessment, new Reference(60, 2, 3));
    }
}
