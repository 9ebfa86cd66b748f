package napor.web.chart;

import java.util.List;
import napor.web.chart.Drawing.Caption;
import napor.web.chart.Svg.Lettering;
import napor.web.chart.Svg.Spot;

/** The legend's samples of each line, marker and fill. */
final class LegendSvg {
    private static final double SAMPLE_WIDTH = 34;
    private static final double ROW_HEIGHT = 14;
    private static final Lettering WORDS = Lettering.of(10.5, 0);

    private LegendSvg() {}

    /** One sample on its own, for the legend of a page. */
    static String sample(Caption key) {
        Svg svg = new Svg();
        sample(svg, key, 0, ROW_HEIGHT / 2);
        return svg.finish(SAMPLE_WIDTH, ROW_HEIGHT, "");
    }

    /** Sets the entries in as many columns as the longest allows, and gives the height that they take. */
    static double draw(Svg svg, List<Caption> keys, double top, double width) {
        double widest = keys.stream()
                        .mapToDouble(key -> WORDS.widthOf(key.label()))
                        .max()
                        .orElse(0)
                + SAMPLE_WIDTH
                + 16;
        int columns = Math.min(Math.max(1, keys.size()), Math.max(2, (int) (width / widest)));
        int rows = (keys.size() + columns - 1) / columns;
        double height = 0;
        for (int column = 0; column * rows < keys.size(); column++) {
            double x = 2 + column * width / columns;
            double y = top;
            for (Caption key : keys.subList(column * rows, Math.min(keys.size(), (column + 1) * rows))) {
                sample(svg, key, x, y + ROW_HEIGHT / 2);
                for (String line : WORDS.wrap(key.label(), width / columns - SAMPLE_WIDTH - 10)) {
                    svg.text(x + SAMPLE_WIDTH + 5, y + ROW_HEIGHT - 3.5, line, WORDS);
                    y += ROW_HEIGHT;
                }
            }
            height = Math.max(height, y - top);
        }
        return height;
    }

    private static void sample(Svg svg, Caption key, double left, double middle) {
        if (key.fill() != null) {
            svg.area(Svg.rectangle(left + 4, middle - 5, left + SAMPLE_WIDTH - 4, middle + 5), key.fill());
        }
        if (key.stroke() != null) {
            svg.line(left, middle, left + SAMPLE_WIDTH, middle, key.stroke());
            if (key.marker() != null) {
                svg.marker(
                        key.marker(),
                        new Spot(left + SAMPLE_WIDTH / 2, middle),
                        key.radius(),
                        key.stroke().colour());
            }
        }
    }
}
