package napor.demo;

import jakarta.inject.Singleton;
import napor.registry.Provenance;
import napor.registry.PumpModels;

/** A simulated maker's range, with curves and prices, for the simulated wells to be fitted and refitted from. */
@Singleton
class SimulatedCatalogue implements DemoPart {
    private final DemoFiles files;
    private final PumpModels models;

    SimulatedCatalogue(DemoFiles files, PumpModels models) {
        this.files = files;
        this.models = models;
    }

    @Override
    public int order() {
        return 15;
    }

    @Override
    public void fill() {
        files.amend(models, files.load("/demo", "pump-models"), model -> {
            model.provenance = Provenance.SIMULATED;
            model.impellerMaterial =
                    model.ratedFlowM3h < 50 ? "plastic" : model.ratedFlowM3h < 100 ? "stainless_steel" : "cast_iron";
        });
    }
}
