package napor.web;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDate;
import napor.calc.fields.Unit;
import org.jspecify.annotations.Nullable;

/** Figures in templates: {@code {f:num(flow, 1)}}, {@code {f:qty(flow, 1, 'M3_H')}}. Null is "no data". */
@TemplateExtension(namespace = "f")
final class TemplateFigures {
    private TemplateFigures() {}

    static String num(@Nullable Object value, Integer decimals) {
        return Visitor.currentTexts().number((Number) value, decimals);
    }

    /** With its unit, by the name of a {@link Unit}. */
    static String qty(@Nullable Object value, Integer decimals, String unit) {
        return Visitor.currentTexts().quantity((Number) value, decimals, Unit.valueOf(unit));
    }

    static String sig(@Nullable Object value, Integer digits) {
        Texts texts = Visitor.currentTexts();
        return value instanceof Number number ? texts.significant(number.doubleValue(), digits) : texts.of("noData");
    }

    static String date(@Nullable LocalDate date) {
        return Visitor.currentTexts().date(date);
    }

    static String time(@Nullable Instant time) {
        Texts texts = Visitor.currentTexts();
        return time == null ? texts.of("noData") : texts.time(Today.local(time));
    }
}
