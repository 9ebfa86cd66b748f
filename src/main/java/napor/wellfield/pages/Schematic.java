package napor.wellfield.pages;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.network.Branch;
import napor.calc.network.Layout;
import napor.calc.network.Network;
import napor.calc.network.Node;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.WellField;
import napor.web.Texts;
import napor.web.chart.Pen;
import napor.web.chart.Sketch;
import org.jspecify.annotations.Nullable;

/** Draws a network, with its flows and pressures if it has been solved. A label with no room is left to the tables. */
final class Schematic {
    private static final double WIDTH = 660;
    private static final double MARGIN_X = 90;
    private static final double MARGIN_Y = 48;
    private static final double TALLEST = 480;
    private static final double LINE = 13;
    private static final double LETTER = 6.1;
    /** A larger network shows only its wells and outlets by name. */
    private static final int DETAILED_UP_TO = 90;

    private static final double STILL_M3H = 0.05;

    private final WellField field;
    private final Network network;
    private final @Nullable FieldState state;
    private final IntFunction<List<Message>> pumpLabel;
    private final Texts texts;
    private final List<Point2D> places = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final boolean detailed;
    private final Sketch sketch;
    private final Rectangle2D sheet;

    private Schematic(WellField field, @Nullable FieldState state, IntFunction<List<Message>> pumpLabel, Texts texts) {
        this.field = field;
        this.network = field.network();
        this.state = state;
        this.pumpLabel = pumpLabel;
        this.texts = texts;
        this.detailed = network.branches().size() - field.pumps().size() <= DETAILED_UP_TO;
        List<Node.Spot> spots = new ArrayList<>(Layout.of(network));
        Layout.wellheads(network).forEach((water, wellhead) -> spots.set(water, spots.get(wellhead)));
        DoubleSummaryStatistics x = spots.stream().mapToDouble(Node.Spot::x).summaryStatistics();
        DoubleSummaryStatistics y = spots.stream().mapToDouble(Node.Spot::y).summaryStatistics();
        double scale = Math.min(
                (WIDTH - 2 * MARGIN_X) / Math.max(1e-9, x.getMax() - x.getMin()),
                TALLEST / Math.max(1e-9, y.getMax() - y.getMin()));
        spots.forEach(spot -> places.add(new Point2D.Double(
                WIDTH / 2 + scale * (spot.x() - (x.getMin() + x.getMax()) / 2),
                MARGIN_Y + scale * (y.getMax() - spot.y()))));
        this.sheet = new Rectangle2D.Double(0, 0, WIDTH, 2 * MARGIN_Y + scale * (y.getMax() - y.getMin()));
        this.sketch = new Sketch(Message.of("mains.schematic"), WIDTH, sheet.getHeight());
    }

    static Sketch of(WellField field, @Nullable FieldState state, IntFunction<List<Message>> pumpLabel, Texts texts) {
        return new Schematic(field, state, pumpLabel, texts).draw();
    }

    private Sketch draw() {
        int[] pipes = IntStream.range(0, network.branches().size())
                .filter(k -> !WellField.isWell(network.branches().get(k)))
                .toArray();
        Arrays.stream(pipes).forEach(this::pipe);
        Set<Integer> named = new HashSet<>(Layout.wellheads(network).keySet());
        int[] outlets = IntStream.range(0, places.size())
                .filter(node -> network.nodes().get(node).isFixed() && !named.contains(node))
                .toArray();
        for (int node : outlets) {
            Point2D at = places.get(node);
            sketch.rect(at.getX() - 10, at.getY() - 7, at.getX() + 10, at.getY() + 7, Sketch.Material.METAL);
            taken.add(new Rectangle2D.Double(at.getX() - 10, at.getY() - 7, 20, 14));
        }
        for (int pump = 0; pump < field.pumps().size(); pump++) {
            disc(
                    placeOf(pump),
                    7,
                    state == null || state.running().get(pump) ? Sketch.Material.DARK : Sketch.Material.EMPTY);
            named.add(network.to(field.branchOf(pump)));
        }
        IntStream.range(0, field.pumps().size())
                .forEach(pump -> label(placeOf(pump), 11, pumpLabel.apply(pump), !detailed));
        for (int node : outlets) {
            Node outlet = network.nodes().get(node);
            label(
                    places.get(node),
                    14,
                    List.of(
                            Message.verbatim(outlet.id()),
                            Message.of("mains.schematic.head", Objects.requireNonNull(outlet.fixedHeadM()))),
                    !detailed);
            named.add(node);
        }
        if (detailed) {
            int[] junctions = IntStream.range(0, places.size())
                    .filter(node -> !named.contains(node))
                    .toArray();
            Arrays.stream(junctions).forEach(node -> disc(places.get(node), 2.5, Sketch.Material.EMPTY));
            Arrays.stream(pipes)
                    .filter(k -> !network.branches().get(k).isPump())
                    .forEach(this::pipeLabel);
            Arrays.stream(junctions).forEach(this::junctionLabel);
        }
        return sketch;
    }

