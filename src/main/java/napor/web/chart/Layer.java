package napor.web.chart;

import java.util.List;
import napor.calc.Message;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Pen.Dash;
import org.jspecify.annotations.Nullable;

/** Anything drawn on a chart. All but a {@link Series} are measured on the chart's first y axis. */
public sealed interface Layer permits Series, Layer.Band, Layer.Zone, Layer.Rule, Layer.Cross {
    Message label();

    /** The shaded room between two lines, such as a forecast's fan. Both lines have the same x values. */
    record Band(Message label, List<Point> low, List<Point> high, Colour colour) implements Layer {
        public Band {
            low = List.copyOf(low);
            high = List.copyOf(high);
            if (low.size() != high.size()) {
                throw new IllegalArgumentException("A band's two lines must have the same points");
            }
        }
    }

    /** A shaded range of x, such as the working zone. Zones with one label share one line of the legend. */
    record Zone(Message label, double from, double to, Colour colour, boolean hatched) implements Layer {
        public static Zone shaded(Message label, double from, double to) {
            return new Zone(label, from, to, Colour.GREEN, false);
        }

        public static Zone hatched(Message label, double from, double to) {
            return new Zone(label, from, to, Colour.GREY, true);
        }

        public Zone in(Colour other) {
            return new Zone(label, from, to, other, hatched);
        }
    }

    /** A straight line across the chart with its label on it, such as a limit. Keep the label short. */
    record Rule(Message label, boolean vertical, double value, Pen pen) implements Layer {
        private static final Pen USUAL = Pen.of(Colour.BLACK, Dash.SHORT).thin();

        public static Rule atX(Message label, double x) {
            return new Rule(label, true, x, USUAL);
        }

        public static Rule atY(Message label, double y) {
            return new Rule(label, false, y, USUAL);
        }

        public Rule with(Pen other) {
            return new Rule(label, vertical, value, other);
        }
    }

    /** A tolerance cross: a point with the range allowed in each direction. */
    record Cross(Message label, double x, double y, double left, double right, double low, double high)
            implements Layer {}

    /** The y axis that this layer is measured on, if not the chart's first. */
    default @Nullable Axis axis() {
        return null;
    }
}
