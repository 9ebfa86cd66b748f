package napor.loggers;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.logs.Period;
import napor.calc.logs.ThrottleSteps;
import napor.calc.logs.Trace;
import napor.measurements.SurveyStep;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** An audit's throttle steps. They live in the form: the finder and a drag over the chart only type into it. */
final class Steps {
    static final String COUNT = "steps";
    static final int MOST = 60;

    private static final List<String> FIELDS =
            List.of("from", "to", "use", Logged.PRESSURE_MPA.column(), Logged.DYNAMIC_LEVEL_M.column());
    private static final long DAY_S = 86_400;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("H:mm[:ss]");

    private final Audit audit;
    private final Trace flow;
    private final Form form;

    /**
     * One row of the form.
     *
     * @param period null if its times are blank or wrong
     * @param readings the median of each trace over it, or what was typed where there is no trace
     */
    record Step(int number, boolean used, @Nullable Period period, Map<Logged, Double> readings) {
        SurveyStep toSurveyStep() {
            SurveyStep step = new SurveyStep();
            readings.forEach((quantity, value) -> quantity.set(step, value));
            return step;
        }
    }

    Steps(Audit audit, Trace flow, Form form) {
        this.audit = audit;
        this.flow = flow;
        this.form = form;
    }

    static String name(int number, String field) {
        return "step" + number + "." + field;
    }

