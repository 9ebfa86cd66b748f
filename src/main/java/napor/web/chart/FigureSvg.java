package napor.web.chart;

import java.util.ArrayList;
import java.util.List;
import napor.web.chart.Drawing.Area;
import napor.web.chart.Drawing.Note;
import napor.web.chart.Drawing.Scale;
import napor.web.chart.Drawing.Stroke;
import napor.web.chart.Drawing.Tick;
import napor.web.chart.Drawing.Trace;
import napor.web.chart.Svg.Lettering;
import napor.web.chart.Svg.Spot;

/** Draws a figure with its legend, as wide as the text of an A4 page. */
final class FigureSvg {
    private static final double WIDTH = 660;
    private static final double NAME_ROOM = 20;
    private static final double WIDEST_CATEGORY = 220;
    private static final Lettering TICKS = Lettering.of(10.5, 0.5);
    private static final Lettering NAMES = Lettering.of(11, 0.5);
    private static final Stroke GRID = Stroke.solid("#cfd5db", 0.5);

    private final Drawing figure;
    private final Plot plot;
    private final Svg svg = new Svg();
    private final List<Spot> tags = new ArrayList<>();

    private FigureSvg(Drawing figure, double plotHeight) {
        this.figure = figure;
        double right = figure.upright().stream()
                .skip(1)
                .mapToDouble(FigureSvg::roomFor)
                .sum();
        this.plot = new Plot(roomFor(figure.upright().get(0)), 8, WIDTH - Math.max(right, 26), 8 + plotHeight);
    }

    static String draw(Drawing figure, Chart.Height height) {
        Scale first = figure.upright().get(0);
        double usual =
                switch (height) {
                    case LOW -> 130;
                    case USUAL -> 230;
                    case TALL -> 360;
                };
        double sideways = Math.min(760, 12 + first.ticks().size() * 26.0);
        return new FigureSvg(figure, first.kind() == Axis.Kind.CATEGORY ? sideways : usual).draw();
    }

    private String draw() {
        across();
        double edge = plot.right();
        upright(figure.upright().get(0), plot.left(), -1);
        for (Scale scale : figure.upright().subList(1, figure.upright().size())) {
            upright(scale, edge, 1);
            edge += roomFor(scale);
        }
        figure.areas().forEach(this::area);
        svg.polygon(
                Svg.rectangle(plot.left(), plot.top(), plot.right(), plot.bottom()),
                "none",
                1,
                Stroke.solid(Svg.INK, 0.7));
        figure.traces().forEach(this::trace);
        figure.notes().forEach(this::note);
        double legendTop = plot.bottom() + 38;
        return svg.finish(
                WIDTH, legendTop + LegendSvg.draw(svg, figure.legend(), legendTop, WIDTH) + 2, figure.title());
    }

    private static double roomFor(Scale scale) {
        double widest = scale.ticks().stream()
                .mapToDouble(tick -> TICKS.widthOf(tick.label()))
                .max()
                .orElse(0);
        return Math.min(widest, WIDEST_CATEGORY) + 9 + (scale.kind() == Axis.Kind.CATEGORY ? 0 : NAME_ROOM);
    }

    private void across() {
        double taken = Double.NEGATIVE_INFINITY;
        for (Tick tick : figure.across().ticks()) {
            double x = plot.x(figure.across(), tick.value());
            double half = TICKS.widthOf(tick.label()) / 2;
            svg.line(x, plot.top(), x, plot.bottom() + 3, GRID);
            if (x - half > taken + 3) {
                svg.text(Math.min(x, WIDTH - half), plot.bottom() + 14, tick.label(), TICKS);
                taken = x + half;
            }
        }
        svg.text(
                (plot.left() + plot.right()) / 2,
                plot.bottom() + 29,
                figure.across().name(),
                NAMES);
    }

