package napor.wellfield.pages;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.network.PumpLaw;
import napor.web.Texts;
import napor.web.form.Control;
import napor.wellfield.FieldModel;
import napor.wellfield.FieldQuery;
import org.jspecify.annotations.Nullable;

/** A form's line for one well: its ticks, and its speed and throttle. */
public record WellSwitches(
        String name,
        boolean running,
        boolean mustRun,
        boolean mustNotRun,
        Control hertz,
        String usualHertz,
        @Nullable Control throttle) {
    static List<WellSwitches> of(FieldFrame frame, Texts texts) {
        FieldModel model = frame.model();
        if (model == null) {
            return List.of();
        }
        boolean chosen = frame.query().parameters().containsKey(FieldQuery.RUNNING);
        BitSet available = model.field().available();
        return IntStream.range(0, model.field().pumps().size())
                .mapToObj(pump -> {
                    String name = model.name(pump);
                    PumpLaw law = model.field().lawOf(pump);
                    return new WellSwitches(
                            name,
                            chosen ? frame.isTicked(FieldQuery.RUNNING, name) : available.get(pump),
                            frame.isTicked(FieldQuery.MUST_RUN, name),
                            frame.isTicked(FieldQuery.MUST_NOT_RUN, name),
                            frame.form()
                                    .control(
                                            FieldQuery.HERTZ + name,
                                            Message.of("mains.hertzOf", name),
                                            Control.Type.NUMBER),
                            texts.significant(law.speed() * model.ratedHz(pump), 3),
                            law.borehole() == null
                                    ? null
                                    : frame.form()
                                            .control(
                                                    FieldQuery.THROTTLE + name,
                                                    Message.of("mains.throttleOf", name),
                                                    Control.Type.NUMBER));
                })
                .toList();
    }

    public List<Message> errors() {
        return Stream.concat(hertz.errors().stream(), throttle == null ? Stream.empty() : throttle.errors().stream())
                .toList();
    }
}
