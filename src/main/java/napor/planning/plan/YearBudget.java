package napor.planning.plan;

import java.util.List;
import napor.calc.failures.FailureCount;
import napor.condition.fleet.FleetWell;
import org.jspecify.annotations.Nullable;

/**
 * What a year is to cost beside its planned work: the electricity, and the failures.
 *
 * @param energyKwh at today's rates; null if no well's is known
 * @param risks the likeliest to fail first
 * @param failuresOnRecord that the life was fitted to
 */
public record YearBudget(
        int year,
        @Nullable Double energyKwh,
        @Nullable Double energyCost,
        int wellsWithEnergy,
        int wells,
        FailureCount failures,
        double failureReserve,
        List<Risk> risks,
        List<Stock> spares,
        double failuresOnRecord,
        double medianLifeYears) {

    /** One pump's chance of failing within the year. */
    public record Risk(
            FleetWell well, String model, @Nullable Double ageYears, double chance) {}

    /**
     * The spares of one size.
     *
     * @param model the one of greatest head among those at work, which can stand in for the rest
     * @param inStore without those that are promised to a well
     */
    public record Stock(String size, String model, int atWork, int toHold, int inStore) {}

    /** Were the failures at the top of their range. */
    public double highReserve() {
        return failures.mean() == 0 ? 0 : failureReserve * failures.high() / failures.mean();
    }
}
