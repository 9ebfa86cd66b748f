package napor.imports.telemetry;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.imports.Conflict;
import napor.records.pages.ChangeViews.Difference;
import napor.registry.Well;
import napor.tabular.rows.Place;
import napor.tabular.rows.Row;
import napor.telemetry.Clash;
import napor.web.Problem;
import napor.web.Texts;

/**
 * Names a clashing row as the user knows it, long after it has streamed by. A row's place is its line and the number
 * of its origin; one row is kept of each origin, for its sheet and headings.
 */
final class RowPlaces {
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<Origin> origins = new ArrayList<>();
    private int last = -1;

    private record Key(Place table, long wellId) {}

    private record Origin(Row row, Well well) {
        boolean isOf(Row other, Well itsWell) {
            return well.id.equals(itsWell.id) && row.place().equals(other.place());
        }
    }

    long of(Row row, Well well) {
        if (last < 0 || !origins.get(last).isOf(row, well)) {
            last = numbers.computeIfAbsent(new Key(row.place(), well.id), key -> {
                origins.add(new Origin(row, well));
                return origins.size() - 1;
            });
        }
        return ((long) last << Integer.SIZE) | row.line();
    }

    Problem contradiction(Clash clash) {
        return problem(
                clash,
                Message.of(
                        "log.import.contradiction",
                        originOf(clash).well().label(),
                        timeOf(clash),
                        clash.value(),
                        clash.other(),
                        String.valueOf(lineOf(Objects.requireNonNull(clash.otherPlace())))));
    }

    Conflict conflict(Clash clash, Texts texts) {
        Message quantity = TelemetryImport.labelOf(clash.channel());
        String stored = texts.exact(clash.other());
        String given = texts.exact(clash.value());
        return new Conflict(
                problem(
                        clash,
                        Message.of(
                                "log.import.conflict",
                                originOf(clash).well().label(),
                                timeOf(clash),
                                quantity,
                                stored,
                                given)),
                List.of(new Difference(quantity, stored, given)));
    }

    private Problem problem(Clash clash, Message message) {
        Problem worded = originOf(clash).row().problem(clash.channel().column(), message);
        return new Problem(lineOf(clash.place()), worded.column(), worded.message());
    }

    private OffsetDateTime timeOf(Clash clash) {
        return clash.time().atZone(originOf(clash).well().intake.zone()).toOffsetDateTime();
    }

    private Origin originOf(Clash clash) {
        return origins.get((int) (clash.place() >> Integer.SIZE));
    }

    private static int lineOf(long place) {
        return (int) place;
    }
}
