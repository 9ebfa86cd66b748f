package napor.web.chart;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.RawString;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import napor.web.Texts;

/** A chart in one language, as its two tags need it. */
public final class ChartView {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_ROWS_BY_CLASS = 12;

    private final Chart chart;
    private final Texts texts;
    private final Drawing figure;

    public record LegendEntry(RawString sample, String label) {}

    public ChartView(Chart chart, Texts texts) {
        this.chart = chart;
        this.texts = texts;
        this.figure = Composer.compose(chart, texts);
    }

    public String title() {
        return figure.title();
    }

    public boolean isBlank() {
        return figure.traces().stream()
                .allMatch(trace -> trace.key() < 0 || trace.points().stream().allMatch(point -> point.y() == null));
    }

    public boolean zooms() {
        return chart.zoomLink() != null;
    }

    /** The CSS class that gives the canvas its height. */
    public String size() {
        int rows = chart.x().categories().size();
        if (rows > 0) {
            return rows <= 3 ? "low" : rows <= 7 ? "usual" : rows <= MOST_ROWS_BY_CLASS ? "tall" : "long";
        }
        return chart.height().name().toLowerCase(Locale.ROOT);
    }

    public String json() {
        try {
            return JSON.writeValueAsString(figure);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<LegendEntry> legend() {
        return figure.legend().stream()
                .map(key -> new LegendEntry(new RawString(LegendSvg.sample(key)), key.label()))
                .toList();
    }

    public ChartTable table() {
        return ChartTable.of(chart, figure, texts);
    }

    public RawString svg() {
        return new RawString(FigureSvg.draw(figure, chart.height()));
    }
}
