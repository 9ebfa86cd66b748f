package napor.web.chart;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.web.Texts;
import napor.web.chart.Drawing.Fill;
import napor.web.chart.Drawing.Hatch;
import napor.web.chart.Drawing.Stroke;
import napor.web.chart.Pen.Colour;
import napor.web.chart.Svg.Lettering;
import napor.web.chart.Svg.Spot;

/**
 * A dimensioned drawing, for the tag {@code sketch} on screen and on paper. Coordinates are pixels from the top left
 * corner; 660 is the width of an A4 page's text.
 */
public final class Sketch {
    private static final double SIZE = 11;
    private static final double ARROW = 7;
    private static final Stroke THIN = Stroke.solid(Svg.INK, 0.6);
    private static final Stroke OUTLINE = Stroke.solid(Svg.INK, 1.2);

    private final Message title;
    private final double width;
    private final double height;
    private final List<BiConsumer<Svg, Texts>> strokes = new ArrayList<>();

    public enum Material {
        WATER("#cfe5f6"),
        METAL("#aab3bc"),
        DARK("#4d5862"),
        GROUND("#e9dfcb"),
        EMPTY("#fff");

        private final String colour;

        Material(String colour) {
            this.colour = colour;
        }
    }

    public enum Align {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double anchor;

        Align(double anchor) {
            this.anchor = anchor;
        }
    }

    public Sketch(Message title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    public Message title() {
        return title;
    }

    public Sketch line(double x1, double y1, double x2, double y2) {
        return add((svg, texts) -> svg.line(x1, y1, x2, y2, OUTLINE));
    }

    public Sketch line(double x1, double y1, double x2, double y2, Pen pen) {
        return add((svg, texts) -> svg.line(x1, y1, x2, y2, Stroke.of(pen)));
    }

    public Sketch rect(double left, double top, double right, double bottom, Material material) {
        return polygon(material, left, top, right, top, right, bottom, left, bottom);
    }

    /** A cut through ground, or a filter's mesh if it is crossed. */
    public Sketch hatched(double left, double top, double right, double bottom, boolean crossed) {
        Fill fill = new Fill(Colour.GREY.hex, 0.1, crossed ? Hatch.CROSSED : Hatch.RISING, crossed);
        return add((svg, texts) -> svg.area(Svg.rectangle(left, top, right, bottom), fill));
    }

    /** The corners as x, y, x, y… Water and ground have no outline. */
    public Sketch polygon(Material material, double... corners) {
        List<Spot> spots = IntStream.range(0, corners.length / 2)
                .mapToObj(index -> new Spot(corners[2 * index], corners[2 * index + 1]))
                .toList();
        boolean soft = material == Material.WATER || material == Material.GROUND;
        return add((svg, texts) -> svg.polygon(spots, material.colour, 1, soft ? Stroke.solid(Svg.INK, 0) : OUTLINE));
    }

    /** Words with their baseline at y. */
    public Sketch text(double x, double y, Message text, Align align) {
        return add((svg, texts) -> svg.text(x, y, texts.of(text), Lettering.of(SIZE, align.anchor)));
    }

    /** A thin line from a part to its name, which stands to the side that the line leads to. */
    public Sketch callout(double x, double y, double textX, double textY, Message text) {
        boolean right = textX >= x;
        add((svg, texts) -> svg.line(x, y, textX, textY, THIN));
        return text(textX + (right ? 3 : -3), textY + 4, text, right ? Align.START : Align.END);
    }

    /** A water surface: its line, and the triangle that stands on it at the right end. */
    public Sketch waterLevel(double left, double right, double y, Pen.Dash dash) {
        line(left, y, right, y, Pen.of(Colour.BLUE, dash).thin());
        List<Spot> triangle = List.of(new Spot(right - 8, y), new Spot(right - 13, y - 8), new Spot(right - 3, y - 8));
        return add((svg, texts) -> svg.polygon(triangle, "#fff", 1, Stroke.solid(Colour.BLUE.hex, 1)));
    }

    public Sketch arrow(double x1, double y1, double x2, double y2) {
        return add((svg, texts) -> {
            svg.line(x1, y1, x2, y2, THIN);
            arrowhead(svg, x2, y2, Math.atan2(y2 - y1, x2 - x1));
        });
    }

    /** A length along x, with extension lines from {@code fromY} and the text over the dimension line at {@code y}. */
    public Sketch dimensionAcross(double left, double right, double fromY, double y, Message text) {
        return add((svg, texts) -> {
            double past = y + Math.signum(y - fromY) * 4;
            svg.line(left, fromY, left, past, THIN);
            svg.line(right, fromY, right, past, THIN);
            span(svg, left, y, right, y);
            svg.label((left + right) / 2, y - 4, texts.of(text), Lettering.of(SIZE, 0.5));
        });
    }

    /** A length along y, with extension lines from {@code fromX} and the text beside the dimension line at {@code x}. */
    public Sketch dimensionDown(double top, double bottom, double fromX, double x, Message text) {
        return add((svg, texts) -> {
            double past = x + Math.signum(x - fromX) * 4;
            svg.line(fromX, top, past, top, THIN);
            svg.line(fromX, bottom, past, bottom, THIN);
            span(svg, x, top, x, bottom);
            Lettering words = Lettering.of(SIZE, x >= fromX ? 0 : 1);
            svg.text(x + (x >= fromX ? 7 : -7), (top + bottom) / 2 + 4, texts.of(text), words);
        });
    }

    public RawString svg(Texts texts) {
        Svg svg = new Svg();
        strokes.forEach(stroke -> stroke.accept(svg, texts));
        return new RawString(svg.finish(width, height, texts.of(title)));
    }

    /** A dimension line, with its arrows outside where it is too short to hold them. */
    private static void span(Svg svg, double x1, double y1, double x2, double y2) {
        double angle = Math.atan2(y2 - y1, x2 - x1);
        double turn = Math.hypot(x2 - x1, y2 - y1) < 2.5 * ARROW ? Math.PI : 0;
        svg.line(x1, y1, x2, y2, THIN);
        arrowhead(svg, x2, y2, angle + turn);
        arrowhead(svg, x1, y1, angle + Math.PI + turn);
    }

    private static void arrowhead(Svg svg, double x, double y, double angle) {
        List<Spot> head = List.of(
                new Spot(x, y),
                new Spot(x - ARROW * Math.cos(angle - 0.28), y - ARROW * Math.sin(angle - 0.28)),
                new Spot(x - ARROW * Math.cos(angle + 0.28), y - ARROW * Math.sin(angle + 0.28)));
        svg.polygon(head, Svg.INK, 1, Stroke.solid(Svg.INK, 0));
    }

    private Sketch add(BiConsumer<Svg, Texts> stroke) {
        strokes.add(stroke);
        return this;
    }
}
