package napor.loggers;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.logs.ClockShift;
import napor.calc.logs.Trace;
import napor.web.Typed;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/** An audit's files read together, as the form corrects them, and brought to the flowmeter's clock. */
final class Audit {
    static final String DATE = "date";
    static final String SHIFT = "shift";

    /** Until the date is given, files that have none are read as of this one, so that the steps can be shown. */
    private static final LocalDate ANY_DATE = LocalDate.of(2000, 1, 1);

    private static final long FARTHEST_SHIFT_S = 2_000_000_000L;

    private final List<Source> sources = new ArrayList<>();
    private final Map<Logged, Trace> traces = new EnumMap<>(Logged.class);
    private final List<Message> obstacles = new ArrayList<>();
    private final @Nullable LocalDate dateInFiles;

    /**
     * One file's place in the audit.
     *
     * @param prefix of its fields in the form
     * @param found null for the flowmeter's own file, and for one that gave nothing
     */
    record Source(
            String prefix, Recording recording, @Nullable ClockShift found) {}

    Audit(List<LoggerFile> files, ZoneId zone, Form form, Map<String, List<String>> submitted) {
        List<Recording> recordings = new ArrayList<>();
        files.forEach(file -> recordings.add(Recording.of(file, corrections(file, submitted), zone, null)));
        dateInFiles = recordings.stream()
                .filter(each -> !each.lacksDate())
                .flatMap(each -> each.traces().entrySet().stream())
                .min(Map.Entry.comparingByKey())
                .map(first -> Recording.timeOf(first.getValue().start()).toLocalDate())
                .orElse(null);
        recordings.replaceAll(each -> each.lacksDate()
                ? Recording.of(
                        each.file(),
                        corrections(each.file(), submitted),
                        zone,
                        Objects.requireNonNullElse(dateInFiles, ANY_DATE))
                : each);
        Trace flow = recordings.stream()
                .map(each -> each.traces().get(Logged.FLOW_M3H))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        recordings.forEach(each -> join(each, flow, form));
        if (flow == null) {
            obstacles.add(Message.of("loggers.noFlow"));
        }
    }

    List<Source> sources() {
        return sources;
    }

    Map<Logged, Trace> traces() {
        return traces;
    }

    @Nullable
    Trace flow() {
        return traces.get(Logged.FLOW_M3H);
    }

    @Nullable
    LocalDate dateInFiles() {
        return dateInFiles;
    }

    /** What must be settled before the survey can be saved. */
    List<Message> obstacles() {
        return obstacles;
    }

    private void join(Recording recording, @Nullable Trace flow, Form form) {
        String prefix = prefixOf(recording.file());
        boolean leads = recording.traces().containsKey(Logged.FLOW_M3H) && flow() == null;
        ClockShift found = flow == null || leads
                ? null
                : recording.traces().entrySet().stream()
                        .filter(each -> each.getKey() != Logged.VOLTAGE_V && each.getKey() != Logged.FREQUENCY_HZ)
                        .limit(2)
                        .map(each -> ClockShift.of(each.getValue(), flow))
                        .max(Comparator.comparing(ClockShift::sure))
                        .orElse(null);
        Long typed =
                form.read(prefix + SHIFT, (name, text) -> Typed.whole(name, text, -FARTHEST_SHIFT_S, FARTHEST_SHIFT_S));
        long shiftS = found == null ? 0 : Objects.requireNonNullElse(typed, found.seconds());
        sources.add(new Source(prefix, recording, found));
        if (recording.needsAnswer()) {
            obstacles.add(Message.of("loggers.answer", recording.file().name));
        }
        recording.traces().forEach((quantity, trace) -> {
            if (traces.putIfAbsent(quantity, trace.shifted((double) shiftS)) != null) {
                obstacles.add(Message.of("loggers.twice", quantity.quantity(), recording.file().name));
            }
        });
    }

    private static String prefixOf(LoggerFile file) {
        return "file" + file.id + ".";
    }

    private static Map<String, String> corrections(LoggerFile file, Map<String, List<String>> submitted) {
        String prefix = prefixOf(file);
        Map<String, String> corrections = new HashMap<>();
        submitted.forEach((name, values) -> {
            if (name.startsWith(prefix) && !values.isEmpty()) {
                corrections.put(name.substring(prefix.length()), values.get(0));
            }
        });
        return corrections;
    }
}
