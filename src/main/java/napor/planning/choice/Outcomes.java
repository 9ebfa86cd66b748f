package napor.planning.choice;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpedWell;
import napor.calc.duty.RequiredHead;
import napor.calc.wear.Baseline;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.condition.state.WellRecords;
import napor.condition.wear.InstallationWear;
import napor.energy.AssessedPeriod;
import napor.energy.FleetEnergy;
import napor.energy.WellEnergy;
import napor.registry.Installation;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** Sets the old pump's last four weeks against the new one's first four; surveys serve where there is no log. */
@Singleton
public class Outcomes {
    private final Conditions conditions;
    private final FleetEnergy fleet;
    private final Promises promises;

    Outcomes(Conditions conditions, FleetEnergy fleet, Promises promises) {
        this.conditions = conditions;
        this.fleet = fleet;
        this.promises = promises;
    }

    /** Empty unless the well has had two pumps, and the energy of both is known. */
    public Optional<Outcome> of(WellCondition now) {
        InstallationWear pump = now.wear().latest();
        if (pump == null || now.installations().size() < 2) {
            return Optional.empty();
        }
        Installation installed = pump.installation();
        LocalDate eve = installed.installedOn.minusDays(1);
        WellEnergy before = assess(now.well(), AssessedPeriod.latest(eve));
        WellEnergy after = firstPeriod(pump, now.asOf())
                .map(first -> assess(now.well(), first))
                .orElse(null);
        Figure old = before == null ? null : before.assessment().specificEnergyKwhM3();
        Figure fresh = after == null ? null : after.assessment().specificEnergyKwhM3();
        if (before == null || after == null || old == null || fresh == null) {
            return Optional.empty();
        }
        double volume = before.volumeM3PerYear();
        Double headRatio = headRatio(before, after);
        LocalDate since =
                now.installations().get(now.installations().size() - 2).installation().installedOn;
        Optional<Promises.Promise> promise =
                promises.between(now.well(), since, installed.installedOn).or(() -> reckoned(before, pump));
        return Optional.of(new Outcome(
                installed,
                before,
                after,
                promise.map(Promises.Promise::savingKwhPerYear).orElse(null),
                promise.map(Promises.Promise::source).orElse(Message.of("noData")),
                old.plus(fresh.times(-1)).times(volume),
                headRatio == null ? null : old.plus(fresh.times(-headRatio)).times(volume)));
    }

    private @Nullable WellEnergy assess(Well well, AssessedPeriod asked) {
        return fleet.of(List.of(conditions.of(well, asked.to())), asked).get(well.id);
    }

    private static Optional<AssessedPeriod> firstPeriod(InstallationWear pump, LocalDate asOf) {
        return pump.days().stream()
                .filter(day -> !day.points().isEmpty() && day.day().isAfter(pump.installation().installedOn))
                .findFirst()
                .map(first -> {
                    LocalDate end = first.day().plusDays(WellRecords.RECENT_DAYS - 1);
                    return new AssessedPeriod(first.day(), end.isAfter(asOf) ? asOf : end, asOf);
                })
                .or(() -> pump.surveys().stream()
                        .filter(survey -> survey.widestOpen().isPresent())
                        .findFirst()
                        .map(survey -> AssessedPeriod.latest(survey.date())));
    }

    /** The head that the new pump's flow would have needed before, over what it needs now. */
    private static @Nullable Double headRatio(WellEnergy before, WellEnergy after) {
        RequiredHead then = before.assessment().required();
        RequiredHead now = after.assessment().required();
        double flow = after.assessment().duty().flowM3h();
        if (then == null || now == null) {
            return null;
        }
        // A new riser is part of the work, so only the level and the pressure are put back.
        double thenM = new RequiredHead(now.geometry(), then.inflow(), then.pressureMpa()).usualM(flow);
        return thenM > 0 && now.usualM(flow) > 0 ? thenM / now.usualM(flow) : null;
    }

    /** What the portal would have promised for this pump on the eve of the change. */
    private static Optional<Promises.Promise> reckoned(WellEnergy before, InstallationWear pump) {
        Demand demand = Demand.of(before);
        Baseline baseline = pump.baseline();
        if (demand == null || baseline == null) {
            return Optional.empty();
        }
        Alternatives alternatives = demand.alternatives();
        PumpedWell changed = new PumpTrial(demand, alternatives).with(baseline.curve());
        if (changed.fullDuty().flowM3h() <= 0) {
            return Optional.empty();
        }
        double saving = alternatives.savingOf(changed, baseline.errorShare()).value();
        return Optional.of(new Promises.Promise(saving, Message.of("outcome.reckoned")));
    }
}
