package napor.condition;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import napor.calc.forecast.Prior;
import napor.calc.wear.ExpectedWear;
import napor.condition.wear.InstallationWear;
import org.jspecify.annotations.Nullable;

/** Gives the expected forecast, which may learn from the rest of the fleet. */
public interface Forecaster {
    /** By installation id. Each of the wanted has a baseline and at least one measurement. */
    Map<Long, ExpectedWear> expected(List<InstallationWear> wanted, LocalDate asOf);

    /**
     * What the fleet teaches of each installation, by its id; null for one that was never measured.
     *
     * @param fingerprint of the history that it was learnt from
     */
    record Priors(long fingerprint, LongFunction<@Nullable Prior> byInstallation) {}

    Priors priors(LocalDate asOf);

    /** Changes with the fleet's history up to this day. It fits nothing, and so is quick after a restart too. */
    long fingerprint(LocalDate asOf);
}
