package napor.calculators;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.acceptance.BenchAcceptance;
import napor.calc.working.Formula;
import napor.calculators.acceptance.AcceptanceGrades;
import napor.calculators.acceptance.StoredTests;
import napor.checks.Checks;
import napor.checks.Fact;
import napor.checks.WellChecks;
import napor.condition.Conditions;
import napor.energy.EnergySettings;
import napor.registry.Well;
import napor.settings.Settings;
import napor.web.Visitor;
import napor.web.form.Control;
import org.jspecify.annotations.Nullable;

/** What running a calculator needs from the database: grades, the currency, and a well's facts. */
@Singleton
public class Calculations {
    private final AcceptanceGrades grades;
    private final Conditions conditions;
    private final Checks checks;
    private final Settings settings;
    private final Visitor visitor;

    Calculations(AcceptanceGrades grades, Conditions conditions, Checks checks, Settings settings, Visitor visitor) {
        this.grades = grades;
        this.conditions = conditions;
        this.checks = checks;
        this.settings = settings;
        this.visitor = visitor;
    }

    public <F extends Formula<R>, R extends Record> Calculation<F, R> run(
            Calculator<F, R> calculator, Map<String, Object> values) {
        return calculator.run(calculator.formula() == BenchAcceptance.class ? grades.withTolerances(values) : values);
    }

    public Quantities wordsOf(Calculator<?, ?> calculator) {
        return new Quantities(
                calculator.name(), visitor.texts(), settings.current().of(EnergySettings.CURRENCY));
    }

    List<Control.Option> choicesOf(Calculator<?, ?> calculator) {
        return calculator.formula() == BenchAcceptance.class ? grades.options() : List.of();
    }

    WellChecks of(Well well, LocalDate asOf) {
        return checks.ofWell(conditions.of(well, asOf));
    }

    /** The well's facts, and the example's values for what no record holds. */
    static Map<String, Fact<Object>> filledIn(Calculator<?, ?> calculator, WellChecks well, @Nullable Long surveyId) {
        if (calculator.formula() == BenchAcceptance.class) {
            return StoredTests.lastOf(well.condition());
        }
        Map<String, Fact<Object>> filled = new LinkedHashMap<>(well.inputsOf(calculator.formula(), surveyId));
        Map<String, Object> example = Calculators.exampleOf(calculator);
        calculator
                .suggested()
                .forEach(name -> filled.putIfAbsent(
                        name,
                        new Fact<Object>(Objects.requireNonNull(example.get(name)), Message.of("origin.suggested"))));
        return filled;
    }
}
