package napor.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static final Map<String, String> RUSSIAN = TextCatalogue.patterns(Language.RU);
    private static final Map<String, String> ENGLISH = TextCatalogue.patterns(Language.EN);
    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}{2,}");
    /** Names that stay Russian in an English text: standards, a series of pumps, and what a file may say. */
    private static final Pattern RUSSIAN_NAMES = Pattern.compile("ГОСТ|ЭЦВ|“[^”]*”|«[^»]*»");

    @Test
    void everyTextExistsInBothLanguagesWithTheSameArguments() {
        assertThat(ENGLISH.keySet()).containsExactlyInAnyOrderElementsOf(RUSSIAN.keySet());
        assertThat(RUSSIAN.keySet().stream()
                        .filter(key -> !arguments(RUSSIAN.get(key)).equals(arguments(ENGLISH.get(key)))))
                .isEmpty();
    }

    @Test
    void noTextIsLeftInTheOtherLanguage() {
        assertThat(ENGLISH.keySet().stream()
                        .filter(key -> CYRILLIC.matcher(
                                        RUSSIAN_NAMES.matcher(ENGLISH.get(key)).replaceAll(""))
                                .find()))
                .isEmpty();
        Pattern englishWords = Pattern.compile("\\b[A-Za-z][a-z]{2,} [a-z]{3,}\\b");
        assertThat(RUSSIAN.keySet().stream()
                        .filter(key -> RUSSIAN.get(key).equals(ENGLISH.get(key))
                                && englishWords.matcher(RUSSIAN.get(key)).find()))
                .isEmpty();
    }

    @Test
    void everyKeyThatTheSourceNamesHasItsText() throws IOException {
        Set<String> named = new TreeSet<>();
        named.addAll(
                found("src/main/java", "(?:Message|Link|[tT]exts(?:\\(\\))?)\\s*\\.of\\(\\s*\"([\\w.-]+)\"\\s*[,)]"));
        named.addAll(found("src/main/resources/templates", "t:of\\('([\\w.-]+)'"));

        assertThat(named).hasSizeGreaterThan(200);
        assertThat(named.stream().filter(key -> !RUSSIAN.containsKey(key))).isEmpty();
    }

    @Test
    void anEnumThatHasTextsHasOneForEachConstant() throws IOException {
        List<String> enums = found("src/main/java", "\\benum (\\w+[^{;]*\\{(?:[^;{}/]|/\\*(?s:.)*?\\*/)*+)");
        // Two packages may each have an enum of one name, of which only one is shown to users.
        Map<String, List<String>> fewestMissing = new TreeMap<>();
        for (String declaration : enums) {
            String name = declaration.replaceFirst("(?s)\\W.*", "");
            Map<Boolean, List<String>> byHavingText = Pattern.compile("(?m)^\\s+([A-Z][A-Z0-9_]*)\\s*(?:[,(]|$)")
                    .matcher(declaration)
                    .results()
                    .map(constant -> name + "." + constant.group(1))
                    .collect(Collectors.partitioningBy(RUSSIAN::containsKey));
            if (!byHavingText.get(true).isEmpty()) {
                fewestMissing.merge(
                        name, byHavingText.get(false), (one, other) -> one.size() < other.size() ? one : other);
            }
        }
        assertThat(fewestMissing).hasSizeGreaterThan(5);
        assertThat(fewestMissing.values().stream().flatMap(List::stream)).isEmpty();
    }

    @Test
    void templatesHoldNoWordsOfTheirOwn() throws IOException {
        assertThat(found("src/main/resources/templates", "(\\p{IsCyrillic}{2,}|>\\s*[A-Z][a-z]+ [a-z]+[^<{]*<)"))
                .isEmpty();
    }

    @Test
    void everyBundleIsLoaded() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/texts"))) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("_(ru|en)\\.properties", ""))
                            .collect(Collectors.toSet()))
                    .containsExactlyInAnyOrderElementsOf(TextCatalogue.BUNDLES);
        }
    }

    private static Set<String> arguments(String pattern) {
        return new MessageFormat(pattern).getArgumentNames();
    }

    private static List<String> found(String folder, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(Files::isRegularFile)
                    .flatMap(file -> pattern.matcher(read(file)).results())
                    .map(match -> match.group(1))
                    .toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
