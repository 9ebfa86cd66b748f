package napor.telemetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import napor.calc.logs.DayByDay;
import napor.calc.logs.Sample;
import napor.calc.logs.ScreenedDay;
import napor.web.Traffic;

/**
 * Summarises days while their samples pass on their way into the database, on a thread of its own. A few days of each
 * well are held meanwhile. Where that would fill the memory, the densest logs are left to be read back.
 */
final class PassingDays implements AutoCloseable {
    private static final int BATCH = 4096;

    /** Some 50 MB: two days of one well logged every second, or the last hours of thousands. */
    static final int MOST_HELD = 400_000;

    private final CopyBuffer days;
    private final SerialWorker screening = new SerialWorker("log-screening");
    private List<Passing> batch = new ArrayList<>(BATCH);

    // The screening thread's own.
    private final Map<Long, DayByDay> walks = new HashMap<>();
    private final Set<Long> leftOver = new HashSet<>();
    private long held;

    private record Passing(Long wellId, Sample sample) {}

    PassingDays(CopyBuffer days) {
        this.days = days;
    }

    /** Where a well's walk is to hand its days. */
    Consumer<ScreenedDay> writerFor(long wellId) {
        return day -> DayCodec.write(days, wellId, day.summary(), day.frozenAtEnd());
    }

    void begin(long wellId, DayByDay walk) {
        screening.add(() -> walks.put(wellId, walk));
    }

    void add(Long wellId, Sample sample) {
        batch.add(new Passing(wellId, sample));
        if (batch.size() == BATCH) {
            handOver();
            Traffic.giveWay();
        }
    }

    /** Writes the last days, and gives the wells whose days are still to be made. */
    Set<Long> finish() {
        handOver();
        screening.add(() -> {
            walks.values().forEach(DayByDay::finish);
            days.flush();
        });
        screening.drain();
        return leftOver;
    }

    @Override
    public void close() {
        screening.close();
    }

    private void handOver() {
        List<Passing> full = batch;
        batch = new ArrayList<>(BATCH);
        screening.add(() -> screen(full));
    }

    private void screen(List<Passing> samples) {
        for (Passing passing : samples) {
            DayByDay walk = walks.get(passing.wellId());
            if (walk != null) {
                held -= walk.held();
                walk.accept(passing.sample());
                held += walk.held();
            }
        }
        while (held > MOST_HELD) {
            Map.Entry<Long, DayByDay> densest = walks.entrySet().stream()
                    .max(Comparator.comparingInt(entry -> entry.getValue().held()))
                    .orElseThrow();
            held -= densest.getValue().held();
            leftOver.add(densest.getKey());
            walks.remove(densest.getKey());
        }
    }
}