    private void pipe(int k) {
        Point2D from = places.get(network.from(k));
        Point2D to = places.get(network.to(k));
        boolean open = network.branches().get(k).isOpen();
        Pen pen = open
                ? Pen.of(Pen.Colour.BLUE, Pen.Dash.SOLID)
                : Pen.of(Pen.Colour.RED, Pen.Dash.LONG).thin();
        sketch.line(
                from.getX(),
                from.getY(),
                to.getX(),
                to.getY(),
                detailed || !open
                        ? pen
                        : Pen.of(Pen.Colour.GREY, Pen.Dash.SOLID).thin());
        double flow = state == null ? 0 : state.solution().flowM3h(k);
        lines.add(new Line2D.Double(from, to));
        if (detailed && Math.abs(flow) > STILL_M3H && from.distance(to) > 24) {
            Point2D middle = between(from, to);
            double dx = Math.signum(flow) * 5 * (to.getX() - from.getX()) / from.distance(to);
            double dy = Math.signum(flow) * 5 * (to.getY() - from.getY()) / from.distance(to);
            double x = middle.getX();
            double y = middle.getY();
            sketch.polygon(
                    Sketch.Material.DARK,
                    x + dx,
                    y + dy,
                    x - dx - 0.6 * dy,
                    y - dy + 0.6 * dx,
                    x - dx + 0.6 * dy,
                    y - dy - 0.6 * dx);
        }
    }

    private void pipeLabel(int k) {
        Branch pipe = network.branches().get(k);
        Point2D middle = between(places.get(network.from(k)), places.get(network.to(k)));
        if (state == null || !pipe.isOpen()) {
            label(middle, 7, List.of(Message.verbatim(pipe.id())), false);
            return;
        }
        double flow = Math.abs(state.solution().flowM3h(k));
        if (!label(middle, 7, List.of(Message.of("mains.schematic.pipe", pipe.id(), flow)), false)) {
            label(middle, 7, List.of(Message.verbatim(texts.number(flow, 0))), false);
        }
    }

    private void junctionLabel(int node) {
        Message name = Message.verbatim(network.nodes().get(node).id());
        Double pressureM = state == null ? null : state.solution().pressureHeadM(node);
        if (pressureM == null
                || !label(
                        places.get(node),
                        7,
                        List.of(
                                name,
                                Message.of(
                                        "mains.schematic.pressure",
                                        Pressure.ofHeadM(pressureM).mpa())),
                        false)) {
            label(places.get(node), 7, List.of(name), false);
        }
    }

    /** Tries the places around a point, nearest first, for one that is free of labels and pipes. */
    private boolean label(Point2D at, double gap, List<Message> words, boolean far) {
        double width = LETTER
                * words.stream().mapToInt(line -> texts.of(line).length()).max().orElse(0);
        double height = LINE * words.size();
        for (double away = gap; away <= gap + (far ? 160 : 14); away += far ? 20 : 7) {
            for (int degrees : List.of(270, 90, 0, 180, 315, 225, 45, 135, 292, 248, 68, 112, 338, 202, 22, 158)) {
                double cos = Math.cos(Math.toRadians(degrees));
                double sin = Math.sin(Math.toRadians(degrees));
                double reach = Math.max(Math.abs(cos), Math.abs(sin));
                Rectangle2D box = new Rectangle2D.Double(
                        at.getX() + away * cos + (cos / reach - 1) * width / 2,
                        at.getY() + away * sin + (sin / reach - 1) * height / 2,
                        width,
                        height);
                if (sheet.contains(box)
                        && taken.stream().noneMatch(box::intersects)
                        && lines.stream().noneMatch(box::intersectsLine)) {
                    taken.add(box);
                    if (away > gap + 14) {
                        sketch.arrow(
                                at.getX() + away * cos,
                                at.getY() + away * sin,
                                at.getX() + 7 * cos,
                                at.getY() + 7 * sin);
                    }
                    IntStream.range(0, words.size())
                            .forEach(i -> sketch.text(
                                    box.getCenterX(), box.getY() + LINE * i + 10, words.get(i), Sketch.Align.MIDDLE));
                    return true;
                }
            }
        }
        return words.size() > 1 && label(at, gap, words.subList(0, words.size() - 1), far || words.size() == 2);
    }

    private void disc(Point2D at, double radius, Sketch.Material material) {
        int corners = 16;
        sketch.polygon(
                material,
                IntStream.range(0, 2 * corners)
                        .mapToDouble(i -> {
                            double angle = 2 * Math.PI * Math.floorDiv(i, 2) / corners;
                            return i % 2 == 0
                                    ? at.getX() + radius * Math.cos(angle)
                                    : at.getY() + radius * Math.sin(angle);
                        })
                        .toArray());
        taken.add(new Rectangle2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius));
    }

    private Point2D placeOf(int pump) {
        int branch = field.branchOf(pump);
        return between(places.get(network.from(branch)), places.get(network.to(branch)));
    }

    private static Point2D between(Point2D one, Point2D other) {
        return new Point2D.Double((one.getX() + other.getX()) / 2, (one.getY() + other.getY()) / 2);
    }
}
