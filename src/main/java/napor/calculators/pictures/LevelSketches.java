package napor.calculators.pictures;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.suction.Submergence;
import napor.calc.suction.SuctionLevel;
import napor.web.chart.Pen;
import napor.web.chart.Sketch;
import napor.web.chart.Sketch.Material;
import org.jspecify.annotations.Nullable;

/** A pump under its water: the level as it is, and the lowest that it may be. The heights are to scale. */
public final class LevelSketches {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 270;
    private static final double TOP = 45;
    private static final double SPAN = 150;
    private static final double BOTTOM = HEIGHT - 10;
    private static final double CENTRE = 215;
    private static final double LINE = 15;

    /** A level over the inlet, in metres, and its words. */
    private record Mark(double overInletM, Message words) {}

    private LevelSketches() {}

    public static List<Sketch> borehole(Submergence given, Submergence.Setting result) {
        Double inlet = given.inletDepthM();
        Double present = result.submergenceM();
        double least = result.minSubmergenceM();
        return draw(
                true,
                inlet == null ? Message.of("levels.inlet") : Message.of("levels.inletAt", inlet),
                new Mark(
                        least,
                        inlet == null ? Message.of("levels.lowest") : Message.of("levels.lowestAt", inlet - least)),
                present == null || inlet == null
                        ? null
                        : new Mark(present, Message.of("levels.dynamicAt", inlet - present)));
    }

    public static List<Sketch> station(SuctionLevel given, SuctionLevel.Levels result) {
        return draw(
                false,
                Message.of("levels.impellerAt", given.impellerElevationM()),
                new Mark(result.minSubmergenceM(), Message.of("levels.lowestAt", result.minWaterElevationM())),
                new Mark(result.submergenceM(), Message.of("levels.waterAt", given.waterElevationM())));
    }

    private static List<Sketch> draw(boolean borehole, Message inletWords, Mark lowest, @Nullable Mark water) {
        List<Mark> marks = Stream.of(new Mark(0, inletWords), lowest, water)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Mark::overInletM).reversed())
                .toList();
        double highest = marks.get(0).overInletM();
        double range = Math.max(0.1, highest - marks.get(marks.size() - 1).overInletM());
        DoubleUnaryOperator y = overInletM -> TOP + SPAN * (highest - overInletM) / range;
        double halfWidth = borehole ? 38 : 60;
        double left = CENTRE - halfWidth;
        double right = CENTRE + halfWidth;
        double inlet = y.applyAsDouble(0);
        double floor = y.applyAsDouble(lowest.overInletM());
        double surface = water == null ? floor : y.applyAsDouble(water.overInletM());

        Sketch sketch = new Sketch(Message.of("levels.title"), WIDTH, HEIGHT)
                .rect(left, surface, right, BOTTOM, Material.WATER)
                .hatched(left - 10, 5, left, BOTTOM, false)
                .hatched(right, 5, right + 10, BOTTOM, false)
                .line(left, 5, left, BOTTOM)
                .line(right, 5, right, BOTTOM)
                .rect(CENTRE - 5, 5, CENTRE + 5, inlet - 30, Material.EMPTY)
                .rect(CENTRE - 12, inlet - 30, CENTRE + 12, inlet - 4, Material.METAL)
                .rect(CENTRE - 12, inlet - 4, CENTRE + 12, inlet + 4, Material.EMPTY)
                // A borehole pump has its motor under the inlet, and a station's pump its suction pipe.
                .rect(
                        CENTRE - 10,
                        inlet + 4,
                        CENTRE + 10,
                        borehole ? inlet + 45 : BOTTOM - 15,
                        borehole ? Material.DARK : Material.EMPTY)
                .line(left, floor, right, floor, Pen.of(Pen.Colour.RED, Pen.Dash.SHORT))
                .line(
                        left,
                        inlet,
                        right,
                        inlet,
                        Pen.of(Pen.Colour.GREY, Pen.Dash.DASH_DOT).thin())
                .dimensionDown(
                        Math.min(floor, inlet),
                        Math.max(floor, inlet),
                        left,
                        left - 24,
                        Message.of("levels.height", lowest.overInletM()));
        if (water != null) {
            sketch.waterLevel(left, right, surface, Pen.Dash.SOLID)
                    .dimensionDown(
                            Math.min(surface, inlet),
                            Math.max(surface, inlet),
                            left,
                            left - 90,
                            Message.of("levels.height", water.overInletM()));
        }
        double free = 0;
        for (Mark mark : marks) {
            double at = y.applyAsDouble(mark.overInletM());
            sketch.callout(right, at, right + 30, Math.max(at, free), mark.words());
            free = Math.max(at, free) + LINE;
        }
        return List.of(sketch);
    }
}
