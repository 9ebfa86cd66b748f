package napor.calculators.acceptance;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.form.Control;

@Singleton
public class AcceptanceGrades extends RecordKind<AcceptanceGrade> {
    private static final String USUAL = "2B";

    AcceptanceGrades() {
        super("acceptance-grades", AcceptanceGrade.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 160);
    }

    @Override
    public String editorRole() {
        return Roles.ADMIN;
    }

    /** 2B, unless the utility has deleted it; then its first. */
    public static String usual() {
        List<String> names = all().stream().map(grade -> grade.name).toList();
        return names.stream()
                .filter(name -> AcceptanceGrade.keyOf(name).equals(USUAL))
                .findFirst()
                .or(() -> names.stream().findFirst())
                .orElse(USUAL);
    }

    public List<Control.Option> options() {
        return all().stream()
                .map(grade -> new Control.Option(grade.name, Message.verbatim(grade.name)))
                .toList();
    }

    /** A calculator's values, with the tolerances of the grade that they name. */
    public Map<String, Object> withTolerances(Map<String, Object> values) {
        Object named = values.get("grade");
        if (named == null) {
            throw Refusal.badInput("grade", Message.of("input.missing"));
        }
        List<AcceptanceGrade> all = all();
        AcceptanceGrade grade = all.stream()
                .filter(each -> each.matchKey.equals(AcceptanceGrade.keyOf(named.toString())))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(
                        "grade",
                        Message.of(
                                "input.choice",
                                all.stream().map(each -> each.name).toList())));
        Map<String, Object> completed = new LinkedHashMap<>(values);
        completed.put("grade", grade.name);
        completed.put("tolerances", grade.tolerances());
        return completed;
    }

    private static List<AcceptanceGrade> all() {
        return AcceptanceGrade.list("order by name");
    }
}
