package napor.settings;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import napor.calc.Message;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of stored logs when their time zone changes. Only the user knows, so the change is refused until their
 * form answers. The tag {@code clockQuestion} draws it.
 */
@Named
@RequestScoped
public class ClockQuestion {
    private static final String FIELD = "clock_times";

    public enum ClockTimes {
        /** The zone was wrong: 00:00 stays 00:00. */
        KEEP,
        /** The zone was right: the moments stay, and are shown on the new clock. */
        CONVERT
    }

    /** The example is one stored time, as it reads now and as it would if converted. */
    public record Posed(Message about, Message example, Message converted) {}

    private @Nullable Form form;
    private @Nullable Posed asked;

    /** Names the form that can put the question, and may hold its answer. */
    public void putIn(Form submitted) {
        form = submitted;
    }

    /** Throws a {@link Refusal} until there is one. */
    public ClockTimes answerTo(Posed question) {
        if (form == null) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("clock.onlyByForm", question.about()));
        }
        asked = question;
        ClockTimes answer = Typed.choice(FIELD, form.typed(FIELD), ClockTimes.values());
        if (answer == null) {
            throw Refusal.of(Refusal.CONFLICT, Message.of("clock.answerBelow"));
        }
        return answer;
    }

    public @Nullable Posed asked() {
        return asked;
    }
}
