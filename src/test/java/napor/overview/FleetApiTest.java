package napor.overview;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FleetApiTest {
    @Test
    void wellsAreListedInNaturalOrderAndFoundByAnySpelling() {
        long intake = Forms.intake("Список");
        for (String number : List.of("10в", "2", "4в")) {
            long well = Forms.create("wells", "intake", intake, "well", number);
            Forms.create("installations", Forms.installation(well, Forms.pump("Список-" + number), "2020-01-01", ""));
        }

        get("intakes?name=список").body("items.name", contains("Список")).body("total", equalTo(1));
        get("wells?intake=Список").body("items.number", contains("2", "4в", "10в"));
        get("wells?intake=Список&size=2&page=2")
                .body("items.number", contains("10в"))
                .body("total", equalTo(3));
        get("wells?intake=Список&number=4В").body("items.verdict", contains("no_data"));
        get("wells?intake=Нет такого").body("total", equalTo(0));
    }

    @Test
    void aPageOverFiveHundredIsRefused() {
        get("wells?size=501").statusCode(422).body("errors[0].column", equalTo("size"));
    }

    private static ValidatableResponse get(String path) {
        return Portal.api(Roles.VIEWER).get("/api/v1/" + path).then();
    }
}
