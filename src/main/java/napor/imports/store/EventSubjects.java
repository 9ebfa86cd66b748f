package napor.imports.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.imports.ImportRun;
import napor.tabular.rows.Row;
import napor.tabular.table.Vocabulary;

/**
 * A journal of works has the mains, the wellhead and the fence too. «Ремонт водовода» has the word for a repair, but stored as
 * one it would count against the pump. The words are in {@code imports/choices.txt}.
 */
final class EventSubjects {
    private static final String KIND = "kind";
    private static final String PUMP = "of the pump";
    private static final String WELL = "of the well";
    private static final String OTHER = "of something else";

    private EventSubjects() {}

    /** An event of something else is passed over with a warning. One whose words do not say is an error. */
    static boolean isOfThePump(Row row, ImportRun run) {
        String cell = row.text(KIND);
        String kind = cell == null ? null : Vocabulary.choice(cell, List.of("FAILURE", "REPAIR", "REGENERATION"));
        if (cell == null || kind == null || cell.equalsIgnoreCase(kind)) {
            return true;
        }
        boolean regeneration = kind.equals("REGENERATION");
        boolean repair = kind.equals("REPAIR");
        // A cable's failure has the pump pulled; its repair does nothing for the pump's curve.
        boolean cable = Vocabulary.mentions(cell, "of the cable");
        boolean own = Vocabulary.mentions(cell, regeneration ? WELL : PUMP) || (cable && kind.equals("FAILURE"));
        boolean other = cable
                || Vocabulary.mentions(cell, OTHER)
                || (!own
                        && (regeneration
                                ? Vocabulary.mentions(cell, PUMP)
                                : repair && Vocabulary.mentions(cell, WELL)));
        String told = Stream.of("cause", "note")
                .map(row::text)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        boolean toldOfOther = repair
                && !own
                && row.value("pump") == null
                && Vocabulary.mentions(told, OTHER)
                && !Vocabulary.mentions(told, PUMP);
        if (Vocabulary.mentions(cell, "of other pumps") || (other && !own) || toldOfOther) {
            run.warn(row.problem(
                    KIND, Message.of("import.event.notOfThePump", toldOfOther && !other ? cell + ": " + told : cell)));
            return false;
        } else if (!own && !Vocabulary.isWhollyOf(cell, kind, "of any event", "unforced", WELL)) {
            run.error(row.problem(KIND, Message.of("import.event.unclear", cell)));
            return false;
        }
        return true;
    }
}
