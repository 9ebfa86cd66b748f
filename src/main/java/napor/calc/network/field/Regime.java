package napor.calc.network.field;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of running pumps, with what they deliver and draw together. */
public record Regime(BitSet running, double flowM3h, double powerKw) {
    /** Null if nothing is delivered. */
    public @Nullable Double specificEnergyKwhM3() {
        return flowM3h > 0 ? powerKw / flowM3h : null;
    }

    /** For ranking: delivering nothing is worst. */
    double rank() {
        return flowM3h > 0 ? powerKw / flowM3h : Double.POSITIVE_INFINITY;
    }
}
