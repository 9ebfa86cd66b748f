package napor.telemetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.logs.Sample;
import napor.web.Traffic;

/**
 * Summarises days while their samples pass on their way into the database, on a thread of its own. A few days of each
 * well are held meanwhile. Where that would fill the memory, the densest logs are left to be read back.
 */
final class PassingDays implements AutoCloseable {
    private static final int SMALLEST_BATCH = 4096;
    private static final int LARGEST_BATCH = 8 * SMALLEST_BATCH;
    private static final int BATCHES_WAITING = 3;

    /** Some 50 MB: two days of one well logged every second, or the last hours of thousands. */
    static final int MOST_HELD = 400_000;

    private final QueuedSql sql;
    private final SerialWorker screening = new SerialWorker("log-screening", BATCHES_WAITING);
    private Map<DayWalk, List<Sample>> batch = new LinkedHashMap<>();
    private int inBatch;

    // The screening thread's own.
    private final CopyBuffer days;
    private final Set<DayWalk> walks = new LinkedHashSet<>();

    PassingDays(QueuedSql sql) {
        this.sql = sql;
        this.days = new CopyBuffer(
                (table, pieces) -> {
                    forgetOld();
                    sql.copy(table, pieces);
                },
                "telemetry_day");
    }

    /** From a walk's first sample on, only the screening thread may touch it. */
    void add(DayWalk walk, Sample sample) {
        batch.computeIfAbsent(walk, first -> new ArrayList<>()).add(sample);
        if (++inBatch % SMALLEST_BATCH == 0) {
            Traffic.giveWay();
        }
        if (inBatch == LARGEST_BATCH) {
            handOver();
        }
    }

    /** The caller is about to wait, which frees a core. */
    void screenMeanwhile() {
        if (inBatch >= SMALLEST_BATCH) {
            handOver();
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
        Map<DayWalk, List<Sample>> full = batch;
        batch = new LinkedHashMap<>();
        inBatch = 0;
        screening.add(() -> screen(full));
    }

    private void screen(Map<DayWalk, List<Sample>> byWalk) {
        walks.addAll(byWalk.keySet());
        byWalk.forEach((walk, samples) -> walk.take(samples, days));
        long held = walks.stream().mapToLong(DayWalk::held).sum();
        while (held > MOST_HELD) {
            DayWalk densest = Collections.max(walks, Comparator.comparingInt(DayWalk::held));
            held -= densest.held();
            densest.giveUp();
        }
    }
}
