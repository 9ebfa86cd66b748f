package napor.energy.pages;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.energy.Loss;
import napor.calc.energy.Placement;
import napor.calc.logs.Band;
import napor.condition.fleet.FleetWell;
import napor.condition.fleet.SummaryList;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.web.list.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Ranking} says of a well.
 *
 * @param assessedOn the last day of its readings
 */
public record RankingRow(
        @Nullable Placement placement,
        @Nullable Band flowM3h,
        @Nullable Figure specificEnergyKwhM3,
        @Nullable Figure perMetreOfLift,
        @Nullable Loss mainLoss,
        @Nullable Figure wastedKwhPerYear,
        @Nullable Figure wastedMoneyPerYear,
        boolean excessKnown,
        Message basis,
        LocalDate assessedOn) {
    static final SummaryList.Part<RankingRow> STORED = new SummaryList.Part<>("ranking", RankingRow.class);

    public static RankingRow of(WellEnergy energy) {
        List<Loss> losses = energy.conclusions().notableLosses();
        return new RankingRow(
                energy.assessment().placement(),
                energy.assessment().flowM3h(),
                energy.assessment().specificEnergyKwhM3(),
                energy.assessment().perMetreOfLift(),
                losses.isEmpty() ? null : losses.get(0),
                energy.wastedKwhPerYear(),
                energy.wastedMoneyPerYear(),
                energy.excessKwhM3() != null && !energy.assessment().ofBook(),
                energy.source().isBookAlone()
                        ? Message.of(
                                "energy.basis.bookTo",
                                YearMonth.from(energy.source().to()))
                        : energy.source().log() == null
                                ? energy.source().name()
                                : Message.of(
                                        "energy.basis.logTo", energy.source().to()),
                energy.source().to());
    }

    /** Under {@link Ranking#columns}. */
    List<Cell> cells(FleetWell well, Cells cells) {
        return List.of(
                Cell.of(well.intake()).linkedTo("/intakes/" + well.intakeId() + "/energy"),
                Cell.of(well.number()).linkedTo("/wells/" + well.id() + "/energy"),
                cells.placement(placement),
                cells.band(flowM3h, 1),
                cells.figure(specificEnergyKwhM3, 3),
                cells.figure(perMetreOfLift, 2),
                mainLoss == null && excessKnown ? cells.of("energy.noLoss") : cells.named(mainLoss),
                cells.amount(wastedKwhPerYear),
                cells.amount(wastedMoneyPerYear),
                cells.of(basis));
    }
}
