package napor.web;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** Reads {@code texts/<bundle>_<language>.properties}. Keys are unique across bundles. */
final class TextCatalogue {
    static final List<String> BUNDLES = List.of(
            "access",
            "backup",
            "bench",
            "books",
            "calc",
            "calculators",
            "charts",
            "checks",
            "condition",
            "diagnosis",
            "documents",
            "energy",
            "forecast",
            "history",
            "imports",
            "jobs",
            "papers",
            "measurements",
            "overview",
            "records",
            "registry",
            "replacements",
            "settings",
            "state",
            "telemetry",
            "web",
            "wellfield");

    private TextCatalogue() {}

    static Map<String, String> patterns(Language language) {
        Map<String, String> patterns = new HashMap<>();
        for (String bundle : BUNDLES) {
            Properties texts = read("/texts/" + bundle + "_" + language.code() + ".properties");
            for (String key : texts.stringPropertyNames()) {
                if (patterns.put(key, texts.getProperty(key)) != null) {
                    throw new IllegalStateException("The text " + key + " stands twice, again in " + bundle);
                }
            }
        }
        return Map.copyOf(patterns);
    }

    private static Properties read(String resource) {
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(TextCatalogue.class.getResourceAsStream(resource), resource),
                StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(reader);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
