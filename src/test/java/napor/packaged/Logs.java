package napor.packaged;

import io.restassured.specification.RequestSpecification;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up logs for the tests of the packaged portal. */
final class Logs {
    private Logs() {}

    /** It starts before a new year, so that it needs more than one partition. */
    static String hourly(String intake, String well, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(hour -> "%s,%s,%s+03:00,%d,0.4%d\n"
                        .formatted(
                                intake,
                                well,
                                LocalDateTime.of(2021, 12, 31, 0, 0).plusHours(hour),
                                50 + hour % 7,
                                hour % 10))
                .collect(Collectors.joining("", "intake,well,time,flow_m3h,pressure_mpa\n", ""));
    }

    static long rowsStored(RequestSpecification api, String intake, String well) {
        String export = api.queryParams("intake", intake, "well", well, "format", "csv")
                .get("/api/v1/exports/telemetry")
                .then()
                .statusCode(200)
                .extract()
                .asString();
        return export.lines().count() - 1;
    }
}
