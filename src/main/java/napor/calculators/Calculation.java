package napor.calculators;

import java.util.List;
import java.util.Map;
import napor.calc.working.Formula;
import napor.calc.working.Solution;
import napor.web.chart.Chart;
import napor.web.chart.Sketch;

/**
 * One run of a calculator: what its page, its JSON and its PDF all show.
 *
 * @param values as they were given
 * @param assumed the paths of the inputs that took their usual values
 */
public record Calculation<F extends Formula<R>, R extends Record>(
        Calculator<F, R> calculator, Map<String, Object> values, F given, Solution<R> solution, List<String> assumed) {

    public List<Chart> charts() {
        return calculator.charts().apply(given, solution.result());
    }

    public List<Sketch> sketches() {
        return calculator.sketches().apply(given, solution.result());
    }
}
