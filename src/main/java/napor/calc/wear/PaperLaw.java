package napor.calc.wear;

import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * ΔH(t) = ΔH_last·e^{ψt}, with t in running years since the last measurement (Ivashechkin et al. 2021, eq. 14), and
 * what stands in for it while ψ is unknown.
 *
 * @param rateMPerYear the slope, where the forecast is a straight line
 * @param fitted the measurements that ψ or the slope was drawn from
 */
public record PaperLaw(
        Form form, double lastLossM, @Nullable Double psiPerYear, double rateMPerYear, List<Measurement> fitted)
        implements Outlook {

    /** Keeps a steep exponent finite; e³⁰ times any loss is far beyond every pump's head. */
    private static final double MAX_EXPONENT = 30;

    public enum Form {
        EXPONENTIAL,
        /** ψ is not positive, or there is no loss to grow. */
        NO_GROWTH,
        LINE_FROM_ZERO,
        /** Against a catalogue the first loss is partly an offset, so the line starts there and not at zero. */
        LINE_FROM_FIRST,
        OFFSET_ALONE,
        TOO_EARLY
    }

    public PaperLaw {
        fitted = List.copyOf(fitted);
    }

    /** Empty with no measurement. ψ is drawn from the surveys; where they give none, from the log's months. */
    public static Optional<PaperLaw> of(WearHistory history, BaselineSource baseline, WearRules rules) {
        Measurement last = history.last();
        if (last == null) {
            return Optional.empty();
        }
        return exponential(history.surveys(), last, rules)
                .or(() -> exponential(history.months(), last, rules))
                .or(() -> Optional.of(withoutPsi(history.consistent(), last, baseline, rules)));
    }

    @Override
    public double headLossM(double hoursAfterLast) {
        double years = hoursAfterLast / Hours.PER_YEAR;
        return form == Form.EXPONENTIAL && psiPerYear != null
                ? lastLossM * Math.exp(Math.min(MAX_EXPONENT, psiPerYear * years))
                : lastLossM + rateMPerYear * years;
    }

    /** Whether the data allow a wear rate at all. */
    public boolean hasRate() {
        return form != Form.OFFSET_ALONE && form != Form.TOO_EARLY;
    }

    /** How it was drawn, with its figures. */
    public Message explanation() {
        return switch (form) {
            case EXPONENTIAL -> Message.of("law.exponential", psiPerYear == null ? 0.0 : psiPerYear, fitted.size());
            case NO_GROWTH -> Message.of("law.noGrowth");
            case LINE_FROM_ZERO -> Message.of("law.lineFromZero", rateMPerYear);
            case LINE_FROM_FIRST -> Message.of("law.lineFromFirst", rateMPerYear);
            case OFFSET_ALONE -> Message.of("law.offsetAlone");
            case TOO_EARLY -> Message.of("law.tooEarly");
        };
    }

    /** ψ is the least-squares slope of ln ΔH on running years. */
    private static Optional<PaperLaw> exponential(List<Measurement> all, Measurement last, WearRules rules) {
        List<Measurement> usable = all.stream()
                .filter(measurement -> measurement.headLossM() >= rules.lawFloorM())
                .toList();
        SimpleRegression regression = new SimpleRegression();
        usable.forEach(each -> regression.addData(each.runningHours() / Hours.PER_YEAR, Math.log(each.headLossM())));
        double psi = regression.getSlope();
        if (!Double.isFinite(psi)) {
            return Optional.empty();
        }
        Form form = psi > 0 && last.headLossM() > 0 ? Form.EXPONENTIAL : Form.NO_GROWTH;
        return Optional.of(new PaperLaw(form, last.headLossM(), psi, 0, usable));
    }

    private static PaperLaw withoutPsi(
            List<Measurement> all, Measurement last, BaselineSource baseline, WearRules rules) {
        Measurement first = all.get(0);
        double lossM = last.headLossM();
        double hours = last.runningHours();
        if (!baseline.isMeasured()) {
            double span = hours - first.runningHours();
            return span <= 0 || span < rules.earlyHours()
                    ? new PaperLaw(Form.OFFSET_ALONE, lossM, null, 0, List.of())
                    : line(Form.LINE_FROM_FIRST, lossM, (lossM - first.headLossM()) / span, List.of(first, last));
        }
        return hours <= 0 || hours < rules.earlyHours()
                ? new PaperLaw(Form.TOO_EARLY, lossM, null, 0, List.of())
                : line(Form.LINE_FROM_ZERO, lossM, lossM / hours, List.of(last));
    }

    private static PaperLaw line(Form form, double lossM, double rateMPerHour, List<Measurement> fitted) {
        return rateMPerHour > 0
                ? new PaperLaw(form, lossM, null, rateMPerHour * Hours.PER_YEAR, fitted)
                : new PaperLaw(Form.NO_GROWTH, lossM, null, 0, fitted);
    }
}
