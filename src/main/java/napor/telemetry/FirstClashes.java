package napor.telemetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The clashes that stand first in the file, of any number that are found in another order. */
final class FirstClashes {
    private static final int MOST = 100;

    private final List<Clash> clashes = new ArrayList<>();

    void add(Clash clash) {
        clashes.add(clash);
        if (clashes.size() == 2 * MOST) {
            trim();
        }
    }

    List<Clash> inOrder() {
        trim();
        return List.copyOf(clashes);
    }

    private void trim() {
        clashes.sort(Comparator.comparingLong(Clash::place));
        clashes.subList(Math.min(MOST, clashes.size()), clashes.size()).clear();
    }
}
