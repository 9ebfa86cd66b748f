package napor.wellfield;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.Require;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Tariff;
import napor.calc.network.field.DaySchedule;
import napor.calc.network.field.Dispatch;
import napor.calc.network.field.Reservoir;
import napor.calc.network.field.Scheduler;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Typed;
import napor.web.form.Form;

/**
 * A day's schedule for a reservoir, with what it was planned for.
 *
 * @param blind the schedule of least energy, which takes no notice of the tariff's hours
 * @param assumedShape whether the demand's hours were assumed from its peak factor
 */
public record DayPlan(
        DaySchedule schedule,
        DaySchedule blind,
        Reservoir reservoir,
        int mostStarts,
        Tariff tariff,
        boolean assumedShape) {
    public static final String DAILY = "dailyM3";
    public static final String PEAK = "peakFactor";
    public static final String HOURLY = "hourly";
    public static final String AREA = "areaM2";
    public static final String LOWEST = "lowestM";
    public static final String HIGHEST = "highestM";
    public static final String START = "startM";
    public static final String STARTS = "starts";
    public static final double USUAL_PEAK = 1.4;
    public static final int USUAL_STARTS = 3;

    /** An assumed town's day, with a morning and an evening peak: each hour's excess over the mean, as a share of the peak's. */
    private static final List<Double> SHAPE = List.of(
            -1.2, -1.4, -1.5, -1.5, -1.3, -0.7, 0.2, 0.8, 1.0, 0.9, 0.6, 0.5, 0.4, 0.3, 0.2, 0.2, 0.3, 0.5, 0.8, 1.0,
            0.8, 0.4, -0.4, -0.9);

    private static final int MOST_STARTS = 300;

    public static DayPlan of(FieldQuery query, Dispatch dispatch, Tariff tariff) {
        Form form = Form.of(query.parameters());
        List<Problem> missing = Stream.of(DAILY, AREA, LOWEST, HIGHEST)
                .filter(name -> form.typed(name).isBlank())
                .map(name -> Problem.in(name, Message.of("form.required")))
                .toList();
        if (!missing.isEmpty()) {
            throw Refusal.badInput(missing);
        }
        double lowestM = number(query, LOWEST, 0);
        double highestM = number(query, HIGHEST, 0);
        Reservoir reservoir = new Reservoir(
                number(query, AREA, 0), lowestM, highestM, number(query, START, (lowestM + highestM) / 2));
        int mostStarts = Objects.requireNonNullElse(
                        Typed.whole(STARTS, query.typed(STARTS), 1, MOST_STARTS), (long) USUAL_STARTS)
                .intValue();
        double dailyM3 = Require.positive(DAILY, number(query, DAILY, 0));
        List<Double> shares = shares(query);
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        Scheduler scheduler = new Scheduler(
                dispatch.offers(),
                reservoir,
                shares.stream().map(share -> dailyM3 * share / sum).toList(),
                mostStarts);
        DaySchedule cheap = scheduler.cheapest(tariff);

        DaySchedule blind = isFlat(tariff) ? cheap : scheduler.cheapest(Tariff.flat(1));
        return new DayPlan(
                blind.cost(tariff) < cheap.cost(tariff) ? blind : cheap,
                blind,
                reservoir,
                mostStarts,
                tariff,
                query.typed(HOURLY).isBlank());
    }

    public double cost() {
        return schedule.cost(tariff);
    }

    /** A day, by minding the tariff's hours. */
    public double saving() {
        return blind.cost(tariff) - cost();
    }

    public boolean zoned() {
        return !isFlat(tariff);
    }

    private static boolean isFlat(Tariff tariff) {
        return IntStream.range(0, DayProfile.HOURS).allMatch(hour -> tariff.priceAt(hour) == tariff.priceAt(0));
    }

    /** In any unit: only their proportions count. */
    private static List<Double> shares(FieldQuery query) {
        String typed = query.typed(HOURLY).strip();
        if (typed.isEmpty()) {
            double excess = Require.between(PEAK, number(query, PEAK, USUAL_PEAK), 1, 1.65) - 1;
            return SHAPE.stream().map(share -> 1 + excess * share).toList();
        }
        // Commas part the numbers only where nothing else does; else they are decimal commas.
        List<Double> shares = Arrays.stream(typed.split(typed.matches("(?s).*[\\s;].*") ? ",?[\\s;]+" : ",", 0))
                .map(each -> Require.notNegative(HOURLY, Objects.requireNonNullElse(Typed.number(HOURLY, each), 0.0)))
                .toList();
        if (shares.size() != DayProfile.HOURS || shares.stream().allMatch(share -> share == 0)) {
            throw Refusal.badInput(HOURLY, Message.of("schedule.not24", shares.size()));
        }
        return shares;
    }

    private static double number(FieldQuery query, String name, double otherwise) {
        return Objects.requireNonNullElse(Typed.number(name, query.typed(name)), otherwise);
    }
}
