package napor.web;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages that every text exists in. */
public enum Language {
    RU,
    EN;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }

    public static Optional<Language> ofCode(@Nullable String code) {
        return Arrays.stream(values()).filter(each -> each.code().equals(code)).findFirst();
    }

    /** The first of ours that an {@code Accept-Language} header asks for; Russian if it asks for none. */
    public static Language preferredBy(@Nullable String acceptLanguage) {
        if (acceptLanguage == null) {
            return RU;
        }
        try {
            return Locale.LanguageRange.parse(acceptLanguage).stream()
                    .flatMap(range -> ofCode(range.getRange().replaceFirst("-.*", "")).stream())
                    .findFirst()
                    .orElse(RU);
        } catch (IllegalArgumentException malformed) {
            return RU;
        }
    }
}
