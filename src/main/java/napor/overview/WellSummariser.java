package napor.overview;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.energy.Figure;
import napor.checks.CheckGists;
import napor.checks.Checks;
import napor.checks.WellChecks;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnoses;
import napor.condition.diagnosis.Diagnosis;
import napor.condition.fleet.Edition;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.Summariser;
import napor.condition.fleet.WellSummary;
import napor.condition.forecast.NextSurveyRow;
import napor.energy.Abstraction;
import napor.energy.Abstractions;
import napor.energy.Asked;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.energy.pages.RankingRow;
import napor.planning.Verdicts;
import napor.planning.WellVerdict;
import napor.planning.choice.Choices;
import napor.planning.plan.WellNeed;
import org.jspecify.annotations.Nullable;

/** Turns a batch of wells' conditions into their stored summaries, by the code that the wells' own pages use. */
@Singleton
class WellSummariser implements Summariser {
    private final Verdicts verdicts;
    private final Diagnoses diagnoses;
    private final FleetEnergy energy;
    private final Checks checks;
    private final Choices choices;
    private final Abstractions abstractions;

    WellSummariser(
            Verdicts verdicts,
            Diagnoses diagnoses,
            FleetEnergy energy,
            Checks checks,
            Choices choices,
            Abstractions abstractions) {
        this.verdicts = verdicts;
        this.diagnoses = diagnoses;
        this.energy = energy;
        this.checks = checks;
        this.choices = choices;
        this.abstractions = abstractions;
    }

    @Override
    public List<WellSummary> of(List<WellCondition> wells, Edition edition) {
        LocalDate asOf = edition.asOf();
        List<WellVerdict> judged = verdicts.on(wells);
        List<Diagnosis> diagnosed = diagnoses.of(wells);
        Map<Long, WellEnergy> assessed = energy.toRank(wells, new Asked(edition.energyFrom(), asOf, asOf));
        Map<Long, WellChecks> checked = checks.ofWells(wells);
        Map<Long, Abstraction> abstracted = abstractions.ofMonthTo(asOf, wells);
        Map<Long, WellNeed> needs = needs(judged, asOf);
        List<WellSummary> summaries = new ArrayList<>();
        for (int index = 0; index < wells.size(); index++) {
            WellCondition well = wells.get(index);
            Long id = well.well().id;
            WellSummary summary = new WellSummary(id);
            WellEnergy assessment = assessed.get(id);
            putBrief(WellBrief.of(judged.get(index), assessment, diagnosed.get(index)), summary);
            if (assessment != null) {
                putRanking(RankingRow.of(assessment), summary);
            }
            CheckGists gists = CheckGists.of(Objects.requireNonNull(checked.get(id)));
            summary.checks = gists;
            summary.failedChecks = gists.failed();
            summary.headLossM =
                    well.prognosis() == null ? null : well.prognosis().headLossM();
            summary.nextSurvey = NextSurveyRow.of(well);
            summary.abstraction = abstracted.get(id);
            summary.planNeed = needs.get(id);
            summaries.add(summary);
        }
        return summaries;
    }

    @Override
    public WellSummary ofFailure(long wellId) {
        WellSummary summary = new WellSummary(wellId);
        putBrief(WellBrief.ofFailure(), summary);
        return summary;
    }

    /** Of the wells in service that have enough readings of their present pump. */
    private Map<Long, WellNeed> needs(List<WellVerdict> judged, LocalDate asOf) {
        List<WellVerdict> inService = judged.stream()
                .filter(well -> FleetWell.of(well.well()).inService())
                .toList();
        return choices.forPlan(inService, asOf).stream()
                .filter(choice -> choice.energy().isCurrent())
                .collect(Collectors.toMap(choice -> choice.well().id, WellNeed::of));
    }

    private static void putBrief(WellBrief brief, WellSummary summary) {
        summary.brief = brief;
        summary.verdict = brief.verdict();
        summary.surveyDueSince =
                brief.surveyDue() == null ? null : brief.surveyDue().since();
        summary.needsOtherThanPump = !brief.otherThanPump().isEmpty();
        summary.hasRemarks = !brief.remarks().isEmpty();
        WellBrief.PumpInWell pump = brief.pump();
        if (pump != null) {
            YearMonth limit = pump.limit() == null ? null : pump.limit().month();
            summary.installedModel = pump.model();
            summary.measuredOn = pump.measuredOn();
            summary.measuredLossPct = pump.lossPct();
            summary.efficiencyDropPct = pump.efficiencyDropPct();
            summary.limitMonth = limit == null ? null : limit.atDay(1);
        }
    }

    private static void putRanking(RankingRow row, WellSummary summary) {
        Figure waste = row.wastedMoneyPerYear();
        summary.ranking = row;
        summary.assessedOn = row.assessedOn();
        summary.placement = row.placement();
        summary.mainLoss = row.mainLoss();
        summary.flowM3h = row.flowM3h() == null ? null : row.flowM3h().median();
        summary.specificEnergyKwhM3 = valueOf(row.specificEnergyKwhM3());
        summary.energyPerMetre = valueOf(row.perMetreOfLift());
        summary.wastedKwhPerYear = valueOf(row.wastedKwhPerYear());
        summary.wastedMoneyPerYear = valueOf(waste);
        summary.wasteEstimated = waste != null && waste.estimated();
    }

    private static @Nullable Double valueOf(@Nullable Figure figure) {
        return figure == null ? null : figure.value();
    }
}
