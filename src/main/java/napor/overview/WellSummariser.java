package napor.overview;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import napor.calc.duty.Figure;
import napor.calc.logs.DaySummary;
import napor.checks.CheckGists;
import napor.condition.SurveyDue;
import napor.condition.WellCondition;
import napor.condition.fleet.Edition;
import napor.condition.fleet.Summariser;
import napor.condition.fleet.WellSummary;
import napor.condition.forecast.NextSurveyRow;
import napor.energy.AssessedPeriod;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.energy.WellVolumes;
import napor.energy.YearlyEnergy;
import napor.energy.pages.RankingRow;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.Decisions;
import napor.planning.followup.JobProofs;
import napor.planning.jobs.Remedy;
import napor.planning.plan.WellNeed;
import napor.planning.visits.Visit;
import org.jspecify.annotations.Nullable;

/** Turns a batch of wells' conditions into their stored summaries, by the code that the wells' own pages use. */
@Singleton
class WellSummariser implements Summariser {
    /** A weekend without pushes is no fault. */
    private static final int LOG_STOPS_AFTER_DAYS = 3;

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
            NavigableMap<YearMonth, MonthlyUse> months = lastTwoYears(well.condition());
            putBrief(WellBrief.of(well, months.values()), summary);
            putMonths(
                    MonthlyUse.withGapsFilled(
                            months, well.condition().wear().book().months()),
                    summary);
            putAlerts(well, summary);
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
        summary.hasRemarks = true;
        return summary;
    }

    private static NavigableMap<YearMonth, MonthlyUse> lastTwoYears(WellCondition condition) {
        NavigableMap<YearMonth, MonthlyUse> months = MonthlyUse.of(condition);
        return months.isEmpty() ? months : months.tailMap(months.lastKey().minusMonths(WellSummary.MONTHS_KEPT), false);
    }

    private static void putMonths(NavigableMap<YearMonth, MonthlyUse> months, WellSummary summary) {
        if (!months.isEmpty()) {
            List<MonthlyUse> backwards = IntStream.range(0, WellSummary.MONTHS_KEPT)
                    .mapToObj(back -> months.getOrDefault(months.lastKey().minusMonths(back), new MonthlyUse(0, 0)))
                    .toList();
            summary.lastMonth = months.lastKey().atDay(1);
            summary.monthlyM3 = backwards.stream().mapToDouble(MonthlyUse::m3).toArray();
            summary.monthlyKwh = backwards.stream().mapToDouble(MonthlyUse::kwh).toArray();
        }
    }

    private static void putAlerts(DecidedWell well, WellSummary summary) {
        SurveyDue due = well.verdict().surveyDue();
        List<DaySummary> log = well.condition().days();
        long silentDays = log.isEmpty()
                ? 0
                : ChronoUnit.DAYS.between(
                        log.get(log.size() - 1).day(), well.condition().asOf());
        summary.surveyDueSince = due == null ? null : due.since();
        summary.needsOtherThanPump = !well.diagnosis().otherThanPump().isEmpty();
        summary.hasRemarks = well.verdict().findings().stream().anyMatch(reason -> !reason.decides());
        summary.logStopped = silentDays > LOG_STOPS_AFTER_DAYS;
        summary.meterDoubts = well.condition().wear().book().doubts().size();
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
        Figure money = brief.savingPerYear();
        summary.savingPerYear = valueOf(money);
        summary.savingErrorPerYear = money == null ? null : money.error();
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
