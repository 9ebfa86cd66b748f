package napor.calc.working;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import napor.calc.OutOfRange;

/** Solves a formula for inputs written as the inside of a JSON object, with bare names. */
public final class Worked {
    private static final JsonMapper LOOSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();

    private Worked() {}

    /** A name given twice takes its later value. */
    public static Map<String, Object> values(String inputs) {
        try {
            return LOOSE.readValue("{" + inputs + "}", new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <F extends Formula<R>, R extends Record> Solution<R> solution(Class<F> type, String inputs) {
        Inputs.Bound<F> bound = Inputs.bind(type, values(inputs));
        assertThat(bound.objections()).isEmpty();
        return bound.formula().solution();
    }

    public static <F extends Formula<R>, R extends Record> R result(Class<F> type, String inputs) {
        return solution(type, inputs).result();
    }

    /** The keys of what it finds. */
    public static <F extends Formula<R>, R extends Record> List<String> findings(Class<F> type, String inputs) {
        return solution(type, inputs).findings().stream()
                .map(each -> each.message().key())
                .toList();
    }

    /** The first step of that name. */
    public static double step(Solution<?> solution, String name) {
        return solution.parts().stream()
                .flatMap(part -> part.steps().stream())
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The field that the formula refuses. */
    public static <F extends Formula<?>> String refused(Class<F> type, String inputs) {
        Inputs.Bound<F> bound = Inputs.bind(type, values(inputs));
        if (bound.formula() == null) {
            return bound.objections().get(0).path();
        }
        try {
            throw new AssertionError(
                    "Not refused: " + bound.formula().solution().result());
        } catch (OutOfRange range) {
            return range.quantity();
        }
    }
}
