package napor.condition.wear;

import java.time.LocalDate;
import java.util.List;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineChoice;
import napor.calc.wear.TestedPoints;
import napor.calc.wear.WearRules;
import napor.registry.Pump;
import org.jspecify.annotations.Nullable;

/** What is known of a pump apart from any well, each list in order of date. */
public record PumpPast(Pump pump, @Nullable Baseline ofModel, List<TestedPoints> benchTests, List<LocalDate> repairs) {

    public BaselineChoice baselineOn(LocalDate installedOn, List<TestedPoints> commissioningSurveys, WearRules rules) {
        return BaselineChoice.of(
                installedOn, benchTests, repairs, commissioningSurveys, ofModel, pump.model.ratedFlowM3h, rules.zone());
    }
}
