package napor.condition.state;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import napor.calc.duty.NetworkPressure;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.condition.wear.WellWear;
import org.jspecify.annotations.Nullable;

/** The pressure after a well's valve, from the best source that there is. */
final class NetworkPressures {
    /** A network's pressure moves with its demand, so a card's figure or an old reading is no better than this. */
    private static final double DRIFT_MPA = 0.03;

    private static final double OTHER_WELLS_ERROR_MPA = 0.06;

    private NetworkPressures() {}

    static NetworkPressure of(WellWear wear, WellRecords records, @Nullable NetworkPressure ofMains) {
        Double cardMpa = wear.well().networkPressureMpa;
        return secondGauge(wear)
                .or(() -> Optional.ofNullable(cardMpa)
                        .map(mpa -> new NetworkPressure(mpa, DRIFT_MPA, NetworkPressure.Source.WELL_CARD, null)))
                .or(() -> Optional.ofNullable(ofMains))
                .or(() -> ofOtherWells(records.otherWellsMpa()))
                .orElse(NetworkPressure.USUAL);
    }

    /** The newest, under whichever pump: the network does not change with it. */
    private static Optional<NetworkPressure> secondGauge(WellWear wear) {
        NavigableMap<LocalDate, Double> read = new TreeMap<>();
        for (int index = wear.days().size() - 1; index >= 0 && read.isEmpty(); index--) {
            DaySummary day = wear.days().get(index);
            Double mpa = new LogPeriod(List.of(), day.points(), null, null).mean(Channel.OUTLET_PRESSURE);
            if (mpa != null) {
                read.put(day.day(), mpa);
            }
        }
        wear.installations().stream()
                .flatMap(pump -> pump.surveys().stream())
                .forEach(survey -> survey.widestOpen()
                        .map(step -> step.reading().outletPressureMpa())
                        .ifPresent(mpa -> read.put(survey.date(), mpa)));
        return Optional.ofNullable(read.lastEntry())
                .map(last -> new NetworkPressure(
                        last.getValue(), DRIFT_MPA, NetworkPressure.Source.SECOND_GAUGE, last.getKey()));
    }

    /** Wells of one intake whose cards agree are taken to share a main. */
    private static Optional<NetworkPressure> ofOtherWells(List<Double> mpa) {
        DoubleSummaryStatistics others =
                mpa.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return others.getCount() < 2 || others.getMax() - others.getMin() > DRIFT_MPA
                ? Optional.empty()
                : Optional.of(new NetworkPressure(
                        others.getAverage(), OTHER_WELLS_ERROR_MPA, NetworkPressure.Source.OTHER_WELLS, null));
    }
}