    /** @param side −1 for the axis on the left, 1 for those on the right */
    private void upright(Scale scale, double edge, int side) {
        Stroke pen = Stroke.solid(scale.colour(), 0.7);
        Lettering figures = Lettering.of(TICKS.size(), side < 0 ? 1 : 0).in(scale.colour());
        boolean named = scale.kind() == Axis.Kind.CATEGORY;
        svg.line(edge, plot.top(), edge, plot.bottom(), pen);
        for (Tick tick : scale.ticks()) {
            double y = plot.y(scale, tick.value());
            if (side < 0 && !named) {
                svg.line(plot.left(), y, plot.right(), y, GRID);
            }
            svg.line(edge, y, edge + side * 3, y, pen);
            List<String> lines = figures.wrap(tick.label(), WIDEST_CATEGORY);
            for (int i = 0; i < lines.size(); i++) {
                svg.text(edge + side * 5, y + 3.5 + (i - (lines.size() - 1) / 2.0) * 11, lines.get(i), figures);
            }
        }
        if (!named) {
            double x = side < 0 ? 12 : edge + roomFor(scale) - 9;
            svg.text(
                    x,
                    (plot.top() + plot.bottom()) / 2,
                    scale.name(),
                    NAMES.turned().in(scale.colour()));
        }
    }

    private void area(Area area) {
        Scale upright = figure.upright().get(area.scale());
        svg.area(
                area.corners().stream()
                        .map(corner -> plot.nearestTo(plot.spot(figure.across(), upright, corner)))
                        .toList(),
                area.fill());
    }

    private void trace(Trace trace) {
        Scale upright = figure.upright().get(trace.scale());
        if (trace.stroke().width() > 0) {
            plot.pieces(figure.across(), upright, trace.points()).forEach(piece -> svg.polyline(piece, trace.stroke()));
        }
        for (Point point : trace.points()) {
            if (trace.marker() != null && point.y() != null) {
                Spot spot = plot.spot(figure.across(), upright, point);
                if (plot.holds(spot)) {
                    svg.marker(
                            trace.marker(),
                            spot,
                            trace.radius() * 0.9,
                            trace.stroke().colour());
                }
            }
        }
    }

    private void note(Note note) {
        double x = plot.x(figure.across(), note.x());
        double y = plot.y(figure.upright().get(note.scale()), note.y());
        Lettering words = Lettering.of(10, 0).in(note.colour());
        switch (note.placing()) {
            case ABOVE_RIGHT -> svg.label(x + 5, y < plot.top() + 14 ? y + 12 : y - 4, note.text(), words);
            case UPRIGHT_BEFORE -> svg.label(x - 4, y - 5, note.text(), words.turned());
            case UPRIGHT_AFTER -> svg.label(x + 12, y - 5, note.text(), words.turned());
            case BAR_END -> svg.text(x + 4, y + 3.5, note.text(), words);
            case LINE_END -> tag(x, y, note);
        }
    }

    /** After the line's end where there is room, else over it; moved off any tag already there. */
    private void tag(double x, double y, Note note) {
        Lettering words = Lettering.of(11.5, 0).heavy().in(note.colour());
        double width = words.widthOf(note.text());
        boolean fits = x + 4 + width < plot.right();
        double left = fits ? x + 4 : plot.right() - width - 3;
        double wanted = Math.max(plot.top() + 12, Math.min(plot.bottom() - 4, fits ? y + 4 : y - 7));
        double base = wanted;
        for (int attempt = 1; attempt < 12 && isTaken(left, base, width); attempt++) {
            base = wanted + (attempt % 2 == 0 ? -1 : 1) * Math.ceil(attempt / 2.0) * 7;
        }
        tags.add(new Spot(left, base));
        svg.label(left, base, note.text(), words);
    }

    private boolean isTaken(double left, double base, double width) {
        return base < plot.top() + 11
                || base > plot.bottom() - 3
                || tags.stream()
                        .anyMatch(
                                tag -> Math.abs(tag.y() - base) < 12 && Math.abs(tag.x() - left) < Math.max(width, 40));
    }
}
