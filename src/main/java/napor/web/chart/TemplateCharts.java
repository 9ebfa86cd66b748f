package napor.web.chart;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import napor.web.Visitor;

/** Charts and sketches in the visitor's language, for their tags. */
@TemplateExtension
final class TemplateCharts {
    private TemplateCharts() {}

    static ChartView view(Chart chart) {
        return new ChartView(chart, Visitor.currentTexts());
    }

    static RawString drawn(Sketch sketch) {
        return sketch.svg(Visitor.currentTexts());
    }
}
