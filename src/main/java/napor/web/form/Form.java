package napor.web.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import napor.calc.Message;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** What was typed into a form, and what is wrong with it. The text is kept as typed, to be shown again. */
public final class Form {
    private final Map<String, String> typed = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> drawn = new HashSet<>();
    private int status = 200;

    public static Form of(Map<String, List<String>> submitted) {
        Form form = new Form();
        submitted.forEach((name, values) -> form.put(name, values.isEmpty() ? "" : values.get(0)));
        return form;
    }

    public Form put(String name, String text) {
        typed.put(name, text);
        return this;
    }

    public String typed(String name) {
        return typed.getOrDefault(name, "");
    }

    public boolean has(String name) {
        return typed.containsKey(name);
    }

    /** Reads a field, as in {@code form.read("flow", Typed::number)}. What is unreadable is noted, and gives null. */
    public <T> @Nullable T read(String name, BiFunction<String, String, @Nullable T> reader) {
        try {
            return reader.apply(name, typed(name));
        } catch (Refusal unreadable) {
            refuse(unreadable);
            return null;
        }
    }

    /** As {@link #read}, and a blank is noted too. */
    public <T> @Nullable T require(String name, BiFunction<String, String, @Nullable T> reader) {
        if (typed(name).isBlank()) {
            refuse(name, Message.of("form.required"));
            return null;
        }
        return read(name, reader);
    }

    public void refuse(String name, Message reason) {
        refuse(Refusal.badInput(name, reason));
    }

    public void refuse(Refusal refusal) {
        if (problems.addAll(refusal.problems())) {
            status = refusal.status();
        }
    }

    public boolean refused() {
        return !problems.isEmpty();
    }

    /** 200, or the status of the last refusal. */
    public int status() {
        return status;
    }

    public Control control(String name, Message label, Control.Type type) {
        drawn.add(name);
        Visitor.Slip slip = Visitor.currentSlips().get(name);
        if (slip != null) {
            return new Control(name, label, type, slip.typed(), List.of(slip.reason()), false, List.of(), null);
        }
        List<Message> errors = problems.stream()
                .filter(problem -> name.equals(problem.column()))
                .map(Problem::message)
                .toList();
        return new Control(
                name, label, type, type == Control.Type.PASSWORD ? "" : typed(name), errors, false, List.of(), null);
    }

    /** The problems that stand beside none of the controls made so far. */
    public List<Problem> otherProblems() {
        return problems.stream()
                .filter(problem -> !drawn.contains(problem.column()))
                .toList();
    }
}
