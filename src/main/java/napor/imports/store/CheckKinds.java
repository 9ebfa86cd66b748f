package napor.imports.store;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import napor.imports.ImportKind;
import napor.measurements.ElectricalReadings;
import napor.measurements.WaterAnalyses;

/** The readings that the checks of an installation rest on. */
@Singleton
class CheckKinds {
    private final RecordImports imports;

    CheckKinds(RecordImports imports) {
        this.imports = imports;
    }

    @Produces
    @Singleton
    ImportKind waterAnalyses(WaterAnalyses kind) {
        String readings = "sand_mg_l chloride_mg_l temperature_c ph iron_mg_l";
        return imports.of(kind, 92, "intake well date " + readings, readings);
    }

    @Produces
    @Singleton
    ImportKind electricalReadings(ElectricalReadings kind) {
        String readings =
                "insulation_mohm first_voltage_v second_voltage_v third_voltage_v first_current_a second_current_a third_current_a";
        return imports.of(kind, 94, "intake well date " + readings + " power_factor", readings);
    }
}
