package napor.web;

import io.quarkus.qute.TemplateExtension;
import java.util.Arrays;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Words in templates: {@code {t:of('key', argument)}} and {@code {t:say(message)}}. */
@TemplateExtension(namespace = "t")
final class TemplateTexts {
    private TemplateTexts() {}

    static String of(String key, Object... arguments) {
        return Visitor.currentTexts()
                .of(key, Arrays.stream(arguments).map(TemplateTexts::orNoData).toArray());
    }

    /** A message, an enum constant, a date, or a list of those. */
    static String say(@Nullable Object value) {
        return Visitor.currentTexts().of("verbatim", orNoData(value));
    }

    private static Object orNoData(@Nullable Object value) {
        return value == null ? Message.of("noData") : value;
    }
}
