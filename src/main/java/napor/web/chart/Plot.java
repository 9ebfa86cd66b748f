package napor.web.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Svg.Spot;

/** The rectangle of the sheet that holds the data. */
record Plot(double left, double top, double right, double bottom) {
    private static final double EDGE = 0.01;

    double x(Scale scale, double value) {
        return left + (right - left) * share(scale, value);
    }

    double y(Scale scale, double value) {
        return bottom - (bottom - top) * share(scale, value);
    }

    Spot spot(Scale across, Scale upright, Point point) {
        return new Spot(x(across, point.x()), y(upright, Objects.requireNonNull(point.y())));
    }

    boolean holds(Spot spot) {
        return spot.x() >= left - EDGE
                && spot.x() <= right + EDGE
                && spot.y() >= top - EDGE
                && spot.y() <= bottom + EDGE;
    }

    Spot nearestTo(Spot spot) {
        return new Spot(Math.max(left, Math.min(right, spot.x())), Math.max(top, Math.min(bottom, spot.y())));
    }

    /** The unbroken pieces of a line that lie inside. */
    List<List<Spot>> pieces(Scale across, Scale upright, List<Point> points) {
        List<List<Spot>> pieces = new ArrayList<>();
        Spot last = null;
        for (int i = 1; i < points.size(); i++) {
            List<Spot> inside = points.get(i - 1).y() == null || points.get(i).y() == null
                    ? List.of()
                    : clip(spot(across, upright, points.get(i - 1)), spot(across, upright, points.get(i)));
            if (!inside.isEmpty()) {
                Spot start = inside.get(0);
                if (last == null || Math.hypot(last.x() - start.x(), last.y() - start.y()) > EDGE) {
                    pieces.add(new ArrayList<>(List.of(start)));
                }
                pieces.get(pieces.size() - 1).add(inside.get(1));
            }
            last = inside.isEmpty() ? null : inside.get(1);
        }
        return pieces;
    }

    /** The part of a segment that lies inside (Liang and Barsky, 1984). */
    private List<Spot> clip(Spot from, Spot to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double[] speeds = {-dx, dx, -dy, dy};
        double[] room = {from.x() - left, right - from.x(), from.y() - top, bottom - from.y()};
        double enters = 0;
        double leaves = 1;
        for (int side = 0; side < speeds.length; side++) {
            if (speeds[side] < 0) {
                enters = Math.max(enters, (room[side] + EDGE) / speeds[side]);
            } else if (speeds[side] > 0) {
                leaves = Math.min(leaves, (room[side] + EDGE) / speeds[side]);
            } else if (room[side] < -EDGE) {
                return List.of();
            }
        }
        return enters > leaves
                ? List.of()
                : List.of(
                        new Spot(from.x() + enters * dx, from.y() + enters * dy),
                        new Spot(from.x() + leaves * dx, from.y() + leaves * dy));
    }

    private static double share(Scale scale, double value) {
        double share = (value - scale.min()) / (scale.max() - scale.min());
        return scale.downwards() ? 1 - share : share;
    }
}
