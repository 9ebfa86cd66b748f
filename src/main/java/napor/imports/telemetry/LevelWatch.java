package napor.imports.telemetry;

import napor.calc.Message;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import napor.imports.ImportRun;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** Water does not stand below the bottom of its well. A column of such levels is in another unit, or is not a depth. */
final class LevelWatch {
    private static final int FEWEST_TO_JUDGE = 10;

    private long levels;
    private long tooDeep;
    private @Nullable Problem first;

    void see(Well well, Sample sample, Row row) {
        Double bottomM = well.depthM;
        if (bottomM == null || !sample.has(Channel.LEVEL) || !Channel.LEVEL.isPossible(sample.value(Channel.LEVEL))) {
            return;
        }
        levels++;
        if (sample.value(Channel.LEVEL) > bottomM && tooDeep++ == 0) {
            first = row.problem(
                    Channel.LEVEL.column(),
                    Message.of("import.doubt.belowBottom", sample.value(Channel.LEVEL), bottomM));
        }
    }

    void report(ImportRun run) {
        if (first != null && levels >= FEWEST_TO_JUDGE && 2 * tooDeep > levels) {
            run.error(new Problem(
                    first.row(), first.column(), Message.of("import.levelsTooDeep", first.message(), tooDeep, levels)));
        } else if (first != null) {
            run.warn(first);
        }
    }
}
