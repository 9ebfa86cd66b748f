package napor.planning.choice;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.WellCondition;
import napor.condition.state.AroundWork;
import napor.planning.jobs.Job;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work saved, beside what was promised. All savings are for the yearly volume of before.
 *
 * @param promisedKwhPerYear null if nothing was promised, and the new pump has no curve to reckon with
 * @param promise where the promise came from
 * @param onWell whether the work was meant to change the level or the pressure, so that neither is put back
 */
public record Outcome(
        LocalDate doneOn, AroundWork around, @Nullable Double promisedKwhPerYear, Message promise, boolean onWell) {

    /** Empty until the job is done, and the energy is known on both sides of it. */
    public static Optional<Outcome> of(Job job, WellCondition condition) {
        LocalDate day = job.doneOn;
        Message promise = job.documentNumber == null
                ? Message.of("outcome.chosen", job.asOf, job.name())
                : Message.of("outcome.issued", job.documentNumber, job.name());
        return day == null || !job.isWork() || !job.isDoneBy(condition.asOf())
                ? Optional.empty()
                : AroundWork.of(condition.state(), day)
                        .map(around -> new Outcome(
                                day,
                                around,
                                job.savingKwhPerYear,
                                promise,
                                job.action == null || !job.action.renewsPump()));
    }

    public Figure measuredKwhPerYear() {
        return savingAt(1);
    }

    /** The measured saving, had the level and the network's pressure stayed as they were. */
    public @Nullable Figure adjustedKwhPerYear() {
        Double ratio = onWell ? null : around.headRatio();
        return ratio == null ? null : savingAt(ratio);
    }

    /** The fairest measure of the work's own part. */
    public Figure achievedKwhPerYear() {
        return Objects.requireNonNullElse(adjustedKwhPerYear(), measuredKwhPerYear());
    }

    public Message words() {
        Figure achieved = achievedKwhPerYear();
        if (promisedKwhPerYear == null) {
            return Message.of("outcome.unpromised", achieved.value(), achieved.error());
        }
        double over = achieved.value() - promisedKwhPerYear;
        String key =
                Math.abs(over) <= achieved.error() ? "outcome.met" : over > 0 ? "outcome.exceeded" : "outcome.missed";
        return Message.of(key, achieved.value(), achieved.error(), promisedKwhPerYear);
    }

    private Figure savingAt(double headRatio) {
        return around.before()
                .kwhM3()
                .plus(around.after().kwhM3().times(-headRatio))
                .times(around.volumeM3PerYear());
    }
}
