package napor.telemetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.logs.Sample;
import napor.web.Traffic;

/**
 * Summarises days while their samples pass on their way into the database, on a thread of its own. A few days of each
 * well are held meanwhile. Where that would fill the memory, the densest logs are left to be read back.
 */
final class PassingDays implements AutoCloseable {
    private static final int BATCH = 4096;

    /** Some 50 MB: two days of one well logged every second, or the last hours of thousands. */
    static final int MOST_HELD = 400_000;

    private final QueuedSql sql;
    private final SerialWorker screening = new SerialWorker("log-screening");
    private List<Passing> batch = new ArrayList<>(BATCH);

    // The screening thread's own.
    private final CopyBuffer days;
    private final List<DayWalk> walks = new ArrayList<>();
    private long held;

    private record Passing(DayWalk walk, Sample sample) {}

    PassingDays(QueuedSql sql) {
        this.sql = sql;
        this.days = new CopyBuffer(
                (table, bytes) -> {
                    forgetOld();
                    sql.copy(table, bytes);
                },
                "telemetry_day");
    }

    /** From here on only the screening thread may touch the walk. */
    void begin(DayWalk walk) {
        screening.add(() -> {
            walks.add(walk);
            held += walk.held();
        });
    }

    void add(DayWalk walk, Sample sample) {
        batch.add(new Passing(walk, sample));
        if (batch.size() == BATCH) {
            handOver();
            Traffic.giveWay();
        }
    }

    /** Takes the second of each walk's last sample. Gives the walks whose days are still to be made, and from when. */
    Map<DayWalk, Long> finish(Map<DayWalk, Long> lastSeen) {
        handOver();
        Map<DayWalk, Long> left = new HashMap<>();
        screening.add(() -> {
            lastSeen.forEach((walk, second) -> {
                Long from = walk.finish(second, days);
                if (from != null) {
                    left.put(walk, from);
                }
            });
            forgetOld();
            days.flush();
        });
        screening.drain();
        return left;
    }

    @Override
    public void close() {
        screening.close();
    }

    private void forgetOld() {
        walks.forEach(walk -> walk.forgetOld(sql));
    }

    private void handOver() {
        List<Passing> full = batch;
        batch = new ArrayList<>(BATCH);
        screening.add(() -> screen(full));
    }

    private void screen(List<Passing> samples) {
        for (Passing passing : samples) {
            DayWalk walk = passing.walk();
            held -= walk.held();
            walk.accept(passing.sample());
            held += walk.held();
            if (walk.hasDaysReady()) {
                walk.writeReady(days);
            }
        }
        while (held > MOST_HELD) {
            DayWalk densest = Collections.max(walks, Comparator.comparingInt(DayWalk::held));
            held -= densest.held();
            densest.giveUp();
        }
    }
}
