package napor.condition.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.condition.WellCondition;
import napor.condition.state.WaterLevels;
import napor.condition.state.WaterLevels.Level;
import napor.condition.wear.InstallationWear;
import napor.registry.Well;
import napor.web.chart.Pen;
import napor.web.chart.Sketch;
import napor.web.chart.Sketch.Align;
import napor.web.chart.Sketch.Material;
import org.jspecify.annotations.Nullable;

/** A cross-section of a borehole with its levels, pump and filter. Depths are to scale; widths are not. */
final class BoreholeSketch {
    private static final double WIDTH = 330;
    private static final double HEIGHT = 430;
    private static final double TOP = 44;
    private static final double BOTTOM = HEIGHT - 22;
    private static final double LEFT = 42;
    private static final double RIGHT = 86;
    private static final double AXIS = (LEFT + RIGHT) / 2;
    private static final double GROUND = 26;
    private static final double LABELS = RIGHT + GROUND + 22;
    private static final double LINE = 14;
    private static final double PUMP_HEIGHT = 30;

    /** A name for the part at (x, y), with a second line that says more. */
    private record Label(
            double x, double y, Message name, @Nullable Message detail) {}

    private final Sketch sketch = new Sketch(Message.of("borehole.title"), WIDTH, HEIGHT);
    private final List<Label> labels = new ArrayList<>();
    private final Well well;
    private final double deepestM;

    private BoreholeSketch(Well well, double deepestM) {
        this.well = well;
        this.deepestM = deepestM;
    }

    /** Null if no depth at all is known. */
    static @Nullable Sketch of(WellCondition condition) {
        Well well = condition.well();
        InstallationWear current = condition.current();
        Double pumpM = current == null ? null : current.installation().riserLengthM;
        WaterLevels levels = condition.state().levels();
        double deepestM = Stream.of(
                        well.depthM,
                        well.filterBottomM,
                        pumpM == null ? null : 1.15 * pumpM,
                        levels.dynamic() == null ? null : 1.1 * levels.dynamic().depthM())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        if (deepestM <= 0) {
            return null;
        }
        BoreholeSketch drawing = new BoreholeSketch(well, deepestM);
        drawing.shaft(levels);
        if (current != null && pumpM != null) {
            drawing.pump(pumpM, current.installation().pump.model.name, levels.dynamic());
        }
        drawing.levels(levels);
        drawing.writeLabels();
        return drawing.sketch;
    }

    private void shaft(WaterLevels levels) {
        double bottom = well.depthM == null ? BOTTOM : y(well.depthM);
        sketch.rect(LEFT - GROUND, TOP, RIGHT + GROUND, BOTTOM + 12, Material.GROUND)
                .hatched(LEFT - GROUND, TOP, RIGHT + GROUND, BOTTOM + 12, false)
                .rect(LEFT, TOP - 8, RIGHT, bottom, Material.EMPTY)
                .line(LEFT - GROUND - 8, TOP, LEFT, TOP)
                .line(RIGHT, TOP, RIGHT + GROUND + 8, TOP);
        Level water = levels.dynamic() != null ? levels.dynamic() : levels.resting();
        if (water != null) {
            sketch.rect(LEFT + 1, Math.min(y(water.depthM()), bottom - 1), RIGHT - 1, bottom - 1, Material.WATER);
        }
        if (well.filterTopM != null && well.filterBottomM != null) {
            double top = y(well.filterTopM);
            double end = y(well.filterBottomM);
            for (double x : new double[] {LEFT - 4, RIGHT - 4}) {
                sketch.rect(x, top, x + 8, end, Material.EMPTY).hatched(x, top, x + 8, end, true);
            }
            Message name = Message.of("borehole.filter", well.filterTopM, well.filterBottomM);
            labels.add(new Label(RIGHT + 4, (top + end) / 2, name, null));
        }
        Level sounded = levels.sounded();
        if (sounded != null && y(sounded.depthM()) < bottom - 2) {
            sketch.rect(LEFT + 1, y(sounded.depthM()), RIGHT - 1, bottom - 1, Material.GROUND);
            labels.add(new Label(
                    AXIS, y(sounded.depthM()), Message.of("borehole.sounded", sounded.depthM()), read(sounded)));
        }
        Message depth =
                well.depthM == null ? Message.of("borehole.noDepth") : Message.of("borehole.depth", well.depthM);
        labels.add(new Label(RIGHT, bottom, depth, well.filterTopM == null ? Message.of("borehole.noFilter") : null));
        if (well.casingDiameterMm != null) {
            labels.add(new Label(RIGHT, TOP + 8, Message.of("borehole.casing", well.casingDiameterMm), null));
        }
    }

    private void pump(double depthM, String model, @Nullable Level dynamic) {
        double top = Math.min(y(depthM), BOTTOM - PUMP_HEIGHT);
        sketch.polygon(
                        Material.METAL,
                        AXIS - 3,
                        top,
                        AXIS - 3,
                        TOP - 28,
                        RIGHT + GROUND,
                        TOP - 28,
                        RIGHT + GROUND,
                        TOP - 22,
                        AXIS + 3,
                        TOP - 22,
                        AXIS + 3,
                        top)
                .arrow(RIGHT + GROUND + 3, TOP - 25, RIGHT + GROUND + 22, TOP - 25)
                .rect(AXIS - 9, top, AXIS + 9, top + PUMP_HEIGHT / 2, Material.METAL)
                .rect(AXIS - 9, top + PUMP_HEIGHT / 2, AXIS + 9, top + PUMP_HEIGHT, Material.DARK);
        Message detail = dynamic == null
                ? Message.verbatim(model)
                : Message.of("borehole.submergence", depthM - dynamic.depthM());
        labels.add(new Label(AXIS + 9, top + 4, Message.of("borehole.pump", depthM), detail));
    }

    private void levels(WaterLevels levels) {
        level(levels.resting(), "borehole.static", Pen.Dash.SHORT);
        level(levels.dynamic(), "borehole.dynamic", Pen.Dash.SOLID);
    }

    private void level(@Nullable Level level, String key, Pen.Dash dash) {
        if (level != null) {
            sketch.waterLevel(LEFT, RIGHT, y(level.depthM()), dash);
            labels.add(new Label(RIGHT, y(level.depthM()), Message.of(key, level.depthM()), read(level)));
        }
    }

    /** Each label stands as near its part as those above and below it allow. */
    private void writeLabels() {
        labels.sort(Comparator.comparingDouble(Label::y));
        double[] rows = new double[labels.size()];
        double free = 0;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Math.max(labels.get(i).y(), free);
            free = rows[i] + heightOf(labels.get(i));
        }
        double limit = HEIGHT + LINE / 2;
        for (int i = rows.length - 1; i >= 0; i--) {
            Label label = labels.get(i);
            limit = Math.min(rows[i], limit - heightOf(label));
            sketch.callout(label.x(), label.y(), LABELS, limit, label.name());
            if (label.detail() != null) {
                sketch.text(LABELS + 3, limit + 4 + LINE, label.detail(), Align.START);
            }
        }
    }

    private static double heightOf(Label label) {
        return (label.detail() == null ? LINE : 2 * LINE) + 5;
    }

    private static Message read(Level level) {
        LocalDate date = level.date();
        return date == null ? Message.of("borehole.passport") : Message.of("borehole.readOn", date);
    }

    /** A flowing well's level stands at its head. */
    private double y(double depthM) {
        return TOP + (BOTTOM - TOP) * Math.max(0, Math.min(1, depthM / deepestM));
    }
}
