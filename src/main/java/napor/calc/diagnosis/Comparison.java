package napor.calc.diagnosis;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import napor.calc.Message;
import napor.calc.logs.DaySummary;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Rig;
import napor.calc.wear.SurveyWear;
import org.jspecify.annotations.Nullable;

/**
 * An installation's start beside its latest state.
 *
 * @param basis what was compared with what
 * @param notes what had to be assumed
 */
public record Comparison(LocalDate from, LocalDate to, FlowSplit split, Message basis, List<Message> notes) {
    private static final int WINDOW_DAYS = 28;
    /** A static level read further than this from a period does not tell that period's. */
    private static final int LEVEL_REACH_DAYS = 60;

    public Comparison {
        notes = List.copyOf(notes);
    }

    /**
     * What is known of an installation and its well.
     *
     * @param staticLevels every static level read in the well, by day
     * @param staticLevelM from the well's passport, like the specific yield
     */
    public record Evidence(
            LocalDate installedOn,
            Rig rig,
            PumpCurve baseline,
            List<DaySummary> log,
            List<SurveyWear> surveys,
            Map<LocalDate, Double> staticLevels,
            @Nullable Double staticLevelM,
            @Nullable Double specificYieldM3hM) {}

    /** From the log; from surveys where there is none, or where they span more than twice as long. */
    public static Optional<Comparison> of(Evidence evidence) {
        Optional<Comparison> surveyed = ofSurveys(evidence);
        Optional<Comparison> logged = ofLog(evidence);
        boolean logIsShort = logged.isPresent()
                && surveyed.isPresent()
                && logged.get().days() < 3 * WINDOW_DAYS
                && surveyed.get().days() > 2 * logged.get().days();
        return logged.isEmpty() || logIsShort ? surveyed : logged;
    }

    private long days() {
        return ChronoUnit.DAYS.between(from, to);
    }

    /** The first four weeks of steady running against the last four; a shorter log is halved. */
    private static Optional<Comparison> ofLog(Evidence evidence) {
        List<DaySummary> days = evidence.log().stream()
                .filter(day -> Observed.isUsable(day, evidence.rig()))
                .toList();
        if (days.size() < 2) {
            return Optional.empty();
        }
        LocalDate first = days.get(0).day();
        LocalDate last = days.get(days.size() - 1).day();
        long window = Math.min(WINDOW_DAYS, (ChronoUnit.DAYS.between(first, last) + 1) / 2);
        Observed then = observed(evidence, first, first.plusDays(window - 1));
        Observed now = observed(evidence, last.minusDays(window - 1), last);
        List<Message> notes = new ArrayList<>();
        if (window < WINDOW_DAYS) {
            notes.add(Message.of("diagnosis.shortLog"));
        }
        List<WellState> states = states(evidence, then, now, notes);
        Message basis = Message.of("diagnosis.byLog", then.from(), then.to(), now.from(), now.to());
        return Optional.of(compared(evidence, first, last, states.get(0), states.get(1), basis, notes));
    }

    private static Observed observed(Evidence evidence, LocalDate from, LocalDate to) {
        List<DaySummary> days = evidence.log().stream()
                .filter(day -> !day.day().isBefore(from) && !day.day().isAfter(to))
                .toList();
        return Observed.inLog(days, evidence.rig(), evidence.baseline());
    }

    private static Optional<Comparison> ofSurveys(Evidence evidence) {
        List<Observed> seen = evidence.surveys().stream()
                .flatMap(survey -> Observed.atSurvey(survey, evidence.rig()).stream())
                .toList();
        if (seen.isEmpty()) {
            return Optional.empty();
        }
        Observed first = seen.get(0);
        Observed last = seen.get(seen.size() - 1);
        if (seen.size() == 1) {
            return Optional.of(againstPassport(evidence, last));
        }
        List<Message> notes = new ArrayList<>();
        List<WellState> states = states(evidence, first, last, notes);
        WellState then = states.get(0);
        WellState now = states.get(1);
        // The widest step may still be throttled, so a lower pressure there need not be the network's.
        Set<Cause> unseen = first.outletPressureMpa() != null && last.outletPressureMpa() != null
                ? Set.of(Cause.THROTTLING)
                : now.networkHeadM() < then.networkHeadM() ? Set.of(Cause.NETWORK_PRESSURE) : Set.of();
        notes.add(Message.of("diagnosis.widestStep"));
        if (unseen.contains(Cause.NETWORK_PRESSURE)) {
            notes.add(Message.of("diagnosis.pressureHeld"));
        }
        Message basis = Message.of("diagnosis.bySurveys", first.from(), last.to());
        return Optional.of(compared(evidence, first.from(), last.to(), then, now.with(unseen, then), basis, notes));
    }

