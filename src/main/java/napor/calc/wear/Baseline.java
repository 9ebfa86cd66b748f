package napor.calc.wear;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.duty.Figure;
import napor.calc.pump.FlowRange;
import napor.calc.pump.OffCurve;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.Quadratic;
import napor.calc.pump.TestPoint;
import napor.calc.pump.WorkingZone;
import org.jspecify.annotations.Nullable;

/**
 * The curve of a pump before it wore, against which wear is measured.
 *
 * @param test the bench test or survey that it was fitted to, if it was measured
 * @param notes what makes it less sure
 */
public record Baseline(
        BaselineSource source,
        @Nullable TestedPoints test,
        List<TestPoint> points,
        PumpCurve curve,
        FlowRange zone,
        List<Message> notes) {

    /** A point further from the fit than this share of the best head is probably misread. */
    private static final double STRAY_SHARE = 0.05;

    /** With no flow a running pump gives more than this share of its highest head, however its curve droops. */
    private static final double STOPPED_SHARE = 0.75;

    public Baseline {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }

    /** Without a point of a stopped pump, or one off the curve of the rest. Empty if those left fix no curve. */
    public static Optional<Baseline> measured(
            BaselineSource source, TestedPoints test, @Nullable Double ratedFlowM3h, WorkingZone zone) {
        List<TestPoint> points = new ArrayList<>(test.points());
        List<Message> notes = new ArrayList<>(test.notes());
        double highestM = points.stream().mapToDouble(TestPoint::headM).max().orElse(0);
        if (points.removeIf(point -> point.flowM3h() == 0 && point.headM() < STOPPED_SHARE * highestM)) {
            notes.add(Message.of("baseline.stoppedPoint"));
        }
        OffCurve.among(points).ifPresent(stray -> {
            TestPoint point = points.remove(stray.index());
            notes.add(Message.of("baseline.outlyingPoint", point.flowM3h(), point.headM(), stray.expectedHeadM()));
        });
        return fitted(source, new TestedPoints(test.id(), test.date(), points, notes), points, ratedFlowM3h, zone);
    }

    /** A model's catalogue curve; failing that, the usual shape of its kind through its rated point. */
    public static Baseline ofModel(
            String name, List<TestPoint> catalogue, double ratedFlowM3h, double ratedHeadM, WorkingZone zone) {
        return fitted(BaselineSource.CATALOGUE, null, catalogue, ratedFlowM3h, zone)
                .orElseGet(() -> estimated(
                        Designation.in(name)
                                .map(named -> named.through(ratedFlowM3h, ratedHeadM))
                                .orElseGet(() -> PumpCurve.estimate(ratedFlowM3h, ratedHeadM)),
                        zone));
    }

    public static Baseline estimated(PumpCurve curve, WorkingZone zone) {
        return new Baseline(
                BaselineSource.ESTIMATE, null, List.of(), curve, zone.around(curve.bestFlowM3h()), List.of());
    }

    /** By how much of its head a new pump may be off this curve. */
    public double errorShare() {
        PumpCurve.Typical typical = curve.typical();
        return typical == null
                ? source.errorShare()
                : Math.hypot(BaselineSource.CATALOGUE.errorShare(), typical.headErrorShare());
    }

    public @Nullable LocalDate date() {
        return test == null ? null : test.date();
    }

    /** Its source in words, with the date. */
    public Message name() {
        return test == null ? Message.naming(source) : Message.of("baseline.dated", source, test.date());
    }

    /** A head loss as a percentage of the head at the best flow. */
    public double lossPct(double headLossM) {
        return 100 * headLossM / curve.bestHeadM();
    }

    /** A measured head loss with all of its error: the reading's, and this curve's own. */
    public Figure lossOf(Measurement measurement, WearRules rules) {
        return new Figure(
                measurement.headLossM(),
                Math.hypot(measurement.errorM(rules), errorShare() * curve.bestHeadM()),
                false);
    }

    /** The head loss that is so many percent. */
    public double lossM(double headLossPct) {
        return headLossPct * curve.bestHeadM() / 100;
    }

    /** The points in the working zone, or the nearest one if none is there. */
    public List<TestPoint> counted(List<TestPoint> measured) {
        List<TestPoint> inside = measured.stream()
                .filter(point -> zone.contains(point.flowM3h()))
                .toList();
        return inside.isEmpty()
                ? measured.stream().min(Comparator.comparingDouble(point -> zone.distanceM3h(point.flowM3h()))).stream()
                        .toList()
                : inside;
    }

    /** The mean of H₀(Q) − H over the counted points (Ivashechkin et al. 2021, eq. 12); empty with none. */
    public Optional<Double> lossOfM(List<TestPoint> measured) {
        return counted(measured).stream()
                .mapToDouble(point -> curve.headM(point.flowM3h()) - point.headM())
                .average()
                .stream()
                .boxed()
                .findFirst();
    }

    private static Optional<Baseline> fitted(
            BaselineSource source,
            @Nullable TestedPoints test,
            List<TestPoint> points,
            @Nullable Double ratedFlowM3h,
            WorkingZone zone) {
        return PumpCurve.fit(points, ratedFlowM3h).map(curve -> {
            List<Message> notes = new ArrayList<>(test == null ? List.of() : test.notes());
            notes.addAll(doubts(points, curve));
            return new Baseline(source, test, points, curve, zone.around(curve.bestFlowM3h()), notes);
        });
    }

    private static List<Message> doubts(List<TestPoint> points, PumpCurve curve) {
        List<Message> doubts = new ArrayList<>();
        if (Quadratic.distinct(points.stream().mapToDouble(TestPoint::flowM3h).toArray()) == 2) {
            doubts.add(Message.of("baseline.twoPoints"));
        }
        if (curve.power() == null) {
            doubts.add(Message.of("baseline.noPower"));
        }
        for (TestPoint point : points) {
            double offM = Math.abs(point.headM() - curve.headM(point.flowM3h()));
            if (offM > STRAY_SHARE * curve.bestHeadM()) {
                doubts.add(Message.of("baseline.strayPoint", point.flowM3h(), offM));
            }
        }
        return doubts;
    }
}
