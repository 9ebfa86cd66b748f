package napor.loggers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.logs.ClockShift;
import napor.calc.logs.Trace;
import napor.imports.pages.PageWording;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.MappedField;
import napor.web.Problem;
import napor.web.Texts;
import napor.web.form.Control;
import napor.web.form.Form;

/**
 * One file on the page: what was read from it, what is asked about it, and how to correct its columns.
 *
 * @param asked the clock's shift, and whatever the reader could not tell
 * @param otherErrors how many more there are than are shown
 */
public record FileView(
        String name,
        List<Message> facts,
        List<Problem> errors,
        int otherErrors,
        boolean blocked,
        List<Control> asked,
        List<Control> columns) {
    private static final int SHOWN_ERRORS = 5;

    static FileView of(Audit.Source source, Form form, Texts texts) {
        Recording recording = source.recording();
        List<Control> asked = new ArrayList<>();
        List<Control> columns = new ArrayList<>();
        for (MappedField field : recording.fields()) {
            String columnKey = Corrections.COLUMN + field.id();
            String unitKey = Corrections.UNIT + field.id();
            if (field.use() != MappedField.Use.IGNORED
                    || !form.typed(source.prefix() + columnKey).isEmpty()) {
                (isAsked(source, columnKey, form) && field.use() == MappedField.Use.DOUBTFUL ? asked : columns)
                        .add(meaning(source.prefix() + columnKey, field, form));
            }
            Column column = field.column();
            if (column != null && column.units().size() > 1) {
                (isAsked(source, unitKey, form) ? asked : columns)
                        .add(form.control(
                                        source.prefix() + unitKey,
                                        Message.of("loggers.unitOf", field.heading()),
                                        Control.Type.CHOICE)
                                .among(column.units().stream()
                                        .map(unit -> new Control.Option(unit.name(), Message.naming(unit)))
                                        .toList())
                                .hinted(field.unit() == null ? null : Message.of("loggers.readAs", field.unit())));
            }
        }
        addChoice(source, form, asked, Corrections.DATE_ORDER, "dmy", "mdy");
        addChoice(source, form, asked, Corrections.DECIMAL_MARK, "comma", "point");
        ClockShift found = source.found();
        if (found != null) {
            asked.add(
                    form.control(source.prefix() + Audit.SHIFT, Message.of("loggers.shift"), Control.Type.SIGNED_NUMBER)
                            .hinted(
                                    found.sure()
                                            ? Message.of("loggers.shift.found", found.seconds())
                                            : Message.of("loggers.shift.unsure")));
        }
        asked.add(form.control(source.prefix() + Recording.SKIP, Message.of("loggers.skip"), Control.Type.FLAG));
        List<Problem> errors = recording.errors();
        return new FileView(
                recording.file().name,
                facts(recording),
                PageWording.of(errors.subList(0, Math.min(errors.size(), SHOWN_ERRORS)), texts),
                Math.max(0, errors.size() - SHOWN_ERRORS),
                recording.needsAnswer(),
                asked,
                columns);
    }

    /** An answered question stays where it was asked. */
    private static boolean isAsked(Audit.Source source, String key, Form form) {
        return source.recording().questions().contains(key)
                || !form.typed(source.prefix() + key).isEmpty();
    }

    private static void addChoice(Audit.Source source, Form form, List<Control> asked, String key, String... values) {
        if (isAsked(source, key, form)) {
            asked.add(form.control(source.prefix() + key, Message.of("loggers." + key), Control.Type.CHOICE)
                    .among(Arrays.stream(values)
                            .map(value -> new Control.Option(value, Message.of("loggers." + key + "." + value)))
                            .toList()));
        }
    }

    private static Control meaning(String name, MappedField field, Form form) {
        Message heading = field.heading().isEmpty()
                ? Message.of("loggers.columnNumber", field.index() + 1)
                : Message.verbatim(field.heading());
        return form.control(name, heading, Control.Type.CHOICE)
                .among(Stream.concat(
                                Stream.of(new Control.Option(Corrections.LEFT_OUT, Message.of("loggers.leftOut"))),
                                Logged.SCHEMA.columns().stream()
                                        .map(column -> new Control.Option(column.name(), column.label())))
                        .toList())
                .hinted(Message.of(
                        "loggers.readAs",
                        field.column() == null
                                ? Message.of("loggers.leftOut")
                                : field.column().label()));
    }

    private static List<Message> facts(Recording recording) {
        if (recording.traces().isEmpty()) {
            return List.of(Message.of("loggers.nothingRead"));
        }
        Trace first = recording.traces().values().iterator().next();
        List<Message> facts = new ArrayList<>();
        facts.add(Message.of(
                "loggers.read",
                recording.traces().keySet().stream().map(Logged::quantity).toList()));
        facts.add(Message.of(
                "loggers.readings",
                first.size(),
                Steps.clock(first.start()),
                Steps.clock(first.end()),
                first.intervalS()));
        if (!recording.dated()) {
            facts.add(Message.of("loggers.undated"));
        }
        return facts;
    }
}
