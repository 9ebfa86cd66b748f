package napor.web.chart;

import java.util.List;

/** How a series is drawn. Documents are printed in black and white, so colour never stands alone. */
public record Pen(Colour colour, Dash dash, Marker marker, double width) {
    private static final double USUAL_WIDTH = 1.8;

    public enum Colour {
        BLUE("#14569c"),
        RED("#c2371e"),
        GREEN("#1b7a4b"),
        PURPLE("#7445a0"),
        AMBER("#a86a00"),
        TEAL("#0b7c8a"),
        BLACK("#1c232b"),
        GREY("#76808a");

        final String hex;

        Colour(String hex) {
            this.hex = hex;
        }
    }

    public enum Dash {
        SOLID,
        LONG,
        DASH_DOT,
        DOTTED,
        SHORT,
        DASH_DOT_DOT;

        List<Double> pattern() {
            return switch (this) {
                case SOLID -> List.of();
                case LONG -> List.of(11.0, 4.0);
                case DASH_DOT -> List.of(10.0, 3.0, 2.0, 3.0);
                case DOTTED -> List.of(2.0, 3.0);
                case SHORT -> List.of(5.0, 4.0);
                case DASH_DOT_DOT -> List.of(10.0, 3.0, 2.0, 3.0, 2.0, 3.0);
            };
        }
    }

    public enum Marker {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        RING,
        PLUS
    }

    public static Pen of(Colour colour, Dash dash) {
        return new Pen(
                colour, dash, nth(List.of(Colour.values()).indexOf(colour)).marker(), USUAL_WIDTH);
    }

    /** The pens in their usual order: neighbours differ in colour, dash and marker. */
    public static Pen nth(int index) {
        return new Pen(
                cycle(Colour.values(), index), cycle(Dash.values(), index), cycle(Marker.values(), index), USUAL_WIDTH);
    }

    public Pen marked(Marker other) {
        return new Pen(colour, dash, other, width);
    }

    public Pen bold() {
        return new Pen(colour, dash, marker, 2.8);
    }

    public Pen thin() {
        return new Pen(colour, dash, marker, 1.1);
    }

    private static <T> T cycle(T[] choices, int index) {
        return choices[Math.floorMod(index, choices.length)];
    }
}
