package napor.calc.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import napor.calc.economics.Discounting;
import napor.calc.economics.Investment;
import napor.calc.economics.Tariff;
import napor.calc.energy.MakersRange;
import napor.calc.energy.RequiredHead;
import napor.calc.logs.Band;
import napor.calc.pump.PumpCurve;
import org.jspecify.annotations.Nullable;

/** Works out each thing that could be done at one well, at equal delivered volume. */
public final class Alternatives {
    /** The handbook's least frequency, 30 Hz: slower, the motor's bearings lose their film. */
    private static final double LEAST_HZ = 30;

    private static final double HZ_STEP = 0.1;

    /** Wear is smooth, so bills are worked out for every third month and joined by straight lines. */
    private static final int MONTHS_BETWEEN_BILLS = 3;

    /** The shape of a power curve is all that matters here, since it is scaled to the measured power. */
    private static final double ANY_EFFICIENCY_PCT = 60;

    private final Service service;
    private final Tariff tariff;
    private final Discounting discounting;
    private final WearAhead wear;
    private final @Nullable Setup present;
    private final List<Double> billIfKept;

    /**
     * Sets the present pump's curve through today's duty, so that keeping it costs what was measured.
     *
     * @param baseline at the speed it runs at; null if unknown, and then the pump is taken not to age
     * @param throttledM the head now spent in the valve
     */
    public Alternatives(
            Service service,
            @Nullable PumpCurve baseline,
            double throttledM,
            WearAhead wear,
            Tariff tariff,
            Discounting discounting) {
        this.service = service;
        this.tariff = tariff;
        this.discounting = discounting;
        this.wear = wear;
        this.present = baseline == null ? null : throughToday(baseline, service, throttledM);
        this.billIfKept = present == null
                ? Collections.nCopies(
                        discounting.months(), service.today(tariff).billPerYear() / Discounting.MONTHS_PER_YEAR)
                : bills(present, wear.furtherLossM());
    }

    public Option keep() {
        return option(Action.KEEP, service.today(tariff), 0, billIfKept);
    }

    /** How another pump would deliver the water on its first day. Cheap enough for a whole catalogue. */
    public Operation firstDay(Setup other) {
        return other.firstDay(service, tariff);
    }

    public double yearlyCost(Operation operation, double cost) {
        return operation.billPerYear() + discounting.yearlyCharge(cost);
    }

    public Option replace(Setup other, double cost) {
        return done(Action.REPLACE, other, cost);
    }

    /** The pump is brought back to this curve. If that has no power, the pump keeps today's. */
    public Optional<Option> repair(PumpCurve baseline, double cost) {
        if (present == null) {
            return Optional.empty();
        }
        DoubleUnaryOperator input = baseline.power() == null
                ? present.inputKw()
                : Setup.of(baseline, service, ANY_EFFICIENCY_PCT).inputKw();
        return ifItLifts(Action.REPAIR, new Setup(baseline, present.required(), input), cost);
    }

    /** The same pump with nothing throttling it; empty if it would then break a limit. */
    public Optional<Option> openValve(MakersRange range, Limits limits) {
        if (present == null
                || !Fit.of(present.pump(), range, service, limits).faults().isEmpty()) {
            return Optional.empty();
        }
        return ifItLifts(Action.OPEN_VALVE, new Setup(present.pump(), service.required(), present.inputKw()), 0);
    }

    /** The same pump in the well brought back to this specific yield. */
    public Optional<Option> regenerate(double specificYieldM3hM, double cost) {
        if (present == null) {
            return Optional.empty();
        }
        RequiredHead clean = present.required().from(present.required().inflow().yielding(specificYieldM3hM));
        return ifItLifts(Action.REGENERATE, new Setup(present.pump(), clean, present.inputKw()), cost);
    }

