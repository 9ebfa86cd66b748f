package napor.calc.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import napor.calc.duty.Drive;
import napor.calc.duty.Duty;
import napor.calc.duty.Figure;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.economics.Discounting;
import napor.calc.economics.Investment;
import napor.calc.economics.Tariff;
import org.jspecify.annotations.Nullable;

/** Works out each thing that could be done at one well, at equal delivered volume. Each varies the well's model. */
public final class Alternatives {
    private static final double SPEED_STEP = 0.01;

    /** Wear is smooth, so bills are worked out for every sixth month and joined by straight lines. */
    private static final int MONTHS_BETWEEN_BILLS = 6;

    /** Nobody runs a pump on past half its flow, so its bills are not projected further. */
    private static final double LEAST_FLOW_SHARE = 0.5;

    /** Of the energy that the same pump would take at another duty: the shapes of its curves are never exact. */
    private static final double MODEL_ERROR = 0.03;

    /** Of a unit's efficiency that is only the usual one of its size. */
    public static final double USUAL_EFFICIENCY_ERROR = 0.12;

    private final Service service;
    private final @Nullable PumpedWell present;
    private final WearAhead wear;
    private final Tariff tariff;
    private final Discounting discounting;
    private final Operation today;
    private final double[] furtherLossM;
    private final List<Double> billIfKept;

    /** @param present gives today's flow and kWh/m³; null if the pump has no curve, and then it is taken not to age */
    public Alternatives(
            Service service, @Nullable PumpedWell present, WearAhead wear, Tariff tariff, Discounting discounting) {
        this.service = service;
        this.present = present;
        this.wear = wear;
        this.tariff = tariff;
        this.discounting = discounting;
        this.today = service.deliveredAt(
                present == null ? service.flowM3h() : present.fullDuty().flowM3h(),
                service.flowM3h(),
                service.specificEnergyKwhM3().value(),
                tariff);
        this.furtherLossM = byStep(wear.furtherLossM());
        this.billIfKept = present == null
                ? Collections.nCopies(discounting.months(), today.billPerYear() / Discounting.MONTHS_PER_YEAR)
                : bills(present, furtherLossM);
    }

    public Option keep() {
        Investment nothing = new Investment(0, billIfKept, billIfKept, false, wear.monthsLeft(), discounting);
        return new Option(Action.KEEP, today, nothing, new Figure(0, 0, false), yearlyCost(today, 0), 0);
    }

    public Operation today() {
        return today;
    }

    /** How a well would deliver the year's water on its first day. It must lift water. */
    public Operation firstDay(PumpedWell well) {
        Duty usual = well.usualDuty();
        double capacityM3h =
                well.demand() == null ? usual.flowM3h() : well.fullDuty().flowM3h();
        return service.deliveredAt(capacityM3h, usual.flowM3h(), usual.specificEnergyKwhM3(), tariff);
    }

    public double yearlyCost(Operation operation, double cost) {
        return operation.billPerYear() + discounting.yearlyCharge(cost);
    }

    /**
     * What another pump would save. Today's energy and the other pump's come from different sources, so each carries
     * its whole error into their difference.
     */
    public Figure savingOf(PumpedWell other, double curveErrorShare) {
        double efficiencyError =
                Math.max(other.pump().isPowerAssumed() ? USUAL_EFFICIENCY_ERROR : MODEL_ERROR, curveErrorShare);
        return saving(other, efficiencyError, false);
    }

    public Option replace(PumpedWell other, double curveErrorShare, double cost) {
        return done(Action.REPLACE, other, savingOf(other, curveErrorShare), cost);
    }

    /** The present pump with only so much head lost. With a power curve it draws that again; else what it does now. */
    public Optional<PumpedWell> repaired(double headLossLeftM) {
        return Optional.ofNullable(present)
                .map(well -> {
                    PumpUnit pump = well.pump().worn(headLossLeftM);
                    return well.with(pump.isPowerAssumed() ? pump : pump.drawing(1 / (1 - service.cableShare())));
                })
                .filter(Alternatives::liftsWater);
    }

    public Option repair(PumpedWell repaired, double curveErrorShare, double cost) {
        boolean samePower = repaired.pump().isPowerAssumed();
        return done(Action.REPAIR, repaired, saving(repaired, Math.max(MODEL_ERROR, curveErrorShare), samePower), cost);
    }

    /** The present pump with nothing throttling it. */
    public Optional<PumpedWell> unthrottled() {
        return Optional.ofNullable(present).map(well -> well.throttled(0)).filter(Alternatives::liftsWater);
    }

