package napor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import napor.web.Roles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Fills in the portal's forms as an engineer does. Fields are given as name, value, name, value. */
public final class Forms {
    private Forms() {}

    public static Response post(String path, Object... fields) {
        Map<String, String> form = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i].toString(), fields[i + 1].toString());
        }
        return Portal.page(Roles.ENGINEER)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams(form)
                .post(path);
    }

    /** The new record's id. */
    public static long create(String kind, Object... fields) {
        Response answer = post("/" + kind + "/new", fields);
        assertThat(answer.statusCode())
                .as(() -> html(answer).select("main").text())
                .isEqualTo(303);
        return Long.parseLong(answer.header("Location").replaceAll("\\D", ""));
    }

    public static Document open(String path) {
        Response page = Portal.page(Roles.ENGINEER).urlEncodingEnabled(false).get(path);
        assertThat(page.statusCode()).as(path).isEqualTo(200);
        return html(page);
    }

    public static Document html(Response page) {
        return Jsoup.parse(page.asString());
    }

    /** The error that stands beside a field. */
    public static String errorAt(Response page, String field) {
        return html(page).select("[id='about-" + field + "'] .error").text();
    }

    public static long well(String intake, String number) {
        return create("wells", "intake", intake(intake), "well", number);
    }

    public static long intake(String name) {
        return create("intakes", "name", name, "time_zone", "Europe/Minsk");
    }

    /** A pump of a model of its own. */
    public static long pump(String number) {
        long model = create("pump-models", "model", "Модель " + number, "rated_flow_m3h", 65, "rated_head_m", 65);
        return create("pumps", "pump", number, "model", model);
    }

    public static Object[] installation(long well, long pump, String installedOn, String removedOn) {
        return new Object[] {
            "well",
            well,
            "pump",
            pump,
            "installed_on",
            installedOn,
            "removed_on",
            removedOn,
            "riser_length_m",
            42,
            "riser_diameter_mm",
            114
        };
    }
}
