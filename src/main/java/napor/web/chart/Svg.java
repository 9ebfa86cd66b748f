package napor.web.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import napor.web.chart.Drawing.Fill;
import napor.web.chart.Drawing.Hatch;
import napor.web.chart.Drawing.Stroke;
import napor.web.chart.Pen.Marker;

/**
 * Writes SVG that a browser and the PDF renderer draw alike: presentation attributes only (the pages' policy forbids
 * inline styles), and no patterns or clip paths, which PDFs get as bitmaps.
 */
final class Svg {
    static final String INK = Pen.Colour.BLACK.hex;
    private static final double HATCH_PITCH = 8;

    private final StringBuilder body = new StringBuilder();

    /** A place on the sheet; y grows downwards. */
    record Spot(double x, double y) {}

    /** Where a text stands from its spot: 0 starts there, 0.5 is centred, 1 ends there. */
    record Lettering(double size, double anchor, boolean upright, boolean bold, String colour) {
        static Lettering of(double size, double anchor) {
            return new Lettering(size, anchor, false, false, INK);
        }

        Lettering turned() {
            return new Lettering(size, anchor, true, bold, colour);
        }

        Lettering heavy() {
            return new Lettering(size, anchor, upright, true, colour);
        }

        Lettering in(String other) {
            return new Lettering(size, anchor, upright, bold, other);
        }

        /** An estimate for DejaVu Sans Condensed, on the wide side: the server cannot measure a browser's text. */
        double widthOf(String text) {
            double ems = text.chars()
                    .mapToDouble(c -> " .,:;()iljt/".indexOf(c) >= 0
                            ? 0.31
                            : Character.isUpperCase(c) || "—мшщжюыфmw%".indexOf(c) >= 0 ? 0.74 : 0.57)
                    .sum();
            return ems * size * (bold ? 1.12 : 1);
        }

        List<String> wrap(String text, double width) {
            List<String> lines = new ArrayList<>();
            for (String word : text.split(" ", -1)) {
                int last = lines.size() - 1;
                if (last >= 0 && widthOf(lines.get(last) + " " + word) <= width) {
                    lines.set(last, lines.get(last) + " " + word);
                } else {
                    lines.add(word);
                }
            }
            return lines;
        }
    }

    void line(double x1, double y1, double x2, double y2, Stroke stroke) {
        polyline(List.of(new Spot(x1, y1), new Spot(x2, y2)), stroke);
    }

    void polyline(List<Spot> spots, Stroke stroke) {
        body.append("<polyline fill=\"none\" points=\"" + points(spots) + "\"" + attributes(stroke) + "/>");
    }

    void polygon(List<Spot> spots, String colour, double opacity, Stroke outline) {
        body.append("<polygon points=\"" + points(spots) + "\" fill=\"" + colour + "\"");
        body.append((opacity < 1 ? " fill-opacity=\"" + number(opacity) + "\"" : "") + attributes(outline) + "/>");
    }

    void area(List<Spot> spots, Fill fill) {
        polygon(spots, fill.colour(), fill.opacity(), Stroke.solid(fill.colour(), fill.outlined() ? 0.6 : 0));
        if (fill.hatch() != Hatch.NONE && !spots.isEmpty()) {
            var x = spots.stream().mapToDouble(Spot::x).summaryStatistics();
            var y = spots.stream().mapToDouble(Spot::y).summaryStatistics();
            hatch(x.getMin(), y.getMin(), x.getMax(), y.getMax(), fill);
        }
    }

