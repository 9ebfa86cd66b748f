package napor.calc.diagnosis;

import java.util.List;
import java.util.Optional;
import napor.calc.wear.Hours;
import napor.calc.wear.Measurement;

/** A jump in head loss that wear does not explain. A holed riser looks like this. */
public record SuddenLoss(Measurement before, Measurement after) {
    /** The jump, beyond what the earlier rate explains, as a percentage of the best head. */
    private static final double LEAST_JUMP_PCT = 4;
    /** How many times faster than before the loss must have grown. */
    private static final double LEAST_SPEED_UP = 4;
    /** Over a longer stretch a jump cannot be told from wear that is speeding up. */
    private static final double LONGEST_HOURS = Hours.PER_YEAR;

    /** The latest jump that has not gone away since. A log's month may hold half of one, so two steps are tried too. */
    public static Optional<SuddenLoss> in(List<Measurement> history) {
        for (int end = history.size() - 1; end > 0; end--) {
            int reach = history.get(end).isSurvey() ? 1 : 2;
            for (int start = end - 1; start >= Math.max(0, end - reach); start--) {
                SuddenLoss step = new SuddenLoss(history.get(start), history.get(end));
                double stillPct = history.get(history.size() - 1).headLossPct() - step.before.headLossPct();
                if (step.isSudden() && stillPct >= LEAST_JUMP_PCT) {
                    return Optional.of(step);
                }
            }
        }
        return Optional.empty();
    }

    public double jumpM() {
        return after.headLossM() - before.headLossM();
    }

    private boolean isSudden() {
        double hours = after.runningHours() - before.runningHours();
        double earlierRate = Math.max(0, before.headLossPct()) / Math.max(before.runningHours(), hours + 1);
        double explainedPct = earlierRate * hours;
        double jumpPct = after.headLossPct() - before.headLossPct();
        return hours <= Math.min(LONGEST_HOURS, Math.max(before.runningHours(), LONGEST_HOURS / 6))
                && jumpPct - explainedPct >= LEAST_JUMP_PCT
                && jumpPct >= LEAST_SPEED_UP * explainedPct;
    }
}
