package napor.calculators;

import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.working.Formula;
import napor.calc.working.Inputs;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.chart.Chart;
import napor.web.chart.Sketch;

/**
 * A formula as a page and an API route. Its texts are {@code calculator.<name>} with {@code .about} and {@code .source},
 * and {@code quantity.<field>} for each input, step and result; its example is in {@code calculators/examples.json}.
 *
 * @param suggested the inputs that no record holds, which start from the example's when it is filled in from a well
 */
public record Calculator<F extends Formula<R>, R extends Record>(
        String name,
        CalculatorTopic topic,
        Class<F> formula,
        BiFunction<F, R, List<Chart>> charts,
        BiFunction<F, R, List<Sketch>> sketches,
        List<String> suggested) {

    static <F extends Formula<R>, R extends Record> Calculator<F, R> of(
            String name, CalculatorTopic topic, Class<F> formula) {
        return new Calculator<>(
                name, topic, formula, (given, result) -> List.of(), (given, result) -> List.of(), List.of());
    }

    Calculator<F, R> charting(BiFunction<F, R, List<Chart>> drawn) {
        return new Calculator<>(name, topic, formula, drawn, sketches, suggested);
    }

    Calculator<F, R> sketching(BiFunction<F, R, List<Sketch>> drawn) {
        return new Calculator<>(name, topic, formula, charts, drawn, suggested);
    }

    Calculator<F, R> suggesting(String... inputs) {
        return new Calculator<>(name, topic, formula, charts, sketches, List.of(inputs));
    }

    /** The record of its results. */
    Class<?> result() {
        return Stream.of(formula.getGenericInterfaces())
                .flatMap(each -> each instanceof ParameterizedType type && type.getRawType() == Formula.class
                        ? Stream.of((Class<?>) type.getActualTypeArguments()[0])
                        : Stream.<Class<?>>empty())
                .findFirst()
                .orElseThrow();
    }

    public Message title() {
        return Message.of("calculator." + name);
    }

    public Message about() {
        return Message.of("calculator." + name + ".about");
    }

    public Message source() {
        return Message.of("calculator." + name + ".source");
    }

    public String path() {
        return "/calculators/" + name;
    }

    /** Solves the formula for these values, or refuses with all that is wrong with them. */
    public Calculation<F, R> run(Map<String, Object> values) {
        Inputs.Bound<F> bound = Inputs.bind(formula, values);
        F given = bound.formula();
        if (given == null) {
            throw Refusal.badInput(bound.objections().stream()
                    .map(each -> Problem.in(each.path(), each.reason()))
                    .toList());
        }
        try {
            return new Calculation<>(this, values, given, given.solution(), bound.assumed());
        } catch (OutOfRange range) {
            throw Refusal.badInput(range.quantity(), range.reason());
        }
    }
}
