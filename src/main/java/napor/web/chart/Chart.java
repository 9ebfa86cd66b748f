package napor.web.chart;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a chart shows, in no language and for no device. The tag {@code chart} puts it on a screen and
 * {@code printChart} on paper.
 *
 * @param stacked whether bars stand on one another, or side by side
 * @param zoomLink where dragging over a range of x leads; {@code {from}} and {@code {to}} in it are filled in
 */
public record Chart(
        Message title,
        Axis x,
        Axis y,
        List<Layer> layers,
        boolean stacked,
        Height height,
        @Nullable String zoomLink) {

    private static final int MOST_Y_AXES = 3;

    public enum Height {
        LOW,
        USUAL,
        TALL
    }

    public Chart {
        layers = List.copyOf(layers);
        if (yAxes(y, layers).size() > MOST_Y_AXES) {
            throw new IllegalArgumentException("A chart has at most " + MOST_Y_AXES + " y axes");
        }
    }

    public static Chart of(Message title, Axis x, Axis y) {
        return new Chart(title, x, y, List.of(), false, Height.USUAL, null);
    }

    public Chart with(Layer... more) {
        return with(List.of(more));
    }

    public Chart with(List<? extends Layer> more) {
        List<Layer> all = Stream.concat(layers.stream(), more.stream()).toList();
        return new Chart(title, x, y, all, stacked, height, zoomLink);
    }

    public Chart stackingBars() {
        return new Chart(title, x, y, layers, true, height, zoomLink);
    }

    public Chart sized(Height other) {
        return new Chart(title, x, y, layers, stacked, other, zoomLink);
    }

    public Chart zoomingTo(String link) {
        return new Chart(title, x, y, layers, stacked, height, link);
    }

    List<Axis> yAxes() {
        return yAxes(y, layers);
    }

    Axis axisOf(Layer layer) {
        return Objects.requireNonNullElse(layer.axis(), y);
    }

    <T extends Layer> List<T> all(Class<T> kind) {
        return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<Axis> yAxes(Axis first, List<Layer> layers) {
        return Stream.concat(Stream.of(first), layers.stream().map(Layer::axis).filter(Objects::nonNull))
                .distinct()
                .toList();
    }
}
