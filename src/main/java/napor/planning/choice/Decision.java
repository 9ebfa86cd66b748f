package napor.planning.choice;

import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.duty.Figure;
import napor.planning.jobs.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * What to do at a well: the one record that its pages, the first page, the plan, the API and the PDF print. The verdict
 * says what state the pump is in; this says what to do, and a sound pump may be worth replacing.
 *
 * @param proposal the work, priced; null for keeping and measuring, and where nothing on offer could be priced
 * @param month from today
 * @param why in a sentence or two
 * @param checkFirst what to read or test before spending; for {@code MEASURE}, the reading that would settle it
 * @param others the other actions that would answer the same need, best first, for a plan that is short of money
 * @param chosen the engineer's own choice, with the figures that it was made on; null in the portal's advice
 */
public record Decision(
        Action action,
        Ground ground,
        @Nullable Proposal proposal,
        int month,
        Message why,
        List<Message> checkFirst,
        List<Proposal> others,
        @Nullable Remedy chosen) {

    Decision(
            Action action,
            Ground ground,
            @Nullable Proposal proposal,
            int month,
            Message why,
            List<Message> checkFirst,
            List<Proposal> others) {
        this(action, ground, proposal, month, why, checkFirst, others, null);
    }

    /** What calls for it. */
    public enum Ground {
        NOTHING(0),
        /** Readings are missing or old, or could go either way. */
        DOUBT(1),
        /** It pays, with a probability of 80 % or more. */
        SAVING(2),
        /** The forecast reaches a limit within the plan's reach. */
        LIMIT_AHEAD(2),
        /** Whatever its payback: a limit is passed, the flow is short, or the well is clogged. */
        NEED(3);

        private final int urgency;

        Ground(int urgency) {
            this.urgency = urgency;
        }

        /** The larger, the sooner it stands in a list. */
        public int urgency() {
            return urgency;
        }
    }

    static Decision keep(Message why) {
        return new Decision(Action.KEEP, Ground.NOTHING, null, 0, why, List.of(), List.of());
    }

    static Decision measure(Message why, List<Message> readings) {
        return new Decision(Action.MEASURE, Ground.DOUBT, null, 0, why, readings, List.of());
    }

    public boolean mustAct() {
        return ground == Ground.NEED;
    }

    /** The action in a few words, with its pump. */
    public Message name() {
        Remedy remedy = remedy();
        return remedy == null ? Message.naming(action) : remedy.name();
    }

    /** The work in plain figures; null unless it is work that could be priced. */
    public @Nullable Remedy remedy() {
        return !action.isWork() ? null : chosen != null || proposal == null ? chosen : proposal.remedy();
    }

    public @Nullable String model() {
        return Optional.ofNullable(remedy()).map(Remedy::model).orElse(null);
    }

    /** With the half-width of its 90 % range. */
    public @Nullable Figure savingKwhPerYear() {
        return Optional.ofNullable(remedy()).map(Remedy::savingKwhPerYear).orElse(null);
    }

    /** The style that it is drawn in. */
    public String tone() {
        return switch (ground) {
            case NOTHING -> "good";
            case DOUBT -> "neutral";
            case SAVING, LIMIT_AHEAD -> "warn";
            case NEED -> "bad";
        };
    }
}
