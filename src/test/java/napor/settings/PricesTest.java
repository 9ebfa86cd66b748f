package napor.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.condition.wear.WearSettings;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.web.Roles;
import napor.web.pdf.PdfText;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PricesTest {
    private static final String AS_OF = "asOf=2022-12-31";

    private long well;

    @BeforeEach
    void startWithNothingSet() {
        Portal.importSample("logged");
        well = Portal.wellId("Южный", "2");
        Portal.forgetSettings();
    }

    @AfterEach
    void forget() {
        Portal.forgetSettings();
    }

    @Test
    void costsThatNobodySetFollowTheTariffSoPaybacksDoNotDependOnTheCurrency() {
        well = Portal.wellId("Южный", "3");
        JsonPath before = replacements();
        save("/settings", "currency", "RUB", "tariff.price", "7,5").then().statusCode(303);
        JsonPath after = replacements();

        String work = "options.find { it.action == 'regenerate' }";
        assertThat(page("/plan?" + AS_OF).text().replaceAll("\\h", " "))
                .contains("кран 10 000 (типовое значение)", "Тариф 7,5 RUB за кВт·ч.");
        assertThat(after.getDouble(work + ".cost") / before.getDouble(work + ".cost"))
                .isCloseTo(25, within(0.02));
        assertThat(after.getDouble(work + ".paybackYears"))
                .isCloseTo(before.getDouble(work + ".paybackYears"), within(0.01));
        assertThat(before.getList("prices.typical")).contains("tariff.price", "cost.crane");
        assertThat(after.getList("prices.typical")).contains("cost.crane").doesNotContain("tariff.price");
    }

    @Test
    void aValueSetToItsDefaultIsSetAndNoLongerFollows() {
        save("/settings", "cost.crane", "400").then().statusCode(303);
        save("/settings", "tariff.price", "0,6").then().statusCode(303);

        assertThat(recommendation()).contains("кран 400, бригада 1 200 (типовое значение)");
    }

    @Test
    void savingTheSettingsAsShownSetsNothing() {
        Map<String, String> shown = new HashMap<>();
        page("/settings").select(".field input").forEach(field -> shown.put(field.attr("name"), field.val()));
        Portal.page(Roles.ADMIN).formParams(shown).post("/settings").then().statusCode(303);

        assertThat(recommendation()).contains("за кВт·ч (типовое значение)", "Пороги типовые");
    }

    @Test
    void thresholdsAreCalledTheOrganisationsOnlyIfItSetThem() {
        assertThat(recommendation()).contains("Пороги типовые").doesNotContain("заданы организацией");
        save("/settings", "headLossLimitPct", "10");
        assertThat(recommendation()).contains("остальные пороги типовые").doesNotContain("заданы организацией");
        WearSettings.STATED.forEach(each -> save("/settings", each.key(), String.valueOf(each.byDefault())));
        assertThat(recommendation()).contains("Пороги заданы организацией");
    }

    @Test
    void everyPageWithMoneySaysWhatIsTypicalUntilItIsSet() {
        long intake = Portal.api(Roles.VIEWER)
                .get("/api/v1/intakes?name=Южный")
                .jsonPath()
                .getLong("items[0].id");
        List<String> pages = List.of(
                "/?",
                "/plan?",
                "/energy?",
                "/intakes/" + intake + "/energy?",
                "/wells/" + well + "/energy?",
                "/wells/" + well + "/replacements?",
                "/wells/" + well + "/documents?",
                "/calculators/specific-energy?well=" + well + "&");
        String marked = "тариф не задан|по типовому тарифу";
        pages.forEach(path -> assertThat(page(path + AS_OF).text()).as(path).containsPattern(marked));

        confirm("BYN", "0,3");

        pages.forEach(path -> assertThat(page(path + AS_OF).text()).as(path).doesNotContainPattern(marked));
        assertThat(page("/plan?" + AS_OF).select(".prices").text()).contains("Стоимость работ типовая");
    }

    @Test
    void documentsAreDraftsOnEveryPageAndCannotBeIssuedUntilThePricesAreConfirmed() {
        List<String> api = List.of("/wells/" + well + "/recommendation", "/wells/" + well + "/energy");
        for (String path : api) {
            byte[] pdf = pdf(path);
            assertThat(PdfText.of(pdf).split("ЧЕРНОВИК", -1)).as(path).hasSize(PdfText.pages(pdf) + 2);
        }
        assertThat(page("/calculators/specific-energy/print?example=1").text()).contains("ЧЕРНОВИК");
        assertThat(page("/calculators/jet-pump/print?example=1").text()).doesNotContain("ЧЕРНОВИК");
        assertThat(Portal.api(Roles.VIEWER).get("/api/v1/plan?" + AS_OF).<Boolean>path("prices.confirmed"))
                .isFalse();
        Response refused = issue();
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(Forms.html(refused).text()).contains("не подтвердит тариф");

        confirm("RUB", "7");

        api.forEach(path -> assertThat(PdfText.of(pdf(path))).doesNotContain("ЧЕРНОВИК"));
        assertThat(Portal.api(Roles.VIEWER).get("/api/v1/plan?" + AS_OF).<Boolean>path("prices.confirmed"))
                .isTrue();
        assertThat(issue().statusCode()).isEqualTo(303);
    }

    @Test
    void anotherCurrencyNeedsConfirmingAgainAndAnotherTariffDoesNot() {
        confirm("BYN", "0,3");
        save("/settings", "cost.crane", "450", "tariff.price", "0,35");
        assertThat(recommendation()).doesNotContain("ЧЕРНОВИК");

        save("/settings", "currency", "RUB", "tariff.price", "7");

        assertThat(recommendation()).contains("ЧЕРНОВИК");
    }

    @Test
    void toTypeEverySumIsToConfirmThem() {
        Map<String, String> sums = new HashMap<>(Map.of("currency", "KZT", "tariff.price", "30"));
        page("/setup").select("input[name^=cost.]").forEach(field -> sums.put(field.attr("name"), "100"));
        Portal.page(Roles.ADMIN).formParams(sums).post("/settings").then().statusCode(303);

        assertThat(recommendation()).doesNotContain("ЧЕРНОВИК");
    }

    @Test
    void theFirstRunPageIsOfferedToTheAdministratorUntilItIsSaved() {
        assertThat(afterLogin(Roles.ADMIN, "")).isEqualTo("/setup");
        assertThat(afterLogin(Roles.ADMIN, "/wells")).isEqualTo("/wells");
        assertThat(Forms.open("/").select("a[href=/setup]")).isEmpty();
        assertThat(afterLogin(Roles.ENGINEER, "")).isEqualTo("/");
        assertThat(page("/").select("a.button[href=/setup]")).hasSize(1);
        Portal.page(Roles.ENGINEER).get("/setup").then().statusCode(403);
        Response blank = save("/setup", "timeZone", "Europe/Minsk", "currency", "RUB", "tariff.price", "");
        assertThat(Forms.errorAt(blank, "tariff.price")).isNotEmpty();
        assertThat(page("/setup").select("[name=currency]").val()).isEmpty();

        confirm("RUB", "7");

        assertThat(afterLogin(Roles.ADMIN, "")).isEqualTo("/");
        assertThat(page("/").select("a[href=/setup]")).isEmpty();
    }

    private static String afterLogin(String role, String next) {
        return Portal.inSession("none")
                .formParams("login", Portal.login(role), "password", Portal.PASSWORD, "next", next)
                .post("/login")
                .header("Location");
    }

    private Response issue() {
        return Forms.post("/wells/" + well + "/documents", "asOf", "2022-12-31");
    }

    private JsonPath replacements() {
        return Portal.api(Roles.VIEWER)
                .get("/api/v1/wells/" + well + "/replacements?" + AS_OF)
                .jsonPath();
    }

    private String recommendation() {
        return page("/wells/" + well + "/recommendation?" + AS_OF).text().replaceAll("\\h", " ");
    }

    private static byte[] pdf(String path) {
        return Portal.api(Roles.VIEWER)
                .accept("application/pdf")
                .get("/api/v1" + path + "?" + AS_OF)
                .asByteArray();
    }

    private static Document page(String path) {
        return Forms.html(Portal.page(Roles.ADMIN)
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .response());
    }

    private static void confirm(String currency, String tariff) {
        save("/setup", "timeZone", "Europe/Minsk", "currency", currency, "tariff.price", tariff)
                .then()
                .statusCode(303);
    }

    private static Response save(String path, String name, String value, Object... others) {
        return Portal.page(Roles.ADMIN).formParams(name, value, others).post(path);
    }
}
