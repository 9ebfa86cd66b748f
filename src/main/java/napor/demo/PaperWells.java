package napor.demo;

import jakarta.inject.Singleton;
import java.util.List;
import napor.registry.Intakes;
import napor.registry.Provenance;
import napor.registry.Pumps;

/** The four wells of Ivashechkin et al. (2021). What the paper does not print is reconstructed, and marked so. */
@Singleton
class PaperWells implements DemoPart {
    private static final String FOLDER = "/demo/petrovshchina";

    private final DemoFiles files;
    private final Intakes intakes;
    private final Pumps pumps;

    PaperWells(DemoFiles files, Intakes intakes, Pumps pumps) {
        this.files = files;
        this.intakes = intakes;
        this.pumps = pumps;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void fill() {
        files.amend(intakes, files.load(FOLDER, "wells"), intake -> {
            intake.provenance = Provenance.RECONSTRUCTED;
            intake.note = "Ивашечкин и др., «Энергетика», т. 64, № 3, 2021, с. 275–286. Данные кончаются в 2019 году: "
                    + "выводы статьи видны, если выбрать дату 01.07.2019.";
        });
        files.load(FOLDER, "pump-models");
        files.amend(pumps, files.load(FOLDER, "pumps"), pump -> pump.provenance = Provenance.RECONSTRUCTED);
        List.of("installations", "bench-tests", "surveys", "running-hours").forEach(kind -> files.load(FOLDER, kind));
    }
}
