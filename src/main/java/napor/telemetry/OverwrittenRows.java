package napor.telemetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import napor.calc.logs.Channel;

/** Keeps the stored rows that an import changes, for undoing it, in stretches of one well and one earlier import. */
final class OverwrittenRows {
    private static final int LONGEST_STRETCH = 2048;

    /** Takes the import's id. Its own rows must be gone. */
    static final String GIVE_BACK = """
            with old as (delete from telemetry_overwritten where by_import_id = ? returning *)
            insert into telemetry_sample (well_id, import_id, time, %1$s)
            select well_id, import_id, sample.* from old, unnest(times, %1$s) sample""".formatted(Sql.perChannel("#", ", "));

    private final long byImportId;
    private final CopyBuffer buffer;
    private final List<Samples.Stored> stretch = new ArrayList<>();
    private long wellId;

    OverwrittenRows(long byImportId, Sql.Copier copier) {
        this.byImportId = byImportId;
        this.buffer = new CopyBuffer(copier, "telemetry_overwritten");
    }

    void add(long well, Samples.Stored old) {
        if (!stretch.isEmpty()
                && (well != wellId
                        || stretch.size() == LONGEST_STRETCH
                        || !Objects.equals(old.importId(), stretch.get(0).importId()))) {
            endStretch();
        }
        wellId = well;
        stretch.add(old);
    }

    void flush() {
        if (!stretch.isEmpty()) {
            endStretch();
        }
        buffer.flush();
    }

    private void endStretch() {
        long[] seconds = new long[stretch.size()];
        Arrays.setAll(seconds, row -> stretch.get(row).sample().epochSecond());
        buffer.row(4 + Channel.ALL.size())
                .bigint(byImportId)
                .bigint(wellId)
                .bigint(stretch.get(0).importId())
                .times(seconds);
        double[] values = new double[stretch.size()];
        for (Channel channel : Channel.ALL) {
            Arrays.setAll(values, row -> stretch.get(row).sample().value(channel));
            buffer.numbers(values);
        }
        stretch.clear();
    }
}