    /** The present pump in the well brought back to this specific yield. */
    public Optional<PumpedWell> regenerated(double specificYieldM3hM) {
        return Optional.ofNullable(present)
                .map(well ->
                        well.with(well.required().from(well.required().inflow().yielding(specificYieldM3hM))))
                .filter(Alternatives::liftsWater);
    }

    /**
     * The present pump on a converter with the valve open, at the speed that takes the least energy and keeps the limits.
     *
     * @return empty if no speed from 30 Hz to the rated one does
     */
    public Optional<PumpedWell> slowed(Nameplate plate, Limits limits) {
        PumpedWell open = unthrottled().orElse(null);
        PumpedWell best = null;
        for (double n = 1; open != null && n >= Drive.LEAST_SPEED_RATIO; n -= SPEED_STEP) {
            PumpedWell slowed = open.with(new Drive(n, service.converterEfficiencyPct()));
            Duty duty = slowed.usualDuty();
            if (duty.flowM3h() < limits.requiredFlowM3h()) {
                break;
            } else if ((best == null
                            || duty.specificEnergyKwhM3() < best.usualDuty().specificEnergyKwhM3())
                    && Fit.of(slowed, plate, service, limits).faults().isEmpty()) {
                best = slowed;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Work that leaves the pump as it is, so that the error of today's energy mostly cancels. */
    public Option withSamePump(Action action, PumpedWell changed, double cost) {
        return done(action, changed, saving(changed, MODEL_ERROR, true), cost);
    }

    private Figure saving(PumpedWell other, double efficiencyError, boolean scaledToToday) {
        Figure now = service.specificEnergyKwhM3();
        Figure volume = service.volumeM3PerYear();
        double afterKwhM3 = other.usualDuty().specificEnergyKwhM3();
        double savedKwhM3 = now.value() - afterKwhM3;
        Duty eased =
                other.with(other.required().raisedBy(-service.requiredErrorM())).usualDuty();
        double errorKwhM3 = Figure.combined(
                now.error() * (scaledToToday ? savedKwhM3 / now.value() : 1),
                efficiencyError * afterKwhM3,
                eased.specificEnergyKwhM3() - afterKwhM3);
        return new Figure(
                savedKwhM3 * volume.value(),
                Figure.combined(errorKwhM3 * volume.value(), savedKwhM3 * volume.error()),
                now.estimated() || volume.estimated() || other.pump().isPowerAssumed());
    }

    private Option done(Action action, PumpedWell well, Figure savingKwh, double cost) {
        double[] lossM = action.renewsPump() ? byStep(month -> month * wear.renewedLossPerMonthM()) : furtherLossM;
        // A clean well serves the next pump too; any other work is overtaken by the next change.
        int months = action == Action.REGENERATE ? discounting.months() : wear.monthsLeft();
        Investment money =
                new Investment(cost, billIfKept, bills(well, lossM), action.renewsPump(), months, discounting);
        Operation operation = firstDay(well);
        double errorPerYear = savingKwh.error() * tariff.meanPrice(service.profile());
        return new Option(
                action,
                operation,
                money,
                savingKwh,
                yearlyCost(operation, cost),
                new Figure(money.netPresentValue(), money.presentValueOf(errorPerYear), false).probabilityOfPositive());
    }

    private double[] byStep(IntToDoubleFunction lossM) {
        return IntStream.rangeClosed(0, discounting.months() / MONTHS_BETWEEN_BILLS + 1)
                .mapToDouble(step -> step == 0 ? 0 : lossM.applyAsDouble(step * MONTHS_BETWEEN_BILLS))
                .toArray();
    }

    private List<Double> bills(PumpedWell well, double[] lossM) {
        double leastM3h = LEAST_FLOW_SHARE * well.usualDuty().flowM3h();
        double[] known = new double[lossM.length];
        for (int step = 0; step < known.length; step++) {
            Duty duty = well.wornBy(lossM[step]).usualDuty();
            known[step] = step > 0 && duty.flowM3h() < leastM3h
                    ? known[step - 1]
                    : service.deliveredAt(0, duty.flowM3h(), duty.specificEnergyKwhM3(), tariff)
                                    .billPerYear()
                            / Discounting.MONTHS_PER_YEAR;
        }
        List<Double> bills = new ArrayList<>(discounting.months());
        for (int month = 0; month < discounting.months(); month++) {
            int before = month / MONTHS_BETWEEN_BILLS;
            double rise = known[before + 1] - known[before];
            bills.add(known[before] + rise * (month % MONTHS_BETWEEN_BILLS) / MONTHS_BETWEEN_BILLS);
        }
        return List.copyOf(bills);
    }

    private static boolean liftsWater(PumpedWell well) {
        return well.fullDuty().flowM3h() > 0;
    }
}
