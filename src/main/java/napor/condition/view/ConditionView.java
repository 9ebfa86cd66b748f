package napor.condition.view;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.wear.EfficiencyDrop;
import napor.calc.wear.Horizon;
import napor.calc.wear.LimitDate;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.calc.wear.WearRules;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.web.Texts;
import napor.web.chart.Chart;
import napor.web.chart.Sketch;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A well's condition as figures, charts and tables. Each is null where there is nothing to show. */
public final class ConditionView {
    public static final List<Integer> USUAL_MONTHS = List.of(6, 12);
    /** A forecast date further off than this says no more than "not soon". */
    private static final int FAR_YEARS = 10;

    /** A headline figure, with where it came from and how sure it is. */
    public record Tile(Message name, String figure, Message source) {}

    private final WellCondition condition;
    private final @Nullable InstallationWear latest;
    private final @Nullable Prognosis prognosis;
    private final List<Horizon> horizons;
    private final Texts texts;

    /** The forecast is given for the day itself, and for so many months after it. */
    public ConditionView(WellCondition condition, List<Integer> monthsAhead, Texts texts) {
        Prognosis known = condition.prognosis();
        this.condition = condition;
        this.latest = condition.wear().latest();
        this.prognosis = known;
        this.horizons = known == null
                ? List.of()
                : Stream.concat(Stream.of(0), monthsAhead.stream())
                        .map(known::inMonths)
                        .toList();
        this.texts = texts;
    }

    public @Nullable InstallationWear latest() {
        return latest;
    }

    public List<Tile> tiles() {
        if (latest == null) {
            return List.of();
        }
        List<Tile> tiles = new ArrayList<>(List.of(headLoss(latest), efficiency(latest)));
        tiles.add(new Tile(
                Message.of("tile.hours"),
                texts.of("wear.inHours", new Cells(texts).hours(latest.hours()).text()),
                Message.of(
                        latest.hours().isEstimated() ? "tile.hoursEstimated" : "tile.hoursSince",
                        latest.installation().installedOn)));
        if (prognosis != null) {
            tiles.add(limit(prognosis));
        }
        return tiles;
    }

    public @Nullable Chart curves() {
        if (latest == null || (latest.baseline() == null && latest.surveys().isEmpty())) {
            return null;
        }
        return CurveChart.of(latest, horizons.stream().filter(this::standsApart).toList());
    }

    /** With the furthest horizon alone, since lines that lie close cannot be told apart in black and white. */
    public @Nullable Chart curvesForPaper() {
        return latest == null || horizons.isEmpty()
                ? curves()
                : CurveChart.of(latest, List.of(horizons.get(horizons.size() - 1)));
    }

    public @Nullable Chart history() {
        return HistoryChart.of(condition, horizons);
    }

    public @Nullable Chart efficiency() {
        return latest == null ? null : EfficiencyChart.of(latest);
    }

    public @Nullable Sketch borehole() {
        return BoreholeSketch.of(condition);
    }

    public @Nullable Table forecast() {
        return prognosis == null ? null : new WearTables(texts).forecast(prognosis.baseline(), horizons);
    }

    public @Nullable Table surveys() {
        return latest == null || latest.surveys().isEmpty() ? null : new WearTables(texts).surveys(latest.surveys());
    }

    public @Nullable Table months() {
        return latest == null || latest.history().months().isEmpty()
                ? null
                : new WearTables(texts).months(latest.history().months());
    }

    public @Nullable Table pumps() {
        return latest == null ? null : new WearTables(texts).installations(condition.installations(), false);
    }

    public @Nullable Message benchCheck() {
        InstallationWear.BenchCheck check = latest == null ? null : latest.benchCheck();
        return check == null ? null : check.message();
    }

    public List<Workings.Part> workings() {
        return latest == null ? List.of() : Workings.of(latest, prognosis, horizons, texts);
    }

    public @Nullable Message limitInWords() {
        Tile tile = prognosis == null ? null : limit(prognosis);
        return tile == null ? null : Message.of("tile.inWords", tile.name(), tile.figure(), tile.source());
    }

    public Message thresholds() {
        WearRules rules = condition.rules();
        return Message.of(
                "wear.thresholds",
                rules.headLossLimitPct(),
                rules.efficiencyDropLimitPct(),
                rules.planMonths(),
                100 * rules.watchShare(),
                rules.zone().lowShare(),
                rules.zone().highShare(),
                rules.plausibility().maxPowerRatio(),
                condition.settings().whose(WearSettings.STATED));
    }

    /** The day's own curve is drawn only once it has moved clear of the measured one. */
    private boolean standsApart(Horizon horizon) {
        return horizon.months() > 0
                || (prognosis != null && horizon.headLossM() - prognosis.last().headLossM() > 1);
    }

    private Tile headLoss(InstallationWear wear) {
        Measurement last = wear.history().last();
        if (last == null) {
            return new Tile(Message.of("tile.headLoss"), texts.of("noData"), Message.of("tile.notMeasured"));
        }
        WearRules rules = condition.rules();
        return new Tile(
                Message.of("tile.headLoss"),
                texts.quantity(last.headLossM(), 1, Unit.M) + " · " + texts.quantity(last.headLossPct(), 1, Unit.PCT),
                Message.of(
                        "tile.measured",
                        last.name(),
                        Objects.requireNonNull(wear.headLossM(rules)).error()));
    }

    private Tile efficiency(InstallationWear wear) {
        Message name = Message.of("tile.efficiency");
        if (wear.history().withEfficiency().isEmpty()) {
            return new Tile(name, texts.of("noData"), Message.of("tile.noPower"));
        }
        Measurement last = wear.history().withEfficiency().get(0);
        EfficiencyDrop drop = Objects.requireNonNull(last.efficiency());
        return new Tile(
                name,
                texts.number(drop.baselinePct(), 1) + " → " + texts.quantity(drop.measuredPct(), 1, Unit.PCT),
                Message.of(drop.readings() == 1 ? "tile.dropByOne" : "tile.drop", drop.dropPct(), last.name()));
    }

    private Tile limit(Prognosis known) {
        double limitPct = condition.rules().headLossLimitPct();
        Message name = Message.of("tile.limit", limitPct);
        if (known.headLossPct() >= limitPct) {
            boolean measured = known.last().headLossPct() >= limitPct;
            return new Tile(
                    name, texts.of("tile.reached"), Message.of(measured ? "tile.byMeasurement" : "tile.byForecast"));
        }
        if (!known.hasRate()) {
            return new Tile(name, texts.of("noData"), Message.of("tile.noRate"));
        }
        LimitDate date = known.dateOfLossPct(limitPct);
        LocalDate asOf = known.asOf();
        Message source = date.earliest() == null || isFar(date.earliest(), asOf)
                ? Message.of("tile.byForecast")
                : date.latest() == null || isFar(date.latest(), asOf)
                        ? Message.of("tile.notBefore", YearMonth.from(date.earliest()))
                        : Message.of("tile.between", YearMonth.from(date.earliest()), YearMonth.from(date.latest()));
        return new Tile(name, texts.of(when(date.expected(), asOf)), source);
    }

    /** A forecast day, no more exactly than it can be known. Null is never. */
    public static Message when(@Nullable LocalDate day, LocalDate asOf) {
        return day == null || isFar(day, asOf)
                ? Message.of("tile.far", FAR_YEARS)
                : Message.of("verbatim", YearMonth.from(day));
    }

    private static boolean isFar(LocalDate day, LocalDate asOf) {
        return day.isAfter(asOf.plusYears(FAR_YEARS));
    }
}
