package napor.web.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each bar of a chart stands: side by side or stacked. */
final class Bars {
    private static final double SHARE_OF_SLOT = 0.72;
    private static final double MONTH_S = 30 * 86_400.0;

    /** @param outermost whether nothing stands on this bar */
    record Bar(Series series, double x, double left, double right, double base, double value, boolean outermost) {
        double top() {
            return base + value;
        }
    }

    private Bars() {}

    static List<Bar> of(Chart chart) {
        List<Series> all = chart.all(Series.class).stream()
                .filter(series -> series.shape() == Series.Shape.BARS)
                .toList();
        double group = slot(chart.x(), all) * SHARE_OF_SLOT;
        double width = chart.stacked() ? group : group / all.size();
        Map<Double, Double> above = new HashMap<>();
        Map<Double, Double> below = new HashMap<>();
        List<Bar> bars = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            for (Point point : all.get(index).readings()) {
                if (point.y() == null) {
                    continue;
                }
                double value = point.y();
                double top = chart.stacked() ? (value < 0 ? below : above).merge(point.x(), value, Double::sum) : value;
                double left = point.x() - group / 2 + (chart.stacked() ? 0 : index * width);
                boolean outermost = !chart.stacked() || all.size() == 1;
                bars.add(new Bar(all.get(index), point.x(), left, left + width, top - value, value, outermost));
            }
        }
        return bars;
    }

    private static double slot(Axis axis, List<Series> all) {
        if (axis.kind() == Axis.Kind.CATEGORY) {
            return 1;
        } else if (axis.kind() == Axis.Kind.MONTH) {
            return MONTH_S;
        }
        double[] places = all.stream()
                .flatMap(series -> series.readings().stream())
                .mapToDouble(Point::x)
                .distinct()
                .sorted()
                .toArray();
        double nearest = places.length > 1 ? Double.MAX_VALUE : axis.isCalendar() ? 86_400 : 1;
        for (int i = 1; i < places.length; i++) {
            nearest = Math.min(nearest, places[i] - places[i - 1]);
        }
        return nearest;
    }
}
