package napor.calc.duty;

import java.time.LocalDate;
import napor.calc.Message;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Band;
import org.jspecify.annotations.Nullable;

/**
 * The pressure that a well delivers against, after its valve.
 *
 * @param date when a gauge read it
 */
public record NetworkPressure(
        double mpa,
        double errorMpa,
        Source source,
        @Nullable LocalDate date) {
    /** Where nothing tells it: 0.15 to 0.35 MPa. */
    public static final NetworkPressure USUAL = new NetworkPressure(0.25, 0.1, Source.ASSUMED, null);

    /** Best first. */
    public enum Source {
        SECOND_GAUGE,
        WELL_CARD,
        MAINS_MODEL,
        OTHER_WELLS,
        ASSUMED
    }

    /** Whether nobody has read it at this well. */
    public boolean isAssumed() {
        return source.compareTo(Source.MAINS_MODEL) >= 0;
    }

    public double errorM() {
        return new Pressure(errorMpa).asHeadM();
    }

    /** Whether a wellhead gauge stands above it beyond both their errors, so that the valve takes the rest. */
    public boolean isThrottledFrom(double wellheadMpa, double gaugeErrorMpa) {
        return wellheadMpa - mpa > errorMpa + gaugeErrorMpa;
    }

    /** An assumed pressure is a range that a pump must serve; a known one is its own band. */
    public Band band() {
        return isAssumed() ? new Band(mpa - errorMpa, mpa, mpa + errorMpa) : new Band(mpa, mpa, mpa);
    }

    public Message words() {
        return Message.of("network." + source.name(), mpa, mpa - errorMpa, mpa + errorMpa, date == null ? "" : date);
    }
}
