package napor.demo;

import io.quarkus.arc.All;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import napor.registry.Intake;
import napor.registry.PumpModel;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Fills an empty database with the demo, before the portal starts to serve. */
@Singleton
public class Demo {
    private final List<DemoPart> parts;

    Demo(@All List<DemoPart> parts) {
        this.parts =
                parts.stream().sorted(Comparator.comparingInt(DemoPart::order)).toList();
    }

    void atStart(@Observes StartupEvent start, @ConfigProperty(name = "napor.demo") Optional<Boolean> demo) {
        if (demo.orElse(false)
                && QuarkusTransaction.requiringNew().call(() -> Intake.count() + PumpModel.count() == 0)) {
            Log.info("Filling the database with the demo");
            parts.forEach(Demo::fill);
        }
    }

    private static void fill(DemoPart part) {
        ManagedContext request = Arc.container().requestContext();
        request.activate();
        try {
            part.fill();
        } finally {
            request.terminate();
        }
    }
}