    static List<Spot> rectangle(double left, double top, double right, double bottom) {
        return List.of(new Spot(left, top), new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom));
    }

    void marker(Marker marker, Spot at, double radius, String colour) {
        double x = at.x();
        double y = at.y();
        double r = radius * 1.25;
        Stroke none = Stroke.solid(colour, 0);
        Stroke pen = Stroke.solid(colour, 1.6);
        switch (marker) {
            case CIRCLE -> circle(at, radius, "fill=\"" + colour + "\"" + (radius < 2 ? " fill-opacity=\"0.45\"" : ""));
            case RING -> circle(at, radius, "fill=\"#fff\"" + attributes(pen));
            case SQUARE -> polygon(rectangle(x - radius, y - radius, x + radius, y + radius), colour, 1, none);
            case TRIANGLE ->
                polygon(
                        List.of(new Spot(x, y - r), new Spot(x + r, y + radius), new Spot(x - r, y + radius)),
                        colour,
                        1,
                        none);
            case DIAMOND ->
                polygon(
                        List.of(new Spot(x, y - r), new Spot(x + r, y), new Spot(x, y + r), new Spot(x - r, y)),
                        colour,
                        1,
                        none);
            case CROSS -> {
                line(x - radius, y - radius, x + radius, y + radius, pen);
                line(x - radius, y + radius, x + radius, y - radius, pen);
            }
            case PLUS -> {
                line(x - r, y, x + r, y, pen);
                line(x, y - r, x, y + r, pen);
            }
        }
    }

    void text(double x, double y, String text, Lettering lettering) {
        String anchor = lettering.anchor() == 0 ? "start" : lettering.anchor() == 1 ? "end" : "middle";
        body.append(
                "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" font-size=\"" + number(lettering.size()) + "\"");
        body.append(" text-anchor=\"" + anchor + "\" fill=\"" + lettering.colour() + "\"");
        body.append(lettering.bold() ? " font-weight=\"bold\"" : "");
        body.append(lettering.upright() ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"" : "");
        body.append('>').append(escape(text)).append("</text>");
    }

    /** A text on a pale ground, so that lines under it do not spoil it. */
    void label(double x, double y, String text, Lettering lettering) {
        double width = lettering.widthOf(text);
        double before = width * lettering.anchor();
        double ascent = lettering.size() * 0.82;
        List<Spot> ground = lettering.upright()
                ? rectangle(x - ascent, y + before - width, x + 2, y + before)
                : rectangle(x - before, y - ascent, x - before + width, y + 2);
        polygon(ground, "#fff", 0.75, Stroke.solid(INK, 0));
        text(x, y, text, lettering);
    }

    /** @param title what a screen reader says; empty for an ornament */
    String finish(double width, double height, String title) {
        String role = title.isEmpty() ? "aria-hidden=\"true\"" : "role=\"img\" aria-label=\"" + escape(title) + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + Math.round(width) + "\" height=\""
                + Math.round(height)
                + "\" viewBox=\"0 0 " + Math.round(width) + " " + Math.round(height)
                + "\" font-family=\"'DejaVu Sans Condensed', Arial, sans-serif\" " + role + ">" + body + "</svg>";
    }

    private void hatch(double left, double top, double right, double bottom, Fill fill) {
        double width = right - left;
        double height = bottom - top;
        StringBuilder path = new StringBuilder();
        for (double offset = HATCH_PITCH / 2; offset < width + height; offset += HATCH_PITCH) {
            double from = Math.max(0, offset - height);
            double to = Math.min(offset, width);
            if (fill.hatch() != Hatch.FALLING) {
                path.append("M"
                        + points(List.of(
                                new Spot(left + from, top + offset - from), new Spot(left + to, top + offset - to))));
            }
            if (fill.hatch() != Hatch.RISING) {
                path.append("M"
                        + points(List.of(
                                new Spot(right - from, top + offset - from), new Spot(right - to, top + offset - to))));
            }
        }
        Stroke stroke = Stroke.solid(fill.colour(), fill.outlined() ? 0.9 : 0.35);
        body.append("<path fill=\"none\" d=\"" + path + "\"" + attributes(stroke) + "/>");
    }

    private void circle(Spot at, double radius, String paint) {
        body.append("<circle cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()) + "\" r=\"" + number(radius) + "\" "
                + paint + "/>");
    }

    private static String attributes(Stroke stroke) {
        if (stroke.width() == 0) {
            return "";
        }
        String dash = stroke.dash().stream().map(Svg::number).collect(Collectors.joining(" "));
        return " stroke=\"" + stroke.colour() + "\" stroke-width=\"" + number(stroke.width())
                + "\" stroke-linejoin=\"round\"" + (dash.isEmpty() ? "" : " stroke-dasharray=\"" + dash + "\"");
    }

    private static String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> number(spot.x()) + "," + number(spot.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
