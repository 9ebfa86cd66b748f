package napor.tabular.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the vocabulary files in {@code resources/imports}: sections in square brackets, each with its lines. */
public final class WordLists {
    private WordLists() {}

    public static Map<String, List<String>> lines(String file) {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> section = new ArrayList<>();
        for (String line : text(file).lines().map(String::strip).toList()) {
            if (line.matches("\\[[\\w -]+]")) {
                section = sections.computeIfAbsent(line.substring(1, line.length() - 1), name -> new ArrayList<>());
            } else if (!line.isEmpty() && !line.startsWith("# ")) {
                section.add(line);
            }
        }
        return sections;
    }

    /** The same, with every line split at its commas. */
    public static Map<String, List<String>> entries(String file) {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        lines(file)
                .forEach((name, lines) -> sections.put(
                        name,
                        lines.stream()
                                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                                .map(String::strip)
                                .filter(entry -> !entry.isEmpty())
                                .toList()));
        return sections;
    }

    private static String text(String file) {
        try (InputStream in = WordLists.class.getResourceAsStream("/imports/" + file)) {
            return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
