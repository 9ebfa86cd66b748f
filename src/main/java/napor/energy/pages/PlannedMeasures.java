package napor.energy.pages;

import java.time.LocalDate;
import java.util.List;
import napor.calc.Message;
import napor.calc.duty.Figure;
import org.jspecify.annotations.Nullable;

/** The work that the fleet's plan holds with no limit of budget, so that a report and the plan give one total. */
public interface PlannedMeasures {

    record PlannedMeasure(
            String well,
            Message work,
            double cost,
            @Nullable Figure savingKwhPerYear) {}

    List<PlannedMeasure> on(LocalDate asOf);
}
