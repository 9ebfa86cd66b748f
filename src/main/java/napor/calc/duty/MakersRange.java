package napor.calc.duty;

import napor.calc.Message;
import napor.calc.logs.Band;
import org.jspecify.annotations.Nullable;

/** The flows at which the maker allows a pump to run, at rated speed. Either end may be unknown. */
public record MakersRange(@Nullable Double minM3h, @Nullable Double maxM3h) {
    public static final MakersRange UNKNOWN = new MakersRange(null, null);

    public enum Kept {
        KEPT,
        /** The median flow is inside, and an end of the duty band is not. */
        PARTLY,
        BROKEN,
        UNKNOWN
    }

    public boolean allows(double flowM3h) {
        return (minM3h == null || flowM3h >= minM3h) && (maxM3h == null || flowM3h <= maxM3h);
    }

    public Kept keptBy(Band flow) {
        if (minM3h == null && maxM3h == null) {
            return Kept.UNKNOWN;
        } else if (!allows(flow.median())) {
            return Kept.BROKEN;
        }
        return allows(flow.low()) && allows(flow.high()) ? Kept.KEPT : Kept.PARTLY;
    }

    /** The range in words, such as "from 35.8 to 87.8 m³/h". */
    public Message words() {
        if (minM3h != null && maxM3h != null) {
            return Message.of("energy.range.between", minM3h, maxM3h);
        } else if (minM3h != null) {
            return Message.of("energy.range.from", minM3h);
        }
        return maxM3h == null ? Message.of("noData") : Message.of("energy.range.upTo", maxM3h);
    }
}
