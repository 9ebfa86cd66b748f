package napor.condition.view;

import java.time.LocalDate;
import napor.calc.Message;
import napor.calc.wear.Hours;
import napor.calc.wear.Verdict;
import napor.registry.Provenance;
import napor.web.Texts;
import napor.web.Unit;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** Cells and headings of computed tables, in one language. */
public record Cells(Texts texts) {
    public static Table.Column text(String key) {
        return Table.Column.text("", Message.of(key));
    }

    public static Table.Column figure(String key, Unit unit) {
        return Table.Column.number("", unit.label(Message.of(key)));
    }

    /** The style that a verdict is drawn in. */
    public static String tone(Verdict verdict) {
        return switch (verdict) {
            case NO_DATA -> "neutral";
            case KEEP -> "good";
            case WATCH -> "watch";
            case PLAN_REPLACEMENT -> "warn";
            case REPLACE -> "bad";
        };
    }

    public Cell number(@Nullable Double value, int decimals) {
        return value == null ? Cell.EMPTY : Cell.of(texts.number(value, decimals), value);
    }

    /** Marked as approximate if some of them are calendar hours. */
    public Cell hours(Hours hours) {
        return Cell.of((hours.isEstimated() ? "≈\u00a0" : "") + texts.number(hours.total(), 0), hours.total());
    }

    public Cell date(@Nullable LocalDate date) {
        return date == null ? Cell.EMPTY : Cell.of(texts.date(date), date);
    }

    public Cell words(Message message) {
        return Cell.of(texts.of(message));
    }

    /** An intake's or a well's name, with a word on data that are not measurements. */
    public Cell flagged(String name, @Nullable Provenance provenance) {
        return provenance == null ? Cell.of(name) : words(Message.of("fleet.flagged." + provenance.name(), name));
    }

    public Cell verdict(Verdict verdict) {
        return Cell.of(texts.of(Message.naming(verdict)), verdict).inBadge(tone(verdict));
    }
}
