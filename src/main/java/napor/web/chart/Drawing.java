package napor.web.chart;

import java.util.List;
import napor.web.chart.Pen.Marker;
import org.jspecify.annotations.Nullable;

/**
 * A chart in one language, reduced to lines, areas and words in the units of its scales. All decisions are made by
 * now, so the browser (which gets this as JSON) and the SVG draw the same thing.
 */
record Drawing(
        String title,
        String locale,
        Scale across,
        List<Scale> upright,
        List<Area> areas,
        List<Trace> traces,
        List<Note> notes,
        List<Caption> legend,
        @Nullable String zoomLink) {

    /** @param kind how the browser words a value in a tooltip */
    record Scale(
            String name,
            String unit,
            Axis.Kind kind,
            int decimals,
            double min,
            double max,
            boolean downwards,
            String colour,
            List<Tick> ticks) {}

    record Tick(double value, String label) {}

    /** A width of zero draws no line. */
    record Stroke(String colour, double width, List<Double> dash) {
        static Stroke of(Pen pen) {
            return new Stroke(pen.colour().hex, pen.width(), pen.dash().pattern());
        }

        static Stroke solid(String colour, double width) {
            return new Stroke(colour, width, List.of());
        }
    }

    enum Hatch {
        NONE,
        RISING,
        FALLING,
        CROSSED
    }

    record Fill(String colour, double opacity, Hatch hatch, boolean outlined) {}

    /**
     * @param key the entry of the legend that it belongs to; -1 for none
     * @param label empty if it has no tooltip
     * @param tip replaces the tooltip's coordinates
     */
    record Trace(
            int key,
            String label,
            int scale,
            List<Point> points,
            Stroke stroke,
            @Nullable Marker marker,
            double radius,
            @Nullable String tip) {
        boolean isCloud() {
            return marker != null && radius < 2;
        }
    }

    /** A polygon. Only rectangles are hatched. */
    record Area(int key, int scale, List<Point> corners, Fill fill) {}

    enum Placing {
        LINE_END,
        ABOVE_RIGHT,
        UPRIGHT_BEFORE,
        UPRIGHT_AFTER,
        BAR_END
    }

    record Note(int key, int scale, double x, double y, String text, String colour, Placing placing) {}

    record Caption(
            String label,
            @Nullable Stroke stroke,
            @Nullable Marker marker,
            double radius,
            @Nullable Fill fill) {}
}
