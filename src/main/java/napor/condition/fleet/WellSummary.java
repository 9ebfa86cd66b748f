package napor.condition.fleet;

import java.time.LocalDate;
import napor.calc.choice.Action;
import napor.calc.energy.Loss;
import napor.calc.energy.Placement;
import napor.calc.wear.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code well_summary}, as it is written: each field is the column of that name. Lists sort and filter by the
 * typed ones. What a page shows is a record of that page's own, stored as JSON.
 */
public final class WellSummary {
    /**
     * Raise it whenever a figure is worked out another way, or a stored record's fields change. Rows of another method,
     * or of another release, are never read, and are worked out again.
     */
    static final int METHOD = 3;

    public static final int MONTHS_KEPT = 24;

    /** Adds the one order of wells that need work, which the first page and the plan share. */
    public static SummaryList mostPressingFirst(SummaryList wells) {
        return wells.sortedBy("s.due_in_months", false)
                .sortedBy("s.urgency", true)
                .sortedBy("s.saving_kwh_per_year", true);
    }

    public final long wellId;

    public Verdict verdict = Verdict.NO_DATA;
    public Action action = Action.MEASURE;

    /** How pressing the decision's ground is: the larger, the more. */
    public int urgency;

    /** Null unless the decision is work. */
    public @Nullable Integer dueInMonths;

    public @Nullable Double kwhPerYear;
    public @Nullable Double billPerYear;
    public @Nullable Double savingPerYear;
    public @Nullable Double savingErrorPerYear;
    public boolean logStopped;
    public int meterDoubts;

    /** From this month backwards. An idle month adds nothing to either sum. */
    public @Nullable LocalDate lastMonth;

    public double @Nullable [] monthlyM3;
    public double @Nullable [] monthlyKwh;
    /** Of the pump to put in. */
    public @Nullable String model;

    public @Nullable Double cost;
    public @Nullable Double savingKwhPerYear;
    public @Nullable Double savingLowKwhPerYear;
    public @Nullable Double savingHighKwhPerYear;

    public @Nullable Double flowM3h;
    public @Nullable Double headLossM;
    public @Nullable Double specificEnergyKwhM3;

    public @Nullable String installedModel;
    public @Nullable LocalDate measuredOn;
    public @Nullable Double measuredLossPct;
    public @Nullable Double efficiencyDropPct;
    public @Nullable LocalDate limitMonth;
    public @Nullable LocalDate surveyDueSince;
    public boolean needsOtherThanPump;
    public boolean hasRemarks;
    public int failedChecks;

    /** The source of its state, as the API spells it. */
    public @Nullable String judgedOn;

    public @Nullable Double visitStake;

    public @Nullable LocalDate assessedOn;
    public @Nullable Placement placement;
    public @Nullable Loss mainLoss;
    public @Nullable Double energyPerMetre;
    public @Nullable Double wastedKwhPerYear;
    public @Nullable Double wastedMoneyPerYear;
    public boolean wasteEstimated;

    /** The installation that was forecast, and under what prior: see {@link PriorDrift}. */
    public @Nullable Long forecastInstallationId;

    public double @Nullable [] prior;

    public @Nullable Record brief;
    public @Nullable Record ranking;
    public @Nullable Record checks;
    public @Nullable Record nextSurvey;
    public @Nullable Record abstraction;
    public @Nullable Record planNeed;
    public @Nullable Record visit;
    public @Nullable Record jobProofs;

    public WellSummary(long wellId) {
        this.wellId = wellId;
    }
}
