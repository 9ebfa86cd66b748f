package napor.calculators;

import jakarta.inject.Singleton;
import java.util.List;
import napor.measurements.BenchTest;
import napor.measurements.Survey;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Link;

/** The ways into the checks and the calculators from the pages of records. */
@Singleton
class CalculatorTabs implements RecordAddition {
    @Override
    public List<Tab> tabs(Stored record) {
        if (record instanceof Well) {
            return List.of(
                    Tab.of(46, "checks.tab", "/wells/" + record.id + "/checks").under("tab.wear"));
        } else if (record instanceof BenchTest) {
            return List.of(Tab.of(10, "acceptance.tab", "/bench-tests/" + record.id + "/acceptance"));
        }
        return record instanceof SavedCalculation
                ? List.of(Tab.of(0, "calculation.tab", "/calculations/" + record.id))
                : List.of();
    }

    @Override
    public List<Link> actions(Stored record) {
        return record instanceof Survey survey && survey.steps.size() >= 3
                ? List.of(Link.of(
                        "calculator.step-test",
                        Address.of("/calculators/step-test")
                                .with("well", survey.well.id)
                                .with("survey", survey.id)))
                : List.of();
    }
}
