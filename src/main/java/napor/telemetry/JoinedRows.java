package napor.telemetry;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;

/** Makes one row of all that share a well and a time, and finds the values that stand in the way. */
final class JoinedRows {
    /** A value that went through a spreadsheet or another unit may come back different by this share. */
    private static final double LAST_BITS = 1e-9;

    private final Each each;
    private final FirstClashes contradictions = new FirstClashes();
    private final double[] values = new double[Channel.ALL.size()];
    private final long[] places = new long[Channel.ALL.size()];
    private long wellId;
    private long second;
    private boolean begun;

    interface Each {
        /** The places are of the row that gave each channel's value, in an array that is used again. */
        void take(long wellId, Sample sample, long[] places);
    }

    private JoinedRows(Each each) {
        this.each = each;
    }

    /** Gives the first contradictions. */
    static List<Clash> of(SortedRows rows, Each each) {
        JoinedRows joined = new JoinedRows(each);
        rows.forEach(joined::join);
        joined.handOn();
        return joined.contradictions.inOrder();
    }

    /** False if either is NaN. */
    static boolean differ(double value, double known) {
        return Math.abs(value - known) > LAST_BITS * Math.abs(known);
    }

    private void join(SortedRows.Row row) {
        Sample sample = row.sample();
        if (!begun || row.wellId() != wellId || sample.epochSecond() != second) {
            handOn();
            begun = true;
            wellId = row.wellId();
            second = sample.epochSecond();
            Arrays.fill(values, Double.NaN);
        }
        for (Channel channel : Channel.ALL) {
            double value = sample.value(channel);
            double known = values[channel.index()];
            if (Double.isNaN(known)) {
                values[channel.index()] = value;
                places[channel.index()] = row.place();
            } else if (differ(value, known)) {
                contradictions.add(new Clash(
                        row.place(),
                        wellId,
                        Instant.ofEpochSecond(second),
                        channel,
                        value,
                        known,
                        places[channel.index()]));
            } else if (value > known) {
                // So that the order of the rows does not matter.
                values[channel.index()] = value;
            }
        }
    }

    private void handOn() {
        if (begun) {
            each.take(wellId, Sample.of(second, values), places);
        }
    }
}
