package napor.calc.network.field;

import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;

/** A reservoir with upright walls, filled from above: its level does not act back on the wells. */
public record Reservoir(double areaM2, double lowestM, double highestM, double startM) {
    public Reservoir {
        Require.positive("areaM2", areaM2);
        Require.notNegative("lowestM", lowestM);
        if (Require.finite("highestM", highestM) <= lowestM) {
            throw new OutOfRange("highestM", Message.of("schedule.levelsUpsideDown"));
        }
        Require.between("startM", startM, lowestM, highestM);
    }
}
