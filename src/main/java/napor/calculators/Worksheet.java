package napor.calculators;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.wear.SurveyWear;
import napor.calc.well.StepTest;
import napor.checks.Fact;
import napor.checks.WellChecks;
import napor.condition.Conditions;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * A calculator as its address asks for it: empty, with its example ({@code example}), filled in from a well
 * ({@code well}), or with what was typed ({@code run}).
 *
 * @param surveys those of the well that a step test can be run on
 * @param origins where each input came from that still has the value it was filled in with
 * @param calculation null until the inputs are whole and in range
 */
public record Worksheet(
        Calculator<?, ?> calculator,
        Address address,
        @Nullable Well well,
        List<SurveyWear> surveys,
        Form form,
        Map<String, Message> origins,
        @Nullable Calculation<?, ?> calculation) {

    static final String UNSAVED = "unsaved";

    static Worksheet of(Calculator<?, ?> calculator, Address address, Calculations calculations, Texts texts) {
        Long wellId = Typed.whole("well", address.parameter("well"), 0, Long.MAX_VALUE);
        Well well = wellId == null ? null : Conditions.well(wellId);
        WellChecks known = well == null ? null : calculations.of(well, Today.asOf(address.parameter("asOf")));
        Long surveyId = Typed.whole("survey", address.parameter("survey"), 0, Long.MAX_VALUE);
        Map<String, Fact<Object>> filled =
                known == null ? Map.of() : Calculations.filledIn(calculator, known, surveyId);

        boolean typed = address.parameter("run") != null;
        Map<String, Object> values = new LinkedHashMap<>();
        Form form = new Form();
        if (typed) {
            values.putAll(FormValues.read(calculator, address.parameters(), form));
        } else {
            filled.forEach((name, fact) -> values.put(name, fact.value()));
            values.putAll(address.parameter("example") == null ? Map.of() : Calculators.exampleOf(calculator));
            form = FormValues.show(calculator, values, texts);
        }
        Map<String, Message> origins = new HashMap<>();
        filled.forEach((name, fact) -> {
            if (FormValues.alike(fact.value(), values.get(name), texts)) {
                origins.put(name, fact.origin());
            }
        });
        List<SurveyWear> surveys =
                known != null && calculator.formula() == StepTest.class ? known.steppedSurveys() : List.of();
        return new Worksheet(
                calculator,
                address,
                well,
                surveys,
                form,
                origins,
                attempt(calculator, values, typed, form, calculations));
    }

    /** A form that nobody has sent yet is not scolded for its blanks. */
    private static @Nullable Calculation<?, ?> attempt(
            Calculator<?, ?> calculator,
            Map<String, Object> values,
            boolean typed,
            Form form,
            Calculations calculations) {
        if (form.refused()) {
            return null;
        }
        try {
            return calculations.run(calculator, values);
        } catch (Refusal refusal) {
            List<Problem> problems = refusal.problems().stream()
                    .filter(problem -> typed || !problem.message().key().matches("input\\.(missing.*|count)"))
                    .toList();
            if (!problems.isEmpty()) {
                form.refuse(Refusal.badInput(problems));
            }
            return null;
        }
    }

    /** The same inputs under another path of this calculator. */
    public String at(String ending) {
        return new Address(calculator.path() + ending, address.parameters())
                .with(Redirect.NOTICE, null)
                .with(UNSAVED, null)
                .toString();
    }

    /** The id of the well that was chosen to save to; empty if none was. */
    public String saveTo() {
        return Objects.requireNonNullElse(address.parameter("saveTo"), "");
    }

    public boolean lacksWell() {
        return address.parameter(UNSAVED) != null;
    }

    public String ofSurvey(SurveyWear survey) {
        return Address.of(calculator.path())
                .with("well", address.parameter("well"))
                .with("survey", survey.id())
                .with("asOf", address.parameter("asOf"))
                .toString();
    }

    /** What the form sends again so that it stays with its well. */
    public Map<String, String> context() {
        Map<String, String> kept = new LinkedHashMap<>(address.parameters());
        kept.keySet().retainAll(List.of("well", "survey", "asOf"));
        return kept;
    }
}
