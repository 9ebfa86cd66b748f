package napor.condition.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.energy.Placement;
import napor.calc.fields.Unit;
import napor.calc.logs.Band;
import napor.calc.wear.Hours;
import napor.calc.wear.Verdict;
import napor.registry.Provenance;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** Cells and headings of computed tables, in one language. An estimate carries ≈, and "no data" is never zero. */
public record Cells(Texts texts) {
    public static Table.Column text(String key, Object... arguments) {
        return Table.Column.text("", Message.of(key, arguments));
    }

    public static Table.Column numeric(String key, Object... arguments) {
        return Table.Column.number("", Message.of(key, arguments));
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

    public Cell of(String key, Object... arguments) {
        return Cell.of(texts.of(key, arguments));
    }

    public Cell of(Message message) {
        return Cell.of(texts.of(message));
    }

    public Cell named(@Nullable Enum<?> constant) {
        return constant == null ? Cell.EMPTY : Cell.of(texts.of(Message.naming(constant)), constant);
    }

    public Cell number(@Nullable Number value, int decimals) {
        return value == null ? Cell.EMPTY : Cell.of(texts.number(value, decimals), value);
    }

    public Cell date(@Nullable LocalDate date) {
        return date == null ? Cell.EMPTY : Cell.of(texts.date(date), date);
    }

    /** Marked as approximate if some of them are calendar hours. */
    public Cell hours(Hours hours) {
        return figure(new Figure(hours.total(), 0, hours.isEstimated()), 0);
    }

    public Cell figure(@Nullable Figure figure, int decimals) {
        return figure == null
                ? Cell.EMPTY
                : Cell.of(mark(figure) + texts.number(figure.value(), decimals), figure.value());
    }

    public Cell withError(@Nullable Figure figure, int decimals) {
        if (figure == null) {
            return Cell.EMPTY;
        }
        // An error never rounds to zero: no figure is exact.
        double error = Math.max(figure.error(), Math.pow(10, -decimals));
        return Cell.of(figure(figure, decimals).text() + " ± " + texts.number(error, decimals), figure.value());
    }

    /** A yearly amount, to the three digits that its error leaves meaningful. */
    public Cell amount(@Nullable Figure figure) {
        return figure == null ? Cell.EMPTY : Cell.of(mark(figure) + rounded(figure.value(), 3), figure.value());
    }

    public Cell amountWithError(@Nullable Figure figure) {
        return figure == null
                ? Cell.EMPTY
                : Cell.of(amount(figure).text() + " ± " + rounded(figure.error(), 2), figure.value());
    }

    public Cell band(@Nullable Band band, int decimals) {
        if (band == null) {
            return Cell.EMPTY;
        }
        String low = texts.number(band.low(), decimals);
        String high = texts.number(band.high(), decimals);
        return Cell.of(low.equals(high) ? low : low + "–" + high, band.median());
    }

    /** An intake's or a well's name, with a word on data that are not measurements. */
    public Cell flagged(String name, @Nullable Provenance provenance) {
        return provenance == null ? Cell.of(name) : of("fleet.flagged." + provenance.name(), name);
    }

    public Cell verdict(Verdict verdict) {
        return named(verdict).inBadge(tone(verdict));
    }

    public Cell placement(@Nullable Placement placement) {
        return placement == null
                ? Cell.EMPTY
                : named(placement).inBadge(placement == Placement.MATCHED ? "good" : "warn");
    }

    private static String mark(Figure figure) {
        return figure.estimated() ? "≈ " : "";
    }

    /** As {@link #amount} shows it, for a chart beside such cells. */
    public static double shownAmount(Figure figure) {
        return significant(figure.value(), 3).doubleValue();
    }

    private String rounded(double value, int digits) {
        return texts.number(significant(value, digits), 0);
    }

    private static BigDecimal significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }
}
