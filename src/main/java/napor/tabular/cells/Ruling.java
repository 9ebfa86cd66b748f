package napor.tabular.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A straight line on a PDF page, across it or down it: where it lies, and from where to where it runs. */
record Ruling(double at, double from, double to) {
    /** In points. Lines no further apart are one: the borders of two neighbouring cells, or a double border. */
    static final double SAME = 3.5;

    boolean passes(double place) {
        return from <= place && place <= to;
    }

    /** Borders are drawn a cell at a time; this joins the pieces. */
    static List<Ruling> joined(List<Ruling> pieces) {
        List<List<Ruling>> tracks = new ArrayList<>();
        double start = Double.NEGATIVE_INFINITY;
        for (Ruling piece :
                pieces.stream().sorted(Comparator.comparingDouble(Ruling::at)).toList()) {
            if (piece.at - start > SAME) {
                start = piece.at;
                tracks.add(new ArrayList<>());
            }
            tracks.get(tracks.size() - 1).add(piece);
        }
        List<Ruling> joined = new ArrayList<>();
        for (List<Ruling> track : tracks) {
            double at = (track.get(0).at + track.get(track.size() - 1).at) / 2;
            track.sort(Comparator.comparingDouble(Ruling::from));
            double from = track.get(0).from;
            double to = from;
            for (Ruling piece : track) {
                if (piece.from - to > SAME) {
                    joined.add(new Ruling(at, from, to));
                    from = piece.from;
                }
                to = Math.max(to, piece.to);
            }
            joined.add(new Ruling(at, from, to));
        }
        joined.removeIf(ruling -> ruling.to - ruling.from < 2 * SAME);
        return joined;
    }
}
