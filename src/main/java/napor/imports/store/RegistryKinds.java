package napor.imports.store;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import napor.imports.ImportKind;
import napor.imports.plausibility.Doubts;
import napor.measurements.BenchTests;
import napor.measurements.HoursByMonth;
import napor.measurements.Levels;
import napor.measurements.Surveys;
import napor.registry.Installations;
import napor.registry.PumpModels;
import napor.registry.Pumps;
import napor.registry.WellEvents;
import napor.registry.Wells;
import napor.tabular.table.DerivedColumn;

/** The registry's and the measurements' kinds, with the columns that other programs rely on. */
@Singleton
class RegistryKinds {
    private static final String POWER =
            "power_kw current_a voltage_v power_factor efficiency_pct shaft_power_kw pump_efficiency_pct";

    private final RecordImports imports;
    private final Doubts doubts;

    RegistryKinds(RecordImports imports, Doubts doubts) {
        this.doubts = doubts;
        this.imports = imports;
    }

    @Produces
    @Singleton
    ImportKind wells(Wells kind, IntakeZones zones) {
        return imports.of(
                        kind,
                        10,
                        "intake well depth_m casing_diameter_mm static_level_m specific_yield_m3h_m ground_elevation_m required_flow_m3h"
                                + " feeds network_pressure_mpa peak_flow_m3h tested_flow_m3h",
                        "")
                .checkedBy(zones);
    }

    @Produces
    @Singleton
    ImportKind pumpModels(PumpModels kind) {
        String columns =
                "model rated_flow_m3h rated_head_m maker min_flow_m3h max_flow_m3h motor_power_kw motor_efficiency_pct"
                        + " outer_diameter_mm price impeller_material flow_m3h head_m power_kw npsh_m";
        return new CatalogueImport(
                imports.of(kind, 20, columns, "").checkedBy((drafts, run) -> doubts.ofModels(drafts)));
    }

    @Produces
    @Singleton
    ImportKind pumps(Pumps kind) {
        return imports.of(kind, 30, "pump model", "");
    }

    @Produces
    @Singleton
    ImportKind installations(Installations kind) {
        String columns =
                "intake well pump installed_on riser_length_m riser_diameter_mm removed_on riser_resistance_s2m6"
                        + " gauge_height_m outlet_diameter_mm local_loss_coefficient airline_length_m";
        return imports.of(kind, 40, columns, "");
    }

    @Produces
    @Singleton
    ImportKind benchTests(BenchTests kind) {
        return imports.of(
                        kind,
                        50,
                        "pump date flow_m3h head_m pressure_mpa dynamic_level_m " + POWER + " speed_rpm",
                        "flow_m3h")
                .requiring("head_m", "pressure_mpa")
                .alsoReading(NamedModels.COLUMN)
                .checkedBy((drafts, run) -> NamedModels.checkTests(drafts))
                .checkedBy((drafts, run) -> doubts.ofBenchTests(drafts));
    }

    @Produces
    @Singleton
    ImportKind surveys(Surveys kind) {
        String columns = "intake well date flow_m3h pressure_mpa dynamic_level_m airline_pressure_mpa static_level_m"
                + " outlet_pressure_mpa frequency_hz " + POWER;
        return imports.of(kind, 60, columns, "flow_m3h")
                .requiring("pressure_mpa")
                .requiring("dynamic_level_m", "airline_pressure_mpa")
                .deriving(DerivedColumn.LEVEL)
                .alsoReading(NamedModels.COLUMN)
                .checkedBy((drafts, run) -> NamedModels.checkSurveys(drafts))
                .checkedBy((drafts, run) -> doubts.ofSurveys(drafts, true));
    }

    @Produces
    @Singleton
    ImportKind runningHours(HoursByMonth kind) {
        return imports.of(kind, 70, "intake well month hours", "hours");
    }

    @Produces
    @Singleton
    ImportKind levels(Levels kind) {
        String readings = "static_level_m dynamic_level_m flow_m3h sounded_depth_m";
        return imports.of(kind, 80, "intake well date " + readings, readings)
                .deriving(DerivedColumn.LEVEL)
                .checkedBy((drafts, run) -> doubts.ofLevels(drafts));
    }

    @Produces
    @Singleton
    ImportKind events(WellEvents kind) {
        return imports.of(kind, 90, "intake well date kind pump cause cost note", "")
                .keeping(EventSubjects::isOfThePump);
    }
}
