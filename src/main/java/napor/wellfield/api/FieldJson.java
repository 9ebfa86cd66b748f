package napor.wellfield.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.network.Layout;
import napor.calc.network.Network;
import napor.calc.network.field.DaySchedule;
import napor.calc.network.field.FieldState;
import napor.calc.network.field.LoggedSaving;
import napor.calc.network.field.Regime;
import napor.calc.network.solver.NetworkSolution;
import napor.settings.PriceBasis;
import napor.web.Problem;
import napor.web.Texts;
import napor.web.Typed;
import napor.wellfield.DayPlan;
import napor.wellfield.FieldLog;
import napor.wellfield.FieldModel;
import napor.wellfield.ModelledWell;
import org.jspecify.annotations.Nullable;

/** A field's answers as the API gives them. */
final class FieldJson {
    private FieldJson() {}

    /** A running well, or a pump of an EPANET file that is no well's installation. */
    public record RunningWell(
            String number,
            @Nullable Long wellId,
            double flowM3h,
            double pumpHeadM,
            @Nullable Double pressureMpa,
            double powerKw,
            @Nullable Double specificEnergyKwhM3,
            String state) {
        static RunningWell of(FieldModel model, FieldState state, int pump) {
            ModelledWell well = model.wells().get(pump);
            return new RunningWell(
                    model.name(pump),
                    well == null ? null : well.well().id,
                    state.flowM3h(pump),
                    state.pumpHeadM(pump),
                    model.gaugeMpa(state, pump),
                    state.powerKw(pump),
                    state.specificEnergyKwhM3(pump),
                    Typed.code(state.state(pump)));
        }

        static List<RunningWell> of(FieldModel model, FieldState state) {
            return state.running().stream()
                    .mapToObj(pump -> of(model, state, pump))
                    .toList();
        }
    }

    public record NodeHead(String id, @Nullable Double headM) {}

    public record LinkFlow(String id, double flowM3h) {}

    public record OperatingPoint(
            List<RunningWell> wells,
            double totalFlowM3h,
            double powerKw,
            @Nullable Double specificEnergyKwhM3,
            boolean estimated,
            String status,
            int iterations,
            List<NodeHead> nodes,
            List<LinkFlow> pipes,
            List<Problem.Worded> warnings) {
        static OperatingPoint of(FieldModel model, FieldState state, Texts texts) {
            Network network = model.field().network();
            NetworkSolution solution = state.solution();
            Regime regime = state.regime();
            Set<Integer> water = Layout.wellheads(network).keySet();
            return new OperatingPoint(
                    RunningWell.of(model, state),
                    regime.flowM3h(),
                    regime.powerKw(),
                    regime.specificEnergyKwhM3(),
                    state.estimated(),
                    Typed.code(solution.status()),
                    solution.iterations(),
                    IntStream.range(0, network.nodes().size())
                            .filter(node -> !water.contains(node))
                            .mapToObj(node ->
                                    new NodeHead(network.nodes().get(node).id(), solution.headM(node)))
                            .toList(),
                    network.branches().stream()
                            .filter(branch -> !branch.isPump())
                            .map(branch -> new LinkFlow(branch.id(), solution.flowM3h(branch.id())))
                            .toList(),
                    warningsOf(model, texts));
        }
    }

    /** Over the hours of the log in which every well was steady, at the volume that they gave. */
    public record AgainstLogs(
            LocalDate from, LocalDate to, int hours, double energyKwh, double savingKwh, double savingPct) {
        static AgainstLogs of(FieldLog log, List<LoggedSaving> savings) {
            return new AgainstLogs(
                    log.from(),
                    log.to(),
                    savings.stream().mapToInt(LoggedSaving::hours).sum(),
                    savings.stream().mapToDouble(LoggedSaving::energyKwh).sum(),
                    savings.stream().mapToDouble(LoggedSaving::savingKwh).sum(),
                    LoggedSaving.percent(savings));
        }
    }

    /** The method is {@code exact} or {@code search}. */
    public record Dispatched(
            List<String> running,
            double totalFlowM3h,
            @Nullable Double specificEnergyKwhM3,
            boolean estimated,
            String method,
            int setsTried,
            List<RunningWell> wells,
            @Nullable AgainstLogs againstLogs,
            List<Problem.Worded> warnings) {}

    public record Stretch(
            int fromMinute, int toMinute, List<String> running, double flowM3h, double powerKw, double levelM) {}

    public record Scheduled(
            List<Stretch> stretches,
            double volumeM3,
            double energyKwh,
            double cost,
            double saving,
            PriceBasis prices,
            List<Problem.Worded> warnings) {
        static Scheduled of(FieldModel model, DayPlan plan, PriceBasis prices, Texts texts) {
            DaySchedule day = plan.schedule();
            List<Stretch> stretches = day.stretches().stream()
                    .map(slot -> new Stretch(
                            slot.fromMinute(),
                            slot.toMinute(),
                            model.field().names(slot.regime().running()),
                            slot.regime().flowM3h(),
                            slot.regime().powerKw(),
                            slot.levelM()))
                    .toList();
            return new Scheduled(
                    stretches,
                    day.volumeM3(),
                    day.energyKwh(),
                    plan.cost(),
                    plan.saving(),
                    prices,
                    warningsOf(model, texts));
        }
    }

    /** A pump of a file and its well; {@code takes} is {@code curve} (the default), {@code well} or {@code nothing}. */
    public record Tie(
            @Nullable String pump,
            @Nullable String well,
            @Nullable String takes) {}

    public record StoredFile(int nodes, int links, List<Tie> pumps, List<Problem.Worded> warnings) {}

    public record SolvedFile(List<LinkFlow> pumps, String status, int iterations, List<Problem.Worded> warnings) {}

    static List<Problem.Worded> warningsOf(FieldModel model, Texts texts) {
        return Problem.worded(model.warningsAndNotes().stream().map(Problem::of).toList(), texts);
    }
}