    static String clock(double second) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(Recording.timeOf(second));
    }

    /** What a survey needs and no logger wrote is typed in for each step. */
    List<Logged> typedQuantities() {
        List<Logged> typed = new ArrayList<>();
        if (!audit.traces().containsKey(Logged.PRESSURE_MPA)) {
            typed.add(Logged.PRESSURE_MPA);
        }
        if (!audit.traces().containsKey(Logged.DYNAMIC_LEVEL_M)
                && !audit.traces().containsKey(Logged.AIRLINE_PRESSURE_MPA)) {
            typed.add(Logged.DYNAMIC_LEVEL_M);
        }
        return typed;
    }

    /** Replaces the form's steps. */
    void find() {
        for (int number = 1; number <= count() + 1; number++) {
            clear(number);
        }
        List<Period> found = ThrottleSteps.in(flow);
        int count = Math.min(MOST, found.size());
        for (int i = 0; i < count; i++) {
            type(i + 1, found.get(i));
        }
        form.put(COUNT, String.valueOf(count));
        dropUncovered();
    }

    /**
     * A step that the pressure logger missed, such as a trial run, is not used. It goes to the end of the list, so that
     * the others have the numbers of the field notes.
     */
    void dropUncovered() {
        if (!audit.traces().containsKey(Logged.PRESSURE_MPA)) {
            return;
        }
        List<Map<String, String>> covered = new ArrayList<>();
        List<Map<String, String>> missed = new ArrayList<>();
        for (Step step : read()) {
            Map<String, String> row = new HashMap<>();
            FIELDS.forEach(field -> row.put(field, form.typed(name(step.number(), field))));
            if (step.readings().containsKey(Logged.PRESSURE_MPA)) {
                covered.add(row);
            } else {
                row.put("use", "");
                missed.add(row);
            }
        }
        covered.addAll(missed);
        for (int i = 0; i < covered.size(); i++) {
            int number = i + 1;
            covered.get(i).forEach((field, typed) -> form.put(name(number, field), typed));
        }
    }

    /** Makes a dragged stretch the times of the step that it overlaps most, or a new step. */
    void drag(Period dragged) {
        Step nearest = read().stream()
                .filter(step -> overlap(step, dragged) > 0)
                .max(Comparator.comparingLong(step -> overlap(step, dragged)))
                .orElse(null);
        int number = nearest != null ? nearest.number() : Math.min(MOST, count() + 1);
        type(number, dragged);
        form.put(COUNT, String.valueOf(Math.max(number, count())));
    }

    /** Counts the spare row in, once something is typed into it. */
    void takeSpareRow() {
        int spare = count() + 1;
        if (spare <= MOST && !(form.typed(name(spare, "from")) + form.typed(name(spare, "to"))).isBlank()) {
            form.put(name(spare, "use"), "true").put(COUNT, String.valueOf(spare));
        }
    }

    int count() {
        String typed = form.typed(COUNT);
        return typed.matches("\\d{1,2}") ? Math.min(MOST, Integer.parseInt(typed)) : 0;
    }

    List<Step> read() {
        List<Step> steps = new ArrayList<>();
        for (int number = 1; number <= count(); number++) {
            Period period = periodOf(number);
            Map<Logged, Double> readings = new EnumMap<>(Logged.class);
            audit.traces().forEach((quantity, trace) -> {
                Double median = period == null ? null : medianOf(trace, period);
                if (median != null) {
                    readings.put(quantity, median);
                }
            });
            steps.add(new Step(number, !form.typed(name(number, "use")).isEmpty(), period, readings));
        }
        return steps;
    }

    /** As {@link #read}, with what was typed, and with all that is wrong noted in the form. */
    List<Step> check(boolean saving) {
        List<Step> steps = read();
        for (Step step : steps) {
            if (!step.used()) {
                continue;
            }
            Long from = form.require(name(step.number(), "from"), this::secondOf);
            Long until = form.require(name(step.number(), "to"), this::secondOf);
            if (from != null && until != null && step.period() == null) {
                form.refuse(name(step.number(), "to"), Message.of("log.window.backwards"));
            }
            for (Logged quantity : typedQuantities()) {
                String name = name(step.number(), quantity.column());
                Double value = saving ? form.require(name, Typed::number) : form.read(name, Typed::number);
                if (value != null) {
                    step.readings().put(quantity, value);
                }
            }
            for (Logged needed : List.of(Logged.FLOW_M3H, Logged.PRESSURE_MPA)) {
                if (saving
                        && step.period() != null
                        && audit.traces().containsKey(needed)
                        && !step.readings().containsKey(needed)) {
                    form.refuse(name(step.number(), "from"), Message.of("loggers.notCovered", needed.quantity()));
                }
            }
        }
        return steps;
    }

    private @Nullable Period periodOf(int number) {
        try {
            Long from = secondOf("", form.typed(name(number, "from")));
            Long until = secondOf("", form.typed(name(number, "to")));
            return from == null || until == null || until <= from ? null : new Period(from, until);
        } catch (Refusal notedByCheck) {
            return null;
        }
    }

    /** A time of day is the one nearest to the middle of the flowmeter's recording. */
    private @Nullable Long secondOf(String name, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return null;
        }
        try {
            if (text.contains("-")) {
                return Recording.secondOf(LocalDateTime.parse(text.replace(' ', 'T')));
            }
            long ofDay = LocalTime.parse(text, CLOCK).toSecondOfDay();
            return ofDay + DAY_S * Math.round(((flow.start() + flow.end()) / 2 - ofDay) / DAY_S);
        } catch (DateTimeParseException e) {
            throw Refusal.badInput(name, Message.of("loggers.notTime"));
        }
    }

    private void type(int number, Period period) {
        form.put(name(number, "from"), typedAs(period.from()))
                .put(name(number, "to"), typedAs(period.until()))
                .put(name(number, "use"), "true");
    }

    private String typedAs(long second) {
        boolean oneDay = flow.end() - flow.start() < DAY_S;
        return oneDay
                ? clock((double) second)
                : Recording.timeOf((double) second).toLocalDate() + " " + clock((double) second);
    }

    private void clear(int number) {
        FIELDS.forEach(field -> form.put(name(number, field), ""));
    }

    private static long overlap(Step step, Period other) {
        return step.period() == null ? 0 : step.period().secondsShared(other.from(), other.until());
    }

    private static @Nullable Double medianOf(Trace trace, Period period) {
        return trace.median((double) period.from(), (double) period.until());
    }
}
