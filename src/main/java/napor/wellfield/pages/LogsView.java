package napor.wellfield.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.Pressure;
import napor.calc.network.PipeLaw;
import napor.calc.network.Places;
import napor.calc.network.field.Agreement;
import napor.calc.network.field.ResistanceFit;
import napor.condition.view.Cells;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.wellfield.FieldLog;
import napor.wellfield.FieldModel;
import org.jspecify.annotations.Nullable;

/** Model beside log, and what a fit of the pipes' friction would change. */
public record LogsView(
        FieldModel model,
        FieldLog log,
        List<Agreement> agreements,
        @Nullable ResistanceFit fit,
        Texts texts) {
    private static final int MOST_PIPES = 40;
    /** No pipe is so much smoother than the tables say, and few are so much rougher. */
    private static final double LEAST_LIKELY = 0.5;

    private static final double MOST_LIKELY = 3;

    static LogsView of(FieldModel model, FieldLog log, boolean fitted, Texts texts) {
        return new LogsView(
                model,
                log,
                Agreement.of(model.field(), log.regimes()),
                fitted ? ResistanceFit.of(model.field(), log.regimes()).orElse(null) : null,
                texts);
    }

    /** For whatever rests on the model: that it is off the logs, and by how much. Empty if it is not, or there are none. */
    static List<Message> warningOf(FieldModel model, @Nullable FieldLog log, Texts texts) {
        LogsView view = log == null ? null : of(model, log, false, texts);
        if (view == null || view.agreements.isEmpty() || view.believable()) {
            return List.of();
        }
        double worstPct = view.agreements.stream()
                .map(Agreement::flowM3h)
                .filter(Objects::nonNull)
                .mapToDouble(flow -> Math.abs(flow.differencePct()))
                .max()
                .orElse(0);
        return List.of(Message.of(
                worstPct > Agreement.FLOW_TOLERANCE_PCT ? "dispatch.offLogsBy" : "dispatch.offLogs",
                view.verdict(),
                worstPct));
    }

    public boolean believable() {
        return !agreements.isEmpty() && agreements.stream().allMatch(Agreement::isClose);
    }

    public Message verdict() {
        List<String> off = agreements.stream()
                .filter(well -> !well.isClose())
                .map(well -> model.name(well.pump()))
                .toList();
        return agreements.isEmpty()
                ? Message.of("mains.log.nothingToCompare")
                : Message.of(
                        off.isEmpty() ? "mains.log.agrees" : "mains.log.disagrees",
                        Agreement.FLOW_TOLERANCE_PCT,
                        Agreement.HEAD_TOLERANCE_M,
                        off.isEmpty()
                                ? agreements.stream()
                                        .map(well -> model.name(well.pump()))
                                        .toList()
                                : off);
    }

    public Table wells() {
        return table(agreements);
    }

    public Table wellsAfterFit() {
        return table(fit == null ? List.of() : Agreement.of(fit.appliedTo(model.field()), log.regimes()));
    }

    /** Those that lose most come first. */
    public Table factors() {
        Cells cells = new Cells(texts);
        Map<String, Double> factors = fit == null ? Map.of() : fit.factors();
        return new Table(
                List.of(
                        Cells.text("mains.pipe"),
                        Cells.figure("mains.fit.now", Unit.NONE),
                        Cells.figure("mains.fit.found", Unit.NONE)),
                factors.entrySet().stream()
                        .limit(MOST_PIPES)
                        .map(pipe -> {
                            double now = factorOf(pipe.getKey());
                            return List.of(
                                    Cell.of(pipe.getKey()),
                                    cells.number(now, 2),
                                    cells.number(now * pipe.getValue(), 2));
                        })
                        .toList());
    }

    /** Null if every fitted factor is one that a pipe can have. */
    public @Nullable Message doubt() {
        Map<String, Double> factors = fit == null ? Map.of() : fit.factors();
        List<String> odd = factors.entrySet().stream()
                .filter(pipe -> {
                    double factor = factorOf(pipe.getKey()) * pipe.getValue();
                    return factor < LEAST_LIKELY || factor > MOST_LIKELY;
                })
                .map(Map.Entry::getKey)
                .toList();
        return odd.isEmpty() ? null : Message.of("mains.fit.doubt", Places.few(odd), LEAST_LIKELY, MOST_LIKELY);
    }

    public boolean hasFactors() {
        return model.field().network().branches().stream()
                .anyMatch(branch -> branch.law() instanceof PipeLaw pipe && pipe.factor() != 1);
    }

    private double factorOf(String pipe) {
        return ((PipeLaw) model.field().network().branch(pipe).law()).factor();
    }

    private Table table(List<Agreement> wells) {
        return new Table(
                List.of(
                        Cells.text("mains.well"),
                        Cells.figure("dispatch.hours", Unit.HOURS),
                        Cells.figure("mains.log.flowLogged", Unit.M3_H),
                        Cells.figure("mains.log.flowModelled", Unit.M3_H),
                        Cells.figure("mains.log.difference", Unit.PCT),
                        Cells.figure("mains.log.pressureLogged", Unit.MPA),
                        Cells.figure("mains.log.pressureModelled", Unit.MPA),
                        Cells.figure("mains.log.powerLogged", Unit.KW),
                        Cells.figure("mains.log.powerModelled", Unit.KW),
                        Cells.text("mains.log.match")),
                wells.stream().map(this::row).toList());
    }

    private List<Cell> row(Agreement well) {
        Cells cells = new Cells(texts);
        Agreement.Pair flow = well.flowM3h();
        List<Cell> row =
                new ArrayList<>(List.of(StateView.linked(model, well.pump()), cells.number((double) well.hours(), 0)));
        row.addAll(pair(flow, value -> value, 1));
        row.add(cells.number(flow == null ? null : flow.differencePct(), 1));
        row.addAll(pair(
                well.headM(),
                headM -> Pressure.ofHeadM(headM - model.gaugeElevationM(well.pump()))
                        .mpa(),
                3));
        row.addAll(pair(well.powerKw(), value -> value, 1));
        row.add(cells.of(Message.of(well.isClose() ? "mains.log.close" : "mains.log.off"))
                .inBadge(well.isClose() ? "good" : "warn"));
        return row;
    }

    private List<Cell> pair(Agreement.@Nullable Pair pair, DoubleUnaryOperator shown, int decimals) {
        Cells cells = new Cells(texts);
        return pair == null
                ? List.of(Cell.EMPTY, Cell.EMPTY)
                : List.of(
                        cells.number(shown.applyAsDouble(pair.logged()), decimals),
                        cells.number(shown.applyAsDouble(pair.modelled()), decimals));
    }
}
