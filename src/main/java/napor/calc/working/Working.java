package napor.calc.working;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import napor.calc.Message;
import napor.calc.Require;

/** The sheet on which a formula writes its steps and what it finds. */
public final class Working {
    private final List<Part> parts = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** Steps under a heading that names their source. */
    public record Part(Message heading, List<Step> steps) {}

    /**
     * One line of the working.
     *
     * @param name of the quantity, ending in its unit
     * @param formula in symbols, with each operand in braces: {@code v = {Q}/{ω}}
     * @param operands their values, in the order in which they stand
     */
    public record Step(String name, double value, String formula, List<Double> operands) {}

    /** Begins a part, headed by the text {@code part.<key>}. */
    public void part(String key) {
        parts.add(new Part(Message.of("part." + key), new ArrayList<>()));
    }

    /** Writes a step down, and gives its value back. */
    public double step(String name, double value, String formula, double... operands) {
        Require.finite(name, value);
        parts.get(parts.size() - 1)
                .steps()
                .add(new Step(
                        name, value, formula, Arrays.stream(operands).boxed().toList()));
        return value;
    }

    /** Finds a condition met or not, with the text {@code <key>.pass} or {@code <key>.fail}, and gives it back. */
    public boolean judge(boolean met, String key, Object... arguments) {
        findings.add(Finding.judged(met, key, arguments));
        return met;
    }

    public void pass(String key, Object... arguments) {
        findings.add(new Finding(Finding.Tone.PASS, Message.of(key, arguments)));
    }

    public void fail(String key, Object... arguments) {
        findings.add(new Finding(Finding.Tone.FAIL, Message.of(key, arguments)));
    }

    public void note(String key, Object... arguments) {
        findings.add(Finding.note(key, arguments));
    }

    /** A sheet for trial runs, whose steps nobody reads. */
    public static Working scratch() {
        Working working = new Working();
        working.parts.add(new Part(Message.verbatim(""), new ArrayList<>()));
        return working;
    }

    List<Part> parts() {
        return parts.stream()
                .filter(part -> !part.steps().isEmpty())
                .map(part -> new Part(part.heading(), List.copyOf(part.steps())))
                .toList();
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }
}
