package napor.tabular.cells;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Has PDFBox draw a page, and keeps the letters and straight lines, in the page's own coordinates. */
final class PdfMarks extends PDFGraphicsStreamEngine {
    /** A letter, the start of its baseline, and how many quarter turns it is set at. */
    record Glyph(String text, Point2D origin, double width, double size, int turns) {}

    /** In points: a filled shape that is no thicker is a line. */
    private static final double THIN = 3.2;

    private static final Pattern LIGATURE = Pattern.compile("[\uFB00-\uFB06]");

    final List<Glyph> glyphs = new ArrayList<>();
    final List<Line2D> lines = new ArrayList<>();
    boolean hasPictures;

    /** Text that is not printed lies over a scan, where a program has recognised it. */
    boolean hasUnprintedText;

    private final Runnable step;
    private final List<List<Point2D>> path = new ArrayList<>();
    private Point2D current = new Point2D.Float();

    /** {@code step} is run for each letter and each operator, and may throw to stop the reading. */
    PdfMarks(PDPage page, Runnable step) {
        super(page);
        this.step = step;
    }

    void draw() throws IOException {
        processPage(getPage());
        for (PDAnnotation field : getPage().getAnnotations(PDAnnotationWidget.class::isInstance)) {
            showAnnotation(field);
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        step.run();
        super.processOperator(operator, operands);
    }

    @Override
    protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
        step.run();
        double scale = Math.hypot(place.getScaleX(), place.getShearY());
        double size = Math.hypot(place.getShearX(), place.getScaleY());
        double turns = Math.atan2(place.getShearY(), place.getScaleX()) / (Math.PI / 2);
        hasUnprintedText |= getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER;
        // Slanted words are a watermark or a stamp.
        if (size > 0 && Math.abs(turns - Math.rint(turns)) < 0.05) {
            glyphs.add(new Glyph(
                    LIGATURE.matcher(Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD"))
                            .replaceAll(letters -> Normalizer.normalize(letters.group(), Normalizer.Form.NFKC)),
                    new Point2D.Float(place.getTranslateX(), place.getTranslateY()),
                    advance.getX() * scale,
                    size,
                    Math.floorMod(Math.round(turns), 4)));
        }
    }

    @Override
    public void drawImage(PDImage image) {
        hasPictures = true;
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        path.add(new ArrayList<>(List.of(a, b, c, d, a)));
        current = a;
    }

    @Override
    public void moveTo(float x, float y) {
        current = new Point2D.Float(x, y);
        path.add(new ArrayList<>(List.of(current)));
    }

    @Override
    public void lineTo(float x, float y) {
        current = new Point2D.Float(x, y);
        if (!path.isEmpty()) {
            path.get(path.size() - 1).add(current);
        }
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
        moveTo(x, y);
    }

    @Override
    public Point2D getCurrentPoint() {
        return current;
    }

    @Override
    public void closePath() {
        if (!path.isEmpty()) {
            Point2D start = path.get(path.size() - 1).get(0);
            lineTo((float) start.getX(), (float) start.getY());
        }
    }

    @Override
    public void endPath() {
        path.clear();
    }

    @Override
    public void strokePath() {
        for (List<Point2D> points : path) {
            for (int i = 1; i < points.size(); i++) {
                lines.add(new Line2D.Float(points.get(i - 1), points.get(i)));
            }
        }
        path.clear();
    }

    @Override
    public void fillPath(int windingRule) {
        for (List<Point2D> points : path) {
            Rectangle2D box =
                    new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
            points.forEach(box::add);
            if (box.getHeight() <= THIN && box.getWidth() > THIN) {
                lines.add(new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
            } else if (box.getWidth() <= THIN && box.getHeight() > THIN) {
                lines.add(new Line2D.Double(box.getCenterX(), box.getMinY(), box.getCenterX(), box.getMaxY()));
            }
        }
        path.clear();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        strokePath();
    }

    @Override
    public void clip(int windingRule) {}

    @Override
    public void shadingFill(COSName shading) {}
}
