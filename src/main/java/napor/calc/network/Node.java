package napor.calc.network;

import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * A point of a network.
 *
 * @param demandM3h what is drawn off here; negative for an inflow
 * @param fixedHeadM the head of an outlet, a reservoir or a tank; null at a junction
 */
public record Node(
        String id,
        double elevationM,
        double demandM3h,
        @Nullable Double fixedHeadM,
        @Nullable Tank tank,
        @Nullable Spot spot) {
    /** A place on a map, in any unit; y runs north. */
    public record Spot(double x, double y) {}

    /** Levels are over the node's elevation. A full tank takes no water unless it overflows; an empty one gives none. */
    public record Tank(double levelM, double lowestM, double highestM, double diameterM, boolean overflows) {
        private static final double LEVEL_TOLERANCE_M = 0.00015;

        public boolean takes() {
            return overflows || levelM < highestM - LEVEL_TOLERANCE_M;
        }

        public boolean gives() {
            return levelM > lowestM + LEVEL_TOLERANCE_M;
        }
    }

    public Node {
        Require.finite("elevation_m", elevationM);
        Require.finite("demand_m3h", demandM3h);
        if (fixedHeadM != null) {
            Require.finite("outlet_head_m", fixedHeadM);
        }
    }

    public static Node junction(String id, double elevationM, double demandM3h) {
        return new Node(id, elevationM, demandM3h, null, null, null);
    }

    public static Node fixed(String id, double headM) {
        return new Node(id, headM, 0, headM, null, null);
    }

    public Node at(@Nullable Spot place) {
        return new Node(id, elevationM, demandM3h, fixedHeadM, tank, place);
    }

    public boolean isFixed() {
        return fixedHeadM != null;
    }

    public boolean takes() {
        return tank == null || tank.takes();
    }

    public boolean gives() {
        return tank == null || tank.gives();
    }
}
