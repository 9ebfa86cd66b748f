package napor.web.pdf;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jsoup.nodes.Element;

/**
 * Draws the lettering of charts as shapes of the portal's own font. Given text, the SVG renderer would start Java's font
 * system, which fails on a server that has no fonts or no FreeType.
 */
final class Outlines {
    private static final Outlines PLAIN = new Outlines(Pdf.PLAIN);
    private static final Outlines BOLD = new Outlines(Pdf.BOLD);

    /** By the constants of {@link PathIterator}: SVG's letter for each kind of segment, and its count of numbers. */
    private static final String SEGMENTS = "MLQCZ";

    private static final int[] NUMBERS = {2, 2, 4, 6, 0};

    private record Glyph(Shape shape, int advance) {}

    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Outlines(String face) {
        try (InputStream file = Pdf.font(face)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Turns a {@code text} element, as charts write it, into a {@code path}. */
    static void replace(Element text) {
        try {
            (text.attr("font-weight").equals("bold") ? BOLD : PLAIN).draw(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void draw(Element text) throws IOException {
        StringBuilder path = new StringBuilder();
        int width = 0;
        for (int letter : text.text().codePoints().toArray()) {
            Glyph glyph = glyph(font.getUnicodeCmapLookup().getGlyphId(letter));
            append(path, glyph.shape().getPathIterator(AffineTransform.getTranslateInstance(width, 0)));
            width += glyph.advance();
        }
        double scale = Double.parseDouble(text.attr("font-size")) / font.getUnitsPerEm();
        double before =
                switch (text.attr("text-anchor")) {
                    case "middle" -> width / 2.0;
                    case "end" -> width;
                    default -> 0;
                };
        // A font's y grows upwards.
        String placed = "%s translate(%s %s) scale(%s %s) translate(%s 0)"
                .formatted(text.attr("transform"), text.attr("x"), text.attr("y"), scale, -scale, -before);
        text.empty().tagName("path").attr("d", path.toString()).attr("transform", placed.strip());
    }

    private Glyph glyph(int id) throws IOException {
        Glyph known = glyphs.get(id);
        if (known == null) {
            GlyphData data = font.getGlyph().getGlyph(id);
            known = new Glyph(data.getPath(), font.getAdvanceWidth(id));
            glyphs.put(id, known);
        }
        return known;
    }

    private static void append(StringBuilder path, PathIterator outline) {
        for (double[] numbers = new double[6]; !outline.isDone(); outline.next()) {
            int kind = outline.currentSegment(numbers);
            path.append(SEGMENTS.charAt(kind));
            for (int i = 0; i < NUMBERS[kind]; i++) {
                path.append(Math.round(numbers[i])).append(' ');
            }
        }
    }
}
