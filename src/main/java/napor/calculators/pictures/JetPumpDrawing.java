package napor.calculators.pictures;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.jetpump.JetPump;
import napor.web.chart.Pen;
import napor.web.chart.Sketch;
import napor.web.chart.Sketch.Material;

/** A hydro-elevator's nozzle, mixing chamber and diffuser in section, to scale, with its sizes in millimetres. */
public final class JetPumpDrawing {
    private static final double WIDTH = 660;
    private static final double SIDE = 62;
    private static final double WALL = 4;
    private static final double TALLEST_BORE = 110;

    /** The paper's contraction is a cone of 20°; so much longer than its narrowing is such a cone. */
    private static final double CONE_LENGTH = 2.84;

    private JetPumpDrawing() {}

    public static List<Sketch> of(JetPump given, JetPump.Design design) {
        double coneMm = CONE_LENGTH * (given.supplyDiameterMm() - given.nozzleDiameterMm());
        double lengthMm = coneMm + design.gapMm() + design.chamberLengthMm() + design.diffuserLengthMm();
        double scale = Math.min(
                (WIDTH - 2 * SIDE - 40) / lengthMm,
                TALLEST_BORE / Math.max(given.supplyDiameterMm(), given.deliveryDiameterMm()));
        double supply = scale * given.supplyDiameterMm() / 2;
        double nozzle = scale * given.nozzleDiameterMm() / 2;
        double chamber = scale * design.chamberDiameterMm() / 2;
        double delivery = scale * given.deliveryDiameterMm() / 2;
        double cone = (WIDTH - scale * lengthMm) / 2;
        double tip = cone + scale * coneMm;
        double mouth = tip + scale * design.gapMm();
        double throat = mouth + scale * design.chamberLengthMm();
        double end = throat + scale * design.diffuserLengthMm();
        double reach = Math.max(supply, delivery) + WALL;
        double axis = reach + 52;
        double below = axis + reach + 30;

        Sketch sketch = new Sketch(Message.of("jet.drawing"), WIDTH, below + 34);
        tube(sketch, axis, cone - 20, supply, cone, supply, tip, nozzle);
        tube(sketch, axis, mouth, chamber, throat, chamber, end, delivery, end + 20, delivery);
        return List.of(sketch.line(
                        cone - 26,
                        axis,
                        end + 26,
                        axis,
                        Pen.of(Pen.Colour.GREY, Pen.Dash.DASH_DOT).thin())
                .dimensionDown(axis - supply, axis + supply, cone - 20, cone - 32, bore(given.supplyDiameterMm()))
                .dimensionDown(axis - delivery, axis + delivery, end + 20, end + 32, bore(given.deliveryDiameterMm()))
                .dimensionAcross(mouth, throat, axis + chamber + WALL, below, length(design.chamberLengthMm()))
                .dimensionAcross(throat, end, axis + chamber + WALL, below, length(design.diffuserLengthMm()))
                .dimensionAcross(tip, mouth, axis + nozzle + WALL, below + 24, length(design.gapMm()))
                .callout(
                        tip - 2,
                        axis - nozzle - WALL,
                        tip - 16,
                        axis - reach - 14,
                        Message.of("jet.nozzle", given.nozzleDiameterMm()))
                .callout(
                        (mouth + throat) / 2,
                        axis - chamber - WALL,
                        (mouth + throat) / 2 + 12,
                        axis - reach - 36,
                        Message.of("jet.chamber", design.chamberDiameterMm()))
                .callout(
                        (throat + end) / 2,
                        axis - (chamber + delivery) / 2 - WALL,
                        (throat + end) / 2 + 12,
                        axis - reach - 14,
                        Message.of("jet.diffuser"))
                .arrow((tip + mouth) / 2, axis - reach - 28, (tip + mouth) / 2, axis - chamber - WALL - 3)
                .text((tip + mouth) / 2, axis - reach - 33, Message.of("jet.pulp"), Sketch.Align.MIDDLE));
    }

    /** A body of revolution, from pairs of x and inside radius. */
    private static void tube(Sketch sketch, double axis, double... profile) {
        sketch.polygon(Material.WATER, between(profile, radius -> axis - radius, radius -> axis + radius));
        sketch.polygon(Material.METAL, between(profile, radius -> axis - radius, radius -> axis - radius - WALL));
        sketch.polygon(Material.METAL, between(profile, radius -> axis + radius, radius -> axis + radius + WALL));
    }

    /** The outline that runs out along one line and back along another. */
    private static double[] between(double[] profile, DoubleUnaryOperator out, DoubleUnaryOperator back) {
        double[] corners = new double[2 * profile.length];
        for (int i = 0; i < profile.length; i += 2) {
            corners[i] = profile[i];
            corners[i + 1] = out.applyAsDouble(profile[i + 1]);
            corners[corners.length - 2 - i] = profile[i];
            corners[corners.length - 1 - i] = back.applyAsDouble(profile[i + 1]);
        }
        return corners;
    }

    private static Message bore(double mm) {
        return Message.of("sketch.bore", mm);
    }

    private static Message length(double mm) {
        return Message.of("sketch.length", mm);
    }
}
