package napor.energy.pages;

import java.util.List;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.view.Cells;
import napor.energy.WellEnergy;
import napor.registry.Well;
import napor.web.list.Cell;
import org.jspecify.annotations.Nullable;

/** What a {@link Ranking} keeps of a well's assessment, which itself holds the well's whole history. */
public record RankedWell(
        Well well,
        List<Cell> row,
        List<List<Cell>> measures,
        List<Message> terms,
        EnergyJson json,
        double volumeM3PerYear,
        @Nullable Figure specificEnergyKwhM3,
        @Nullable Figure excessKwhM3,
        @Nullable Figure usedKwhPerYear,
        @Nullable Figure wastedKwhPerYear,
        @Nullable Figure wastedMoneyPerYear,
        @Nullable Figure wastedCo2TonnesPerYear) {

    static RankedWell of(WellEnergy energy, Cells cells) {
        Figure specific = energy.assessment().specificEnergyKwhM3();
        return new RankedWell(
                energy.well(),
                Ranking.row(energy, cells),
                new ResultTables(cells).measuresOf(energy),
                EnergyWorkings.terms(energy),
                EnergyJson.of(energy, cells.texts()),
                energy.volumeM3PerYear(),
                specific,
                energy.excessKwhM3(),
                energy.kwhPerYear(specific),
                energy.wastedKwhPerYear(),
                energy.wastedMoneyPerYear(),
                energy.co2TonnesPerYear(energy.excessKwhM3()));
    }
}
