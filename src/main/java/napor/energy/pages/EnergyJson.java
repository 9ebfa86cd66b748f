package napor.energy.pages;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookEnergy;
import napor.calc.books.BookFault;
import napor.calc.books.BookVolume;
import napor.calc.duty.Figure;
import napor.calc.energy.Assessment;
import napor.calc.energy.Loss;
import napor.calc.energy.Position;
import napor.calc.logs.Band;
import napor.condition.StateCards;
import napor.condition.state.DutyReadings;
import napor.condition.wear.WellWear;
import napor.energy.WellEnergy;
import napor.settings.PriceBasis;
import napor.web.Texts;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/**
 * A well's assessment for programs. What the data cannot show is null.
 *
 * @param source {@code log}, {@code survey}, {@code books} or {@code levels}
 * @param doubts of the well's whole meter book, whatever the period
 * @param excess by cause, in the order of the split; a cause that the data cannot show has null figures
 * @param seasons the latest winter and summer of the log
 * @param state null within a list or a season
 */
public record EnergyJson(
        long wellId,
        String intake,
        String number,
        @Nullable String source,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable Double flowLowM3h,
        @Nullable Double flowMedianM3h,
        @Nullable Double flowHighM3h,
        @Nullable Double pressureLowMpa,
        @Nullable Double pressureHighMpa,
        @Nullable Double specificEnergyKwhM3,
        @Nullable Double specificEnergyErrorKwhM3,
        @Nullable Double specificEnergyWhM3PerM,
        @Nullable Double headM,
        @Nullable Double efficiencyPct,
        @Nullable Double headLossM,
        @Nullable Double headLossErrorM,
        @Nullable String placement,
        @Nullable String makersRange,
        @Nullable Double timeInZonePct,
        @Nullable Double excessKwhM3,
        @Nullable Double excessKwhPerYear,
        @Nullable Double excessLowKwhPerYear,
        @Nullable Double excessHighKwhPerYear,
        @Nullable Double excessCostPerYear,
        @Nullable PriceBasis prices,
        @Nullable Double volumeM3PerYear,
        @Nullable Double runningHoursPerYear,
        @Nullable Double trendPctPerYear,
        @Nullable Double otherLoadKwhPerYear,
        List<DoubtJson> doubts,
        List<Part> excess,
        Map<String, Integer> leftOut,
        List<String> findings,
        List<String> notes,
        Map<String, EnergyJson> seasons,
        StateCards.@Nullable StateJson state) {

    public record Part(
            String cause,
            @Nullable Double kwhM3,
            @Nullable Double errorKwhM3,
            @Nullable Double kwhPerYear,
            @Nullable Double costPerYear) {}

    public record DoubtJson(String kind, @Nullable YearMonth month, String message) {}

    static EnergyJson of(EnergyView view, WellWear booked, StateCards.StateJson state) {
        Map<String, EnergyJson> seasons = new LinkedHashMap<>();
        Texts texts = view.cells().texts();
        view.seasons().forEach((season, energy) -> seasons.put(Typed.code(season), of(energy, texts)));
        return of(booked, Optional.of(view.energy()), view.notes(), seasons, state, texts);
    }

    static EnergyJson of(WellEnergy energy, Texts texts) {
        return of(energy.condition().wear(), Optional.of(energy), energy.notes(), Map.of(), null, texts);
    }

    static EnergyJson none(WellWear booked, StateCards.StateJson state, Texts texts) {
        return of(booked, Optional.empty(), List.of(Message.of("energy.empty")), Map.of(), state, texts);
    }

    private static EnergyJson of(
            WellWear booked,
            Optional<WellEnergy> energy,
            List<Message> notes,
            Map<String, EnergyJson> seasons,
            StateCards.@Nullable StateJson state,
            Texts texts) {
        Optional<DutyReadings> evidence = energy.map(WellEnergy::source);
        Optional<Assessment> assessment = energy.map(WellEnergy::assessment);
        Optional<Band> flow = assessment.map(Assessment::flowM3h);
        Optional<Figure> wasted = energy.map(WellEnergy::wastedKwhPerYear);
        Optional<BookVolume> book = Optional.ofNullable(booked.bookVolume());
        Optional<Band> pressure = evidence.map(read -> read.readings().pressure());
        Optional<Figure> specific = assessment.map(Assessment::specificEnergyKwhM3);
        Optional<Figure> loss = assessment.map(Assessment::headLossM);
        Optional<Position> position = assessment.map(Assessment::position);
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        evidence.map(DutyReadings::log)
                .ifPresent(log -> log.leftOut().forEach((reason, count) -> leftOut.put(Typed.code(reason), count)));
        return new EnergyJson(
                booked.well().id,
                booked.well().intake.name,
                booked.well().number,
                evidence.map(DutyReadings::source).orElse(null),
                evidence.map(DutyReadings::from).orElse(null),
                evidence.map(DutyReadings::to).orElse(null),
                flow.map(Band::low).orElse(null),
                flow.map(Band::median).orElse(null),
                flow.map(Band::high).orElse(null),
                pressure.map(Band::low).orElse(null),
                pressure.map(Band::high).orElse(null),
                value(specific),
                specific.map(Figure::error).orElse(null),
                value(assessment.map(Assessment::perMetreOfLift)),
                value(assessment.map(Assessment::headM)),
                value(assessment.map(Assessment::efficiencyPct)),
                value(loss),
                loss.map(Figure::error).orElse(null),
                position.map(placed -> Typed.code(placed.placement())).orElse(null),
                position.map(placed -> Typed.code(placed.rangeKept())).orElse(null),
                position.map(placed -> 100 * placed.shareInZone()).orElse(null),
                value(energy.map(WellEnergy::excessKwhM3)),
                value(wasted),
                wasted.map(kwh -> Math.max(0, kwh.low())).orElse(null),
                wasted.map(Figure::high).orElse(null),
                value(energy.map(WellEnergy::wastedMoneyPerYear)),
                energy.map(well -> PriceBasis.of(well.condition().settings())).orElse(null),
                value(energy.map(well -> well.duty().volumeM3PerYear()).or(() -> book.map(BookVolume::m3PerYear))),
                energy.map(WellEnergy::duty)
                        .filter(duty -> duty.use().known() || duty.demand() != null)
                        .map(duty -> duty.use().hoursPerYear())
                        .orElse(null),
                value(Optional.ofNullable(booked.bookEnergy())
                        .map(BookEnergy::trendPerYear)
                        .map(trend -> trend.times(100))),
                book.filter(any -> booked.book().has(BookFault.OTHER_LOAD))
                        .map(BookVolume::otherKwhPerYear)
                        .orElse(null),
                booked.book().doubts().stream()
                        .map(doubt -> new DoubtJson(Typed.code(doubt.kind()), doubt.month(), texts.of(doubt.words())))
                        .toList(),
                energy.stream()
                        .flatMap(well -> Stream.of(Loss.values()).map(cause -> part(well, cause)))
                        .toList(),
                leftOut,
                energy.map(WellEnergy::conclusions).stream()
                        .flatMap(found -> Stream.concat(Stream.of(found.headline()), found.details().stream()))
                        .map(texts::of)
                        .toList(),
                notes.stream().map(texts::of).toList(),
                seasons,
                state);
    }

    private static Part part(WellEnergy energy, Loss loss) {
        Optional<Figure> perM3 = Optional.ofNullable(energy.lossKwhM3(loss));
        return new Part(
                Typed.code(loss),
                value(perM3),
                perM3.map(Figure::error).orElse(null),
                value(perM3.map(energy::kwhPerYear)),
                value(perM3.map(energy::moneyPerYear)));
    }

    private static @Nullable Double value(Optional<Figure> figure) {
        return figure.map(Figure::value).orElse(null);
    }
}
