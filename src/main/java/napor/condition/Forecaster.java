package napor.condition;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import napor.calc.wear.ExpectedWear;

/** Gives the expected forecast, which may learn from the rest of the fleet. */
public interface Forecaster {
    /** By installation id. Each of the wanted has a baseline and at least one measurement. */
    Map<Long, ExpectedWear> expected(List<InstallationWear> wanted, LocalDate asOf);
}
