package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.testing.Portal;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases of {@code imports/forms.txt}. */
@QuarkusTest
class FormsTest {
    @TestFactory
    Stream<DynamicTest> readsEachAsItsAuthorMeant() {
        Portal.importSample("petrovshchina");
        String cases = new String(TestFiles.resource("/imports/forms.txt"), StandardCharsets.UTF_8);
        return Arrays.stream(cases.split("\n== ", -1))
                .skip(1)
                .map(text -> text.strip().lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check(lines)));
    }

    /** From a case's title, kind and query. */
    static Map<String, String> queryOf(String[] head) {
        Map<String, String> query = new HashMap<>(Map.of("dryRun", "true"));
        Arrays.stream(head[2].split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", -1))
                .forEach(pair -> query.put(pair[0], pair[1]));
        // Other tests' intakes may have wells with these numbers.
        if (!List.of("wells", "pump-models", "pumps", "bench-tests").contains(head[1])) {
            query.put("intake", "Петровщина");
        }
        return query;
    }

    private static void check(List<String> lines) {
        String[] head = lines.get(0).split(" \\| ?", -1);
        Map<String, String> query = queryOf(head);
        List<String> file = lines.stream()
                .skip(1)
                .takeWhile(line -> !line.matches("(->|!!|\\?\\?) .*"))
                .toList();
        List<String> expected = lines.subList(file.size() + 1, lines.size());
        String first = expected.get(0).substring(3);

        Charset saved = Charset.forName(Objects.requireNonNullElse(query.remove("saved"), "UTF-8"));

        Response answer = Calls.post(head[1], String.join("\n", file).getBytes(saved), query);

        String about = head[0] + ": " + answer.asString();
        assertThat(answer.statusCode()).as(about).isEqualTo(expected.get(0).startsWith("!!") ? 422 : 200);
        if (expected.get(0).startsWith("->")) {
            String[] rows = expected.stream()
                    .skip(1)
                    .filter(line -> !line.startsWith("??"))
                    .toArray(String[]::new);
            Calls.assertRows(head[0], answer, first, rows);
        }
        for (String line : expected) {
            if (line.startsWith("??")) {
                assertThat(answer.jsonPath().getList("warnings.message", String.class))
                        .as(about)
                        .anyMatch(message -> message.contains(line.substring(3)));
            }
        }
        if (expected.get(0).startsWith("!!")) {
            String[] error = first.split(" \\| ", -1);
            assertThat(answer.jsonPath().<Map<String, Object>>getList("errors"))
                    .as(about)
                    .isNotEmpty()
                    .allMatch(each -> String.valueOf(each.get("row")).equals(error[0])
                            && (error[1].equals("*")
                                    || String.valueOf(each.get("column")).equals(error[1]))
                            && each.get("message").toString().contains(error[2]));
        }
    }
}
