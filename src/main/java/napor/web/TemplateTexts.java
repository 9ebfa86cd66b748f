package napor.web;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.Arrays;
import napor.calc.Message;
import org.jsoup.nodes.Entities;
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

    /** A table's heading. Browsers would break a unit such as m³/h at its slash. */
    static RawString heading(Message heading) {
        return new RawString(Entities.escape(say(heading)).replaceAll("\\S+/\\S+", "<span class=\"nowrap\">$0</span>"));
    }

    private static Object orNoData(@Nullable Object value) {
        return value == null ? Message.of("noData") : value;
    }
}
