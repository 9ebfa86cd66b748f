package napor.planning.choice;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Alternatives;
import napor.calc.duty.PumpedWell;
import napor.calc.wear.Baseline;
import napor.condition.WellCondition;
import napor.condition.state.AroundWork;
import napor.condition.state.MeasuredDuty;
import napor.condition.wear.InstallationWear;
import napor.energy.FleetEnergy;
import org.jspecify.annotations.Nullable;

/** The outcome of a well's last change of pump, whether or not a job led to it. */
@Singleton
public class Outcomes {

    private final FleetEnergy fleet;

    Outcomes(FleetEnergy fleet) {
        this.fleet = fleet;
    }

    /** Empty unless the well has had two pumps, and the energy of both is known. */
    public Optional<Outcome> of(DecidedWell well) {
        WellCondition now = well.condition();
        InstallationWear pump = now.wear().latest();
        if (pump == null || now.installations().size() < 2) {
            return Optional.empty();
        }
        LocalDate day = pump.installation().installedOn;
        return well.jobs().stream()
                .filter(job -> day.equals(job.doneOn) && job.savingKwhPerYear != null)
                .reduce((earlier, later) -> later)
                .flatMap(job -> Outcome.of(job, now))
                .or(() -> AroundWork.of(now.state(), day).map(around -> {
                    Double reckoned = reckoned(now, around.before().duty(), pump.baseline());
                    return new Outcome(
                            day, around, reckoned, Message.of(reckoned == null ? "noData" : "outcome.reckoned"), false);
                }));
    }

    /** What the portal would have promised for this pump on the eve of the change. */
    private @Nullable Double reckoned(
            WellCondition condition, @Nullable MeasuredDuty before, @Nullable Baseline baseline) {
        Demand demand = before == null ? null : Demand.of(fleet.of(condition, before));
        if (demand == null || baseline == null) {
            return null;
        }
        Alternatives alternatives = demand.alternatives();
        PumpedWell changed = new PumpTrial(demand, alternatives).with(baseline.curve());
        return changed.fullDuty().flowM3h() <= 0
                ? null
                : alternatives.savingOf(changed, baseline.errorShare()).value();
    }
}
