package napor.calc.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the few figures that lie off the straight line through the rest: wear changes with the flow, but smoothly. */
final class Outliers {
    private static final double TIMES_THE_SCATTER = 5;
    private static final int MOST = 5;

    /** The index is the caller's own. */
    record Figure(int index, double flowM3h, double value) {}

    record Stray(int index, double value, double expected) {}

    private record Line(int count, double meanFlow, double mean, double slope, double spread, double squares) {
        static Line through(List<Figure> figures) {
            double flow =
                    figures.stream().mapToDouble(Figure::flowM3h).average().orElseThrow();
            double mean = figures.stream().mapToDouble(Figure::value).average().orElseThrow();
            double spread = 0;
            double product = 0;
            double squares = 0;
            for (Figure each : figures) {
                spread += Math.pow(each.flowM3h - flow, 2);
                product += (each.flowM3h - flow) * (each.value - mean);
                squares += Math.pow(each.value - mean, 2);
            }
            // Repeated readings of one duty fix no slope.
            boolean level = spread <= figures.size() * Math.pow(0.02 * flow, 2);
            double slope = level ? 0 : product / spread;
            return new Line(
                    figures.size(),
                    flow,
                    mean,
                    slope,
                    level ? Math.pow(0.2 * flow, 2) : spread,
                    Math.max(0, squares - slope * product));
        }

        double at(double flowM3h) {
            return mean + slope * (flowM3h - meanFlow);
        }

        /** The further from the other flows, the less the line knows. */
        boolean misses(Figure figure, double least) {
            double leverage = 1.0 / count + (spread == 0 ? 0 : Math.pow(figure.flowM3h - meanFlow, 2) / spread);
            double scatter = Math.sqrt(squares / (count - 2));
            return Math.abs(figure.value - at(figure.flowM3h))
                    > Math.max(least, TIMES_THE_SCATTER * scatter) * Math.sqrt(1 + leverage);
        }
    }

    private Outliers() {}

    /**
     * At most a third of them. Suspects are set aside one by one and judged together, so that two cannot hide each other.
     *
     * @param least a smaller miss is never one, however well the rest agree
     */
    static List<Stray> among(List<Figure> figures, double least) {
        if (figures.size() == 3) {
            return amongThree(figures, least);
        }
        List<Figure> rest = figures;
        List<Figure> aside = new ArrayList<>();
        List<Stray> found = List.of();
        while (aside.size() < Math.min(MOST, figures.size() / 3)) {
            List<Figure> kept = rest;
            Figure worst = kept.stream()
                    .min(Comparator.comparingDouble(each -> Line.through(without(kept, each)).squares))
                    .orElseThrow();
            aside.add(worst);
            rest = without(kept, worst);
            Line line = Line.through(rest);
            if (aside.stream().allMatch(each -> line.misses(each, least))) {
                found = aside.stream()
                        .map(each -> new Stray(each.index, each.value, line.at(each.flowM3h)))
                        .toList();
            }
        }
        return found;
    }

    /** Any two lie on a line, so they must agree outright, and the third be far from both them and their line. */
    private static List<Stray> amongThree(List<Figure> figures, double least) {
        for (Figure figure : figures) {
            List<Figure> others = without(figures, figure);
            Line line = Line.through(others);
            double miss =
                    Math.min(Math.abs(figure.value - line.mean), Math.abs(figure.value - line.at(figure.flowM3h)));
            if (Math.abs(others.get(0).value - others.get(1).value) <= least && miss > 2.5 * least) {
                return List.of(new Stray(figure.index, figure.value, line.mean));
            }
        }
        return List.of();
    }

    private static List<Figure> without(List<Figure> figures, Figure left) {
        return figures.stream().filter(each -> each.index != left.index).toList();
    }
}