    /**
     * The same pump with the valve open, at the frequency that takes the least energy and still meets the limits.
     *
     * @return empty if no frequency from 30 Hz to the rated one does
     */
    public Optional<Slowed> speedControl(
            double ratedHz, MakersRange range, Limits limits, double converterEfficiencyPct, double cost) {
        Setup best = null;
        double bestHz = 0;
        double leastKwhM3 = Double.POSITIVE_INFINITY;
        for (int step = 0; present != null && ratedHz - step * HZ_STEP >= LEAST_HZ; step++) {
            double hertz = ratedHz - step * HZ_STEP;
            double n = hertz / ratedHz;
            DoubleUnaryOperator input = present.inputKw();
            Setup slowed = new Setup(
                    present.pump().atSpeedRatio(n),
                    service.required(),
                    flow -> input.applyAsDouble(flow / n) * n * n * n * 100 / converterEfficiencyPct);
            Band flow = service.required().flowOf(slowed.pump());
            if (flow.median() < limits.requiredFlowM3h() || flow.low() <= 0) {
                break;
            }
            double kwhM3 = slowed.inputKw().applyAsDouble(flow.median()) / flow.median();
            boolean allowed = range.allows(flow.low() / n)
                    && range.allows(flow.high() / n)
                    && limits.overdrawn(flow.high(), service.required().inflow())
                            .isEmpty();
            if (allowed && kwhM3 < leastKwhM3) {
                best = slowed;
                bestHz = hertz;
                leastKwhM3 = kwhM3;
            }
        }
        return best == null
                ? Optional.empty()
                : Optional.of(new Slowed(done(Action.SPEED_CONTROL, best, cost), bestHz));
    }

    public record Slowed(Option option, double frequencyHz) {}

    private Optional<Option> ifItLifts(Action action, Setup setup, double cost) {
        return setup.flowM3h() > 0 ? Optional.of(done(action, setup, cost)) : Optional.empty();
    }

    private Option done(Action action, Setup setup, double cost) {
        IntToDoubleFunction lossM =
                action.renewsPump() ? month -> month * wear.renewedLossPerMonthM() : wear.furtherLossM();
        return option(action, firstDay(setup), cost, bills(setup, lossM));
    }

    private Option option(Action action, Operation operation, double cost, List<Double> bills) {
        return new Option(
                action,
                operation,
                new Investment(cost, billIfKept, bills, action.renewsPump(), discounting),
                service.today(tariff).kwhPerYear() - operation.kwhPerYear(),
                yearlyCost(operation, cost));
    }

    private List<Double> bills(Setup setup, IntToDoubleFunction lossM) {
        double[] known = new double[discounting.months() / MONTHS_BETWEEN_BILLS + 2];
        DoubleFunction<Operation> ageing = setup.ageing(service, tariff);
        for (int index = 0; index < known.length; index++) {
            double lostM = index == 0 ? 0 : lossM.applyAsDouble(index * MONTHS_BETWEEN_BILLS);
            known[index] = ageing.apply(lostM).billPerYear() / Discounting.MONTHS_PER_YEAR;
        }
        List<Double> bills = new ArrayList<>(discounting.months());
        for (int month = 0; month < discounting.months(); month++) {
            int before = month / MONTHS_BETWEEN_BILLS;
            double rise = known[before + 1] - known[before];
            bills.add(known[before] + rise * (month % MONTHS_BETWEEN_BILLS) / MONTHS_BETWEEN_BILLS);
        }
        return List.copyOf(bills);
    }

    /** Null if the baseline cannot be made to run at today's flow, as when that lies far off its curve. */
    private static @Nullable Setup throughToday(PumpCurve baseline, Service service, double throttledM) {
        double flow = service.flowM3h();
        RequiredHead throttled = service.required().raisedBy(Math.max(0, throttledM));
        PumpCurve worn = baseline.lowered(baseline.headM(flow) - throttled.usualM(flow));
        double scale = service.specificEnergyKwhM3() * flow / Setup.motorKw(baseline, flow, ANY_EFFICIENCY_PCT);
        Setup setup = new Setup(worn, throttled, at -> scale * Setup.motorKw(baseline, at, ANY_EFFICIENCY_PCT));
        return Double.isFinite(scale) && Math.abs(setup.flowM3h() - flow) < 1e-3 * flow ? setup : null;
    }
}
