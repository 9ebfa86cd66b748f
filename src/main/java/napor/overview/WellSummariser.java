package napor.overview;

import napor.planning.followup.JobProofs;
import napor.planning.jobs.Remedy;
import napor.energy.WellVolumes;
import napor.energy.YearlyEnergy;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import napor.calc.duty.Figure;
import napor.checks.CheckGists;
import napor.condition.WellCondition;
import napor.condition.fleet.Edition;
import napor.condition.fleet.Summariser;
import napor.condition.fleet.WellSummary;
import napor.condition.forecast.NextSurveyRow;
import napor.energy.Abstraction;
import napor.energy.Abstractions;
import napor.energy.AssessedPeriod;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.energy.pages.RankingRow;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.Decisions;
import napor.planning.choice.Proposal;
import napor.planning.plan.WellNeed;
import napor.planning.visits.Visit;
import org.jspecify.annotations.Nullable;

/** Turns a batch of wells' conditions into their stored summaries, by the code that the wells' own pages use. */
@Singleton
class WellSummariser implements Summariser {
    private final Decisions decisions;
    private final FleetEnergy energy;
    

    WellSummariser(Decisions decisions, FleetEnergy energy) {
        this.decisions = decisions;
        this.energy = energy;
        
    }

    @Override
    public List<WellSummary> of(List<WellCondition> wells, Edition edition) {
        LocalDate asOf = edition.asOf();
        Map<Long, WellEnergy> ofPeriod = edition.energyFrom() == null
                ? null
                : energy.of(wells, new AssessedPeriod(edition.energyFrom(), asOf, asOf));
        
        List<WellSummary> summaries = new ArrayList<>();
        for (DecidedWell well : decisions.on(wells)) {
            Long id = well.well().id;
            WellSummary summary = new WellSummary(id);
            WellEnergy assessment = ofPeriod == null ? well.energy() : ofPeriod.get(id);
            putBrief(WellBrief.of(well), summary);
            putDecision(well.decision(), summary);
            if (assessment != null) {
                putRanking(RankingRow.of(assessment), summary);
                summary.flowM3h = valueOf(assessment.duty().measuredFlowM3h());
                summary.judgedOn = assessment.source().source();
            }
            CheckGists gists = CheckGists.of(well.checks());
            summary.checks = gists;
            summary.failedChecks = gists.failed();
            summary.headLossM = valueOf(well.condition().state().headLossM());
            summary.nextSurvey = NextSurveyRow.of(well.condition());
            summary.abstraction = WellVolumes.of(well.condition());
            summary.jobProofs = JobProofs.of(well);
            YearlyEnergy yearly = YearlyEnergy.of(well.condition(), well.energy());
            summary.kwhPerYear = yearly == null ? null : yearly.kwh();
            summary.billPerYear = yearly == null ? null : yearly.bill();
            summary.planNeed = WellNeed.of(well);
            Visit visit = Visit.of(well);
            summary.visit = visit;
            summary.visitStake = visit == null ? null : valueOf(visit.stakePerYear());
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

    private static void putDecision(Decision decision, WellSummary summary) {
        Remedy remedy = decision.remedy();
        Figure saving = decision.savingKwhPerYear();
        summary.action = decision.action();
        summary.urgency = decision.ground().urgency();
        summary.dueInMonths = decision.action().isWork() ? decision.month() : null;
        summary.model = decision.model();
        summary.cost = remedy == null ? null : remedy.cost();
        if (saving != null) {
            summary.savingKwhPerYear = saving.value();
            summary.savingLowKwhPerYear = saving.low();
            summary.savingHighKwhPerYear = saving.high();
        }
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
