package napor.imports.telemetry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import napor.calc.logs.ScreenedDay;
import napor.imports.ImportRun;
import napor.tabular.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * Tells a broken sensor from a column that is not what its heading says. A few impossible values are stored with a
 * warning; a column of them, or a "meter" that keeps falling, refuses the file.
 */
final class ValueWatch {
    /** Above the rating of ordinary wellhead fittings: more likely bar or kgf/cm². */
    private static final double UNLIKELY_MPA = 2.5;
    /** A row or two pushed during a sensor's fault say nothing about the unit. */
    private static final int FEWEST_TO_JUDGE = 10;

    private static final double MOST_FALLS = 0.25;

    private final List<Tally> tallies = Channel.ALL.stream().map(Tally::new).toList();

    void see(long wellId, Sample sample, Row row) {
        for (Tally tally : tallies) {
            if (sample.has(tally.channel)) {
                tally.see(wellId, sample, row);
            }
        }
    }

    void report(ImportRun run) {
        tallies.forEach(tally -> tally.report(run));
    }

    private static final class Count {
        long rows;

        @Nullable
        Row first;

        void add(Row row) {
            first = rows++ == 0 ? row : first;
        }
    }

    /** A meter's earliest and latest sample so far. */
    private static final class Ends {
        Sample first;
        Sample last;

        Ends(Sample only) {
            first = only;
            last = only;
        }
    }

    private static final class Tally {
        final Channel channel;
        final boolean meter;
        final Count impossible = new Count();
        final Count unlikely = new Count();
        final Count falls = new Count();
        final Map<Long, Ends> ends = new HashMap<>();
        long rows;
        long moves;

        Tally(Channel channel) {
            this.channel = channel;
            this.meter = !Channel.OF_POINT.contains(channel);
        }

        void see(long wellId, Sample sample, Row row) {
            rows++;
            double value = sample.value(channel);
            if (!channel.isPossible(value)) {
                impossible.add(row);
            } else if (value > UNLIKELY_MPA && (channel == Channel.PRESSURE || channel == Channel.OUTLET_PRESSURE)) {
                unlikely.add(row);
            } else if (meter) {
                seeMeter(ends.computeIfAbsent(wellId, id -> new Ends(sample)), sample, row);
            }
        }

        private void seeMeter(Ends known, Sample sample, Row row) {
            double rise = 0;
            // Days and months go to the meter book, which tells amounts from readings by itself.
            boolean booked = Math.min(
                            Math.abs(sample.epochSecond() - known.last.epochSecond()),
                            Math.abs(sample.epochSecond() - known.first.epochSecond()))
                    >= ScreenedDay.A_DAY_S;
            if (sample.epochSecond() > known.last.epochSecond()) {
                rise = sample.value(channel) - known.last.value(channel);
                known.last = sample;
            } else if (sample.epochSecond() < known.first.epochSecond()) {
                rise = known.first.value(channel) - sample.value(channel);
                known.first = sample;
            }
            moves += rise == 0 ? 0 : 1;
            if (rise < 0 && !booked) {
                falls.add(row);
            }
        }

        void report(ImportRun run) {
            String column = channel.column();
            Row wrong = impossible.first;
            if (wrong != null) {
                Message range = Message.of(
                        "log.import.range", TelemetryImport.labelOf(channel), channel.least(), channel.greatest());
                if (rows >= FEWEST_TO_JUDGE && 2 * impossible.rows > rows) {
                    run.error(wrong.problem(column, Message.of("log.import.wrongColumn", impossible.rows, range)));
                } else {
                    run.warn(wrong.problem(column, Message.of("log.import.impossible", impossible.rows, range)));
                }
            }
            if (unlikely.first != null && 2 * unlikely.rows > rows) {
                run.warn(unlikely.first.problem(column, Message.of("log.import.highPressure", UNLIKELY_MPA)));
            }
            if (falls.first != null && falls.rows >= FEWEST_TO_JUDGE / 2 && falls.rows > MOST_FALLS * moves) {
                run.error(falls.first.problem(column, Message.of("log.import.notATotal", falls.rows)));
            }
        }
    }
}
