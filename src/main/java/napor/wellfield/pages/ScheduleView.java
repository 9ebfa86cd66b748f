package napor.wellfield.pages;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Tariff;
import napor.calc.fields.Unit;
import napor.calc.network.field.DaySchedule;
import napor.calc.network.field.Reservoir;
import napor.condition.view.Cells;
import napor.energy.EnergySettings;
import napor.settings.SettingValues;
import napor.web.Texts;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Point;
import napor.web.chart.Series;
import napor.web.list.Cell;
import napor.web.list.Table;
import napor.wellfield.DayPlan;
import napor.wellfield.FieldModel;

/** A day's schedule, as tables and charts. */
public record ScheduleView(FieldModel model, DayPlan plan, SettingValues settings, Texts texts) {
    private static final Axis CLOCK =
            Axis.of(Message.of("schedule.clock"), Message.naming(Unit.HOURS), 2).between(0.0, 24.0);

    public String currency() {
        return settings.of(EnergySettings.CURRENCY);
    }

    public List<Message> terms() {
        Reservoir reservoir = plan.reservoir();
        List<Message> terms = new ArrayList<>();
        terms.add(Message.of(
                "schedule.terms",
                reservoir.areaM2(),
                reservoir.lowestM(),
                reservoir.highestM(),
                reservoir.startM(),
                plan.mostStarts()));
        terms.add(EnergySettings.statedTariff(settings));
        if (plan.assumedShape()) {
            terms.add(Message.of("schedule.assumedShape"));
        }
        BitSet amiss = new BitSet();
        plan.schedule()
                .stretches()
                .forEach(slot ->
                        amiss.or(model.field().run(slot.regime().running()).amiss()));
        if (!amiss.isEmpty()) {
            terms.add(Message.of("schedule.amiss", model.field().names(amiss)));
        }
        terms.add(Message.of("schedule.method"));
        return terms;
    }

    public Table stretches() {
        Cells cells = new Cells(texts);
        List<DaySchedule.Slot> stretches = plan.schedule().stretches();
        List<List<Cell>> rows = new ArrayList<>();
        BitSet before = stretches.get(stretches.size() - 1).regime().running();
        for (DaySchedule.Slot slot : stretches) {
            BitSet now = slot.regime().running();
            rows.add(List.of(
                    Cell.of(clock(slot.fromMinute())),
                    Cell.of(clock(slot.toMinute())),
                    now.isEmpty() ? cells.of(Message.of("schedule.allStopped")) : only(now, new BitSet()),
                    only(now, before),
                    only(before, now),
                    cells.number(slot.regime().flowM3h(), 0),
                    cells.number(slot.regime().powerKw(), 1),
                    cells.number(slot.levelM(), 2)));
            before = now;
        }
        return new Table(
                List.of(
                        Table.Column.number("", Message.of("schedule.from")),
                        Table.Column.number("", Message.of("schedule.to")),
                        Cells.text("schedule.running"),
                        Cells.text("schedule.switchOn"),
                        Cells.text("schedule.switchOff"),
                        Cells.figure("mains.flow", Unit.M3_H),
                        Cells.figure("mains.power", Unit.KW),
                        Cells.figure("schedule.endLevel", Unit.M)),
                rows);
    }

    public Table wells() {
        Cells cells = new Cells(texts);
        DaySchedule day = plan.schedule();
        return new Table(
                List.of(
                        Cells.text("mains.well"),
                        Cells.figure("schedule.hours", Unit.HOURS),
                        Cells.figure("schedule.starts", Unit.NONE)),
                IntStream.range(0, model.field().pumps().size())
                        .mapToObj(pump -> List.of(
                                StateView.linked(model, pump),
                                cells.number(day.runningHours(pump), 1),
                                cells.number((double) day.starts(pump), 0)))
                        .toList());
    }

    public Chart flows() {
        return Chart.of(Message.of("schedule.flowChart"), CLOCK, Axis.FLOW)
                .with(priceZones())
                .with(
                        Series.line(
                                Message.of("schedule.supply"),
                                steps(slot -> slot.regime().flowM3h())),
                        Series.line(Message.of("schedule.draw"), steps(DaySchedule.Slot::demandM3h)));
    }

    public Chart levels() {
        List<Point> levels =
                new ArrayList<>(List.of(Point.of(0, plan.reservoir().startM())));
        plan.schedule().slots().forEach(slot -> levels.add(Point.of(slot.toMinute() / 60.0, slot.levelM())));
        Message level = Message.of("schedule.level");
        return Chart.of(
                        Message.of("schedule.levelChart"),
                        CLOCK,
                        Axis.of(level, Message.naming(Unit.M), 2).fromZero())
                .with(
                        Series.line(level, levels),
                        Layer.Rule.atY(
                                Message.of("schedule.lowestM"), plan.reservoir().lowestM()),
                        Layer.Rule.atY(
                                Message.of("schedule.highestM"),
                                plan.reservoir().highestM()));
    }

    private List<Layer> priceZones() {
        List<Layer> zones = new ArrayList<>();
        Tariff tariff = plan.tariff();
        int from = 0;
        for (int hour = 1; hour <= DayProfile.HOURS; hour++) {
            double price = tariff.priceAt(from);
            if (hour == DayProfile.HOURS || tariff.priceAt(hour) != price) {
                if (price != tariff.pricePerKwh()) {
                    zones.add(
                            price < tariff.pricePerKwh()
                                    ? Layer.Zone.shaded(Message.of("schedule.cheap"), from, hour)
                                    : Layer.Zone.hatched(Message.of("schedule.dear"), from, hour));
                }
                from = hour;
            }
        }
        return zones;
    }

    private List<Point> steps(ToDoubleFunction<DaySchedule.Slot> figure) {
        return plan.schedule().slots().stream()
                .flatMap(slot -> Stream.of(
                        Point.of(slot.fromMinute() / 60.0, figure.applyAsDouble(slot)),
                        Point.of(slot.toMinute() / 60.0, figure.applyAsDouble(slot))))
                .toList();
    }

    /** The wells of one set that are not in the other. */
    private Cell only(BitSet in, BitSet notIn) {
        return Cell.of(String.join(
                ", ", model.field().names(model.field().those(pump -> in.get(pump) && !notIn.get(pump)))));
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