    /** With one survey the start is the unworn pump in the well as its passport has it, at today's pressure. */
    private static Comparison againstPassport(Evidence evidence, Observed survey) {
        Double passportLevelM = evidence.staticLevelM();
        Double passportYield = evidence.specificYieldM3hM();
        Double readM = staticLevelM(evidence, survey);
        double restingM = readM != null ? readM : passportLevelM != null ? passportLevelM : survey.dynamicLevelM();
        WellState now = survey.state(restingM, false);
        boolean wellKnown = passportYield != null && passportYield > 0 && (readM != null || passportLevelM != null);
        WellState then = new WellState(
                0,
                wellKnown && passportYield != null ? 1 / passportYield : now.drawdownPerFlow(),
                passportLevelM == null ? now.staticLevelM() : passportLevelM,
                now.networkHeadM(),
                0,
                now.speedRatio());
        List<Message> notes = new ArrayList<>(List.of(Message.of("diagnosis.oneSurvey")));
        if (!wellKnown || passportLevelM == null) {
            notes.add(Message.of("diagnosis.noPassport"));
        } else if (readM == null) {
            notes.add(Message.of("diagnosis.noStaticLevel"));
        }
        Message basis = Message.of("diagnosis.byPassport", survey.to());
        return compared(evidence, evidence.installedOn(), survey.to(), then, now, basis, notes);
    }

    private static List<WellState> states(Evidence evidence, Observed then, Observed now, List<Message> notes) {
        Double thenM = staticLevelM(evidence, then);
        Double nowM = staticLevelM(evidence, now);
        boolean withOutlet = then.outletPressureMpa() != null && now.outletPressureMpa() != null;
        if (thenM != null && nowM != null) {
            return List.of(then.state(thenM, withOutlet), now.state(nowM, withOutlet));
        }
        Double passportM = evidence.staticLevelM();
        if (nowM != null && passportM != null) {
            notes.add(Message.of("diagnosis.passportLevel", passportM));
            return List.of(then.state(passportM, withOutlet), now.state(nowM, withOutlet));
        }
        notes.add(Message.of("diagnosis.noStaticLevel"));
        Double anyM = thenM != null ? thenM : nowM != null ? nowM : passportM;
        double restingM = anyM != null ? anyM : Math.min(then.dynamicLevelM(), now.dynamicLevelM());
        return List.of(then.state(restingM, withOutlet), now.state(restingM, withOutlet));
    }

    private static @Nullable Double staticLevelM(Evidence evidence, Observed seen) {
        if (seen.staticLevelM() != null) {
            return seen.staticLevelM();
        }
        Comparator<LocalDate> byDistance = Comparator.comparingLong(day -> daysOutside(seen, day));
        return evidence.staticLevels().keySet().stream()
                .filter(day -> daysOutside(seen, day) <= LEVEL_REACH_DAYS)
                .min(byDistance.thenComparing(Comparator.naturalOrder()))
                .map(evidence.staticLevels()::get)
                .orElse(null);
    }

    private static long daysOutside(Observed seen, LocalDate day) {
        return Math.max(
                0, Math.max(ChronoUnit.DAYS.between(day, seen.from()), ChronoUnit.DAYS.between(seen.to(), day)));
    }

    private static Comparison compared(
            Evidence evidence,
            LocalDate from,
            LocalDate to,
            WellState then,
            WellState now,
            Message basis,
            List<Message> notes) {
        if (ChronoUnit.DAYS.between(evidence.installedOn(), from) > 3 * WINDOW_DAYS) {
            notes.add(Message.of("diagnosis.lateStart", from, evidence.installedOn()));
        }
        FlowSplit split =
                FlowSplit.of(then, now, evidence.baseline(), evidence.rig().geometry());
        return new Comparison(from, to, split, basis, notes);
    }
}
