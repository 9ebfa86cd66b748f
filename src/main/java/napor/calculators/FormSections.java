package napor.calculators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.fields.ValueKind;
import napor.calc.working.Given;
import napor.calc.working.Parameter;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * Lays a formula's inputs out as a form.
 *
 * @param origins where each input that was filled in came from
 * @param grades what an input of text chooses among
 */
public record FormSections(Form form, Quantities words, Map<String, Message> origins, List<Control.Option> grades) {
    private static final int SPARE_ROWS = 2;
    private static final int FEWEST_ROWS_SHOWN = 4;

    /** A folded section holds only usual values, and opens when it is asked for. */
    public record Section(@Nullable Message legend, List<Control> controls, List<Grid> grids, boolean folded) {}

    /** The rows of a list. Its own control carries its name, its hint and what is wrong with it as a whole. */
    public record Grid(Control whole, List<Message> headings, List<List<Control>> rows) {}

    List<Section> of(Calculator<?, ?> calculator) {
        List<List<Parameter>> runs = new ArrayList<>();
        for (Parameter parameter : Parameter.allOf(calculator.formula())) {
            if (runs.isEmpty() || !parameter.given().section().isEmpty()) {
                runs.add(new ArrayList<>());
            }
            if (!parameter.given().lookedUp()) {
                runs.get(runs.size() - 1).add(parameter);
            }
        }
        return runs.stream().map(this::section).toList();
    }

    private Section section(List<Parameter> parameters) {
        List<Control> controls = new ArrayList<>();
        List<Grid> grids = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (parameter.list()) {
                grids.add(grid(parameter));
            } else if (parameter.kind() == ValueKind.GROUP) {
                parameter
                        .members()
                        .forEach(member -> controls.add(control(member, parameter.name() + "." + member.name())));
            } else {
                controls.add(control(parameter, parameter.name()));
            }
        }
        String section = parameters.get(0).given().section();
        boolean usual = parameters.size() > FEWEST_ROWS_SHOWN
                && parameters.stream()
                        .allMatch(each -> each.usual() instanceof Double value
                                && words.texts().exact(value).equals(form.typed(each.name())));
        return new Section(section.isEmpty() ? null : Message.of("inputs." + section), controls, grids, usual);
    }

    /** A list of plain numbers is one row; a list of records, a row each. */
    private Grid grid(Parameter list) {
        String name = list.name();
        Given given = list.given();
        int filled = (int) IntStream.range(0, given.most())
                .takeWhile(row -> isFilled(list, name + "[" + row + "]"))
                .count();
        int shown = Math.min(given.most(), Math.max(Math.max(FEWEST_ROWS_SHOWN, given.fewest()), filled + SPARE_ROWS));
        Control whole = form.control(name, words.label(name), Control.Type.TEXT)
                .required(list.required())
                .hinted(hint(name, name));
        List<String> paths = IntStream.range(0, shown)
                .mapToObj(row -> name + "[" + row + "]")
                .toList();
        if (list.kind() != ValueKind.GROUP) {
            return new Grid(
                    whole,
                    List.of(),
                    List.of(paths.stream()
                            .map(path -> control(list, path).hinted(null))
                            .toList()));
        }
        return new Grid(
                whole,
                list.members().stream()
                        .map(member -> words.label(member.name()))
                        .toList(),
                paths.stream()
                        .map(path -> list.members().stream()
                                .map(member -> control(member, path + "." + member.name())
                                        .hinted(null))
                                .toList())
                        .toList());
    }

    private boolean isFilled(Parameter list, String row) {
        return !form.typed(row).isEmpty()
                || list.members().stream()
                        .anyMatch(
                                member -> !form.typed(row + "." + member.name()).isEmpty());
    }

    private Control control(Parameter parameter, String path) {
        Control.Type type =
                switch (parameter.kind()) {
                    case FLAG -> Control.Type.FLAG;
                    default -> parameter.spec().range().min() < 0 ? Control.Type.SIGNED_NUMBER : Control.Type.NUMBER;
                };
        Control control = form.control(path, words.label(parameter.name()), type)
                .required(parameter.required())
                .hinted(hint(parameter.name(), path));
        return switch (parameter.kind()) {
            case CHOICE ->
                control.among(Control.Option.of(parameter.constants())).required(!parameter.optional());
            case TEXT -> control.among(grades);
            default -> control;
        };
    }

    private @Nullable Message hint(String name, String path) {
        Message origin = origins.get(path);
        return origin == null ? words.hint(name) : Message.of("calculator.filledFrom", origin);
    }
}
