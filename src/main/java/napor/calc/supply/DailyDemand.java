package napor.calc.supply;

import java.util.List;
import java.util.Objects;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * From the consumers' peak hour to the day's volume, the pumps' flow and the reservoir (Grundfos, ch. 1). The reservoir is
 * sized for the worst day: the whole volume drawn at the peak rate, without a break.
 *
 * @param hourlySharePct the pumps' hourly flow as a share of the day's volume, if it is chosen and not derived
 */
public record DailyDemand(
        @Given(min = 0.01, max = 100_000, most = 12) List<Double> peakFlowsM3h,

        @Given(section = "storage", min = 10, max = 100_000_000)
        int consumers,

        @Given(min = 0.1, max = 1e7) @Nullable Double reservoirM3,
        @Given(min = 4.17, max = 100) @Nullable Double hourlySharePct,

        @Given(section = "night", min = 1, max = 16, usual = 8)
        double nightHours,

        @Given(min = 0.01, max = 50) @Nullable Double specificEnergyKwhM3,
        @Given(min = 1e-4, max = 1e6) @Nullable Double tariffPerKwh,
        @Given(min = 1e-4, max = 1e6) @Nullable Double nightTariffPerKwh)
        implements Formula<DailyDemand.Demand> {

    private static final double DAY_HOURS = 24;

    public record Demand(
            double peakFlowM3h,
            double dailyVolumeM3,
            double evenFlowM3h,
            double evenReservoirM3,
            @Nullable Double reservoirSharePct,
            double pumpFlowM3h,
            double pumpingHours,
            double nightVolumeM3,
            @Nullable Double yearlySaving) {}

    @Override
    public Demand solve(Working working) {
        working.part("demand");
        double peak = working.step(
                "peakFlowM3h", peakFlowsM3h.stream().mapToDouble(each -> each).sum(), "Q_max = ΣQ_i");
        double factor = consumers >= 100 ? 8 : consumers >= 30 ? 4 : 2.5;
        double daily = working.step("dailyVolumeM3", factor * peak, "W = {k}·{Q_max}", factor, peak);
        double even = working.step("evenFlowM3h", daily / DAY_HOURS, "Q₂₄ = {W}/24", daily);

        working.part("demand.storage");
        double evenReservoir = working.step(
                "evenReservoirM3", (peak - even) * factor, "V₂₄ = ({Q_max} − {Q₂₄})·{k}", peak, even, factor);
        double stored = Objects.requireNonNullElse(reservoirM3, 0.0);
        Double share = reservoirM3 == null
                ? null
                : working.step("reservoirSharePct", 100 * stored / daily, "100·{V}/{W}", stored, daily);
        double least = working.step(
                "leastFlowM3h",
                Math.max(even, peak - stored / factor),
                "Q_min = max({Q₂₄}; {Q_max} − {V}/{k})",
                even,
                peak,
                stored,
                factor);
        double flow = hourlySharePct == null
                ? least
                : working.step("pumpFlowM3h", daily * hourlySharePct / 100, "Q = {W}·{p}/100", daily, hourlySharePct);
        double hours = working.step("pumpingHours", daily / flow, "t = {W}/{Q}", daily, flow);
        working.judge(flow >= least * (1 - 1e-9), "demand", flow, hours, least, daily);

        working.part("demand.night");
        double night = working.step(
                "nightVolumeM3",
                Math.min(Math.min(flow * nightHours, stored), daily),
                "W_n = min({Q}·{t_n}; {V}; {W})",
                flow,
                nightHours,
                stored,
                daily);
        Double saving = null;
        if (specificEnergyKwhM3 != null && tariffPerKwh != null && nightTariffPerKwh != null) {
            saving = working.step(
                    "yearlySaving",
                    365 * night * specificEnergyKwhM3 * (tariffPerKwh - nightTariffPerKwh),
                    "S = 365·{W_n}·{e}·({T} − {T_n})",
                    night,
                    specificEnergyKwhM3,
                    tariffPerKwh,
                    nightTariffPerKwh);
            working.note(saving > 0 ? "demand.nightPays" : "demand.nightIdle", night, daily / nightHours, daily);
        }
        return new Demand(peak, daily, even, evenReservoir, share, flow, hours, night, saving);
    }
}
