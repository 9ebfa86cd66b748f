package napor.testing;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import napor.registry.Pump;
import napor.web.Roles;

/**
 * Well 1 of an intake, 80 m deep, and two like pumps, NAME-1 and NAME-2, of 40 m³/h. With the water 20 m down, a new one
 * shows 8.35, 7.34, 6.04 and 5.11 kgf/cm² at 20, 30, 40 and 46 m³/h: its wide riser loses next to nothing.
 */
public record TwoPumpWell(String name, long id) {
    public static final String STEPS =
            "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,commissioning,new_pump\n";
    private static final String STAYS = "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm\n";

    /** With no pump in it yet. */
    public static TwoPumpWell named(String name) {
        Portal.importCsv("wells", "intake,well,depth_m,static_level_m\n%s,1,80,15".formatted(name));
        Portal.importCsv(
                "pump-models", "model,rated_flow_m3h,rated_head_m,motor_power_kw\n%s 40,40,80,17".formatted(name));
        Portal.importCsv("pumps", "pump,model\n%1$s-1,%1$s 40\n%1$s-2,%1$s 40".formatted(name));
        for (String pump : List.of(name + "-1", name + "-2")) {
            Portal.importCsv("bench-tests", """
                    pump,date,flow_m3h,head_m
                    %1$s,2019-12-01,20,103.5
                    %1$s,2019-12-01,30,93.4
                    %1$s,2019-12-01,40,80.4
                    %1$s,2019-12-01,46,71.1""".formatted(pump));
        }
        return new TwoPumpWell(name, Portal.wellId(name, "1"));
    }

    /** The first pump goes in on 1 January 2020. */
    public TwoPumpWell withFirstPump() {
        Portal.importCsv("installations", STAYS + "%1$s,1,%1$s-1,2020-01-01,,42,200".formatted(name));
        return this;
    }

    /** The second takes its place on a day. */
    public Response changeOn(String day) {
        return send(
                "installations?onConflict=replace",
                STAYS + "%1$s,1,%1$s-1,2020-01-01,%2$s,42,200\n%1$s,1,%1$s-2,%2$s,,42,200".formatted(name, day));
    }

    /** Rows for {@link #STEPS}: at 30 and 40 m³/h the pump gives so much less head than new. */
    public String steps(String day, double lossM, String marks) {
        return "%1$s,1,%2$s,30,%3$s,20,%5$s\n%1$s,1,%2$s,40,%4$s,20,%5$s\n"
                .formatted(name, day, mpa(73.4 - lossM), mpa(60.4 - lossM), marks);
    }

    public long pump(int which) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Pump.<Pump>find("number", name + "-" + which).singleResult().id);
    }

    /** Of the pump that the well has on the day, oldest first. */
    public List<Double> lossesM(String asOf) {
        return get("wear", asOf).getList("surveys.headLossM", Double.class);
    }

    public JsonPath get(String analysis, String asOf) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/{id}/{analysis}?asOf={day}", id, analysis, asOf)
                .jsonPath();
    }

    public String export(String kind) {
        return Portal.api(Roles.VIEWER)
                .queryParam("intake", name)
                .get("/api/v1/exports/" + kind)
                .asString();
    }

    /** Imports, whatever the answer. */
    public static Response send(String kindAndQuery, String csv) {
        return Portal.api(Roles.ENGINEER)
                .contentType("application/octet-stream")
                .body(csv.getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/imports/" + kindAndQuery);
    }

    private static double mpa(double headM) {
        return Math.round(headM * 98.1) / 1e4;
    }
}
