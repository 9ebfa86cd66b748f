package napor.energy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import napor.registry.Installation;
import napor.registry.Well;
import napor.testing.Portal;
import napor.web.Roles;

/**
 * A well of a test's own, with a week-long hourly log. Its pump is H = 80 − 0.005·Q², P1 = 12 + 0.1·Q, best at about
 * 63 m³/h. The static level is 10 m, the specific yield 10, and the riser loses nothing worth counting.
 */
public record LoggedTestWell(String intake, String number, long id) {
    public static LoggedTestWell in(String intake, String number) {
        Portal.importCsv(
                "wells",
                "intake,well,casing_diameter_mm,static_level_m,specific_yield_m3h_m,network_pressure_mpa\n%s,%s,300,10,10,0.45"
                        .formatted(intake, number));
        LoggedTestWell well = new LoggedTestWell(intake, number, Portal.wellId(intake, number));
        well.install("A", "2015-01-01", "");
        return well;
    }

    public void install(String suffix, String on, String removedOn) {
        String pump = intake + number + suffix;
        // The model has no curve, so that it is no candidate for other tests' wells.
        Portal.importCsv(
                "pump-models",
                "model,rated_flow_m3h,rated_head_m,motor_power_kw,price\nМодель %s,60,62,20,3000".formatted(pump));
        Portal.importCsv("pumps", "pump,model\n%s,Модель %s".formatted(pump, pump));
        Portal.importCsv(
                "bench-tests",
                "pump,date,flow_m3h,head_m,power_kw\n@,0,80,12\n@,30,75.5,15\n@,60,62,18\n@,90,39.5,21"
                        .replace("@", pump + "," + on));
        Portal.importCsv(
                "installations",
                "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm,riser_resistance_s2m6,gauge_height_m,outlet_diameter_mm,local_loss_coefficient\n"
                        + "%s,%s,%s,%s,%s,50,150,0,0,1000,0".formatted(intake, number, pump, on, removedOn));
    }

    /** Round the clock at about this flow, with the pump so many metres under its curve. */
    public void log(String firstDay, double flowM3h, double headLossM, String... channels) {
        StringBuilder csv = new StringBuilder("intake,well,time," + String.join(",", channels));
        Random random = new Random(1);
        for (int hour = 0; hour < 7 * 24; hour++) {
            double flow = flowM3h + 0.2 * random.nextGaussian();
            double level = 10 + flow / 10;
            Map<String, Double> read = Map.of(
                    "flow_m3h",
                    flow,
                    "dynamic_level_m",
                    level,
                    "power_kw",
                    12 + 0.1 * flow,
                    "pressure_mpa",
                    0.00981 * (80 - 0.005 * flow * flow - headLossM - level));
            csv.append("\n%s,%s,%s"
                    .formatted(
                            intake,
                            number,
                            LocalDate.parse(firstDay).atStartOfDay().plusHours(hour)));
            Stream.of(channels).forEach(channel -> csv.append(String.format(Locale.ROOT, ",%.5f", read.get(channel))));
        }
        Portal.importCsv("telemetry", csv.toString());
    }

    public void logAll(String firstDay, double flowM3h, double headLossM) {
        log(firstDay, flowM3h, headLossM, "flow_m3h", "pressure_mpa", "dynamic_level_m", "power_kw");
    }

    /** Sets fields of the well's card. */
    public void edit(Consumer<Well> change) {
        QuarkusTransaction.requiringNew().run(() -> change.accept(Well.findById(id)));
    }

    /** Puts another pump in on that day. */
    public void swap(String on) {
        QuarkusTransaction.requiringNew()
                .run(() -> Installation.update("removedOn = ?1 where well.id = ?2", LocalDate.parse(on), id));
        install("B", on, "");
    }

    public JsonPath get(String route) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/" + id + "/" + route)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
