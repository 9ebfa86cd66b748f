package napor.calc.choice;

import napor.calc.duty.MakersRange;
import org.jspecify.annotations.Nullable;

/**
 * What a pump's papers allow, and how far they can be believed.
 *
 * @param ratedInputKw the motor's input at its rating
 * @param curveErrorShare by how much of its head the pump may be off its curve
 */
public record Nameplate(MakersRange range, @Nullable Double ratedInputKw, double curveErrorShare) {
    /** A motor's service factor. */
    private static final double OVERLOAD = 1.1;

    boolean isOverloadedBy(double inputKw) {
        return ratedInputKw != null && inputKw > OVERLOAD * ratedInputKw;
    }
}
