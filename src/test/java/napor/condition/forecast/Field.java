package napor.condition.forecast;

import io.restassured.path.json.JsonPath;
import java.util.Locale;
import napor.testing.Portal;
import napor.web.Roles;

/**
 * An intake of a test's own. Each pump's bench curve is H = 100 − Q²/200 with P1 = 20 + Q/10, and runs round the clock
 * from the first of January. The riser loses nothing, the level is 20 m + Q/10, and a survey is one step.
 */
record Field(String name, int year) {
    Field {
        Portal.importCsv(
                "pump-models",
                "model,rated_flow_m3h,rated_head_m,impeller_material\n" + name + ",70,75," + name + "-сплав");
    }

    long addWell(int number) {
        String pump = name + "-" + number;
        Portal.importCsv(
                "wells", "intake,well,static_level_m,network_pressure_mpa\n%s,%d,20,0.44".formatted(name, number));
        Portal.importCsv("pumps", "pump,model\n%s,%s".formatted(pump, name));
        Portal.importCsv("bench-tests", """
                pump,date,flow_m3h,head_m,power_kw
                %1$s,%2$d-12-01,0,100,20
                %1$s,%2$d-12-01,40,92,24
                %1$s,%2$d-12-01,80,68,28
                %1$s,%2$d-12-01,100,50,30
                """.formatted(pump, year - 1));
        Portal.importCsv("installations", """
                intake,well,pump,installed_on,riser_length_m,riser_diameter_mm,riser_resistance_s2m6,\
                gauge_height_m,outlet_diameter_mm,local_loss_coefficient
                %s,%d,%s,%d-01-01,50,500,0.001,0,500,0
                """.formatted(name, number, pump, year));
        return Portal.wellId(name, String.valueOf(number));
    }

    void survey(int number, String date, double headLossM) {
        survey(number, date, headLossM, 70);
    }

    void survey(int number, String date, double headLossM, double flowM3h) {
        double levelM = 20 + flowM3h / 10;
        double pressureMpa = (100 - flowM3h * flowM3h / 200 - headLossM - levelM) * 0.00981;
        Portal.importCsv("surveys", String.format(Locale.ROOT, """
                intake,well,date,static_level_m,flow_m3h,pressure_mpa,dynamic_level_m
                %s,%d,%s,20,%.4f,%.6f,%.4f
                """, name, number, date, flowM3h, pressureMpa, levelM));
    }

    static JsonPath expected(long wellId, String asOf) {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/{id}/forecast?runningHours=8760&asOf={day}", wellId, asOf)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .setRootPath("expected");
    }
}
