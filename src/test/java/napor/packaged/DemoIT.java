package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.greaterThan;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import napor.web.pdf.PdfText;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The packaged demo, as its users meet it. */
class DemoIT {
    // The readings are those of well 12б in the demo, whose head loss Ivashechkin et al. (2021) give as 8.0 m.
    private static final String BENCH_PROTOCOL = """
            Протокол стендовых испытаний
            Насос № Н-105
            Дата испытания: 20.09.2019

            № п/п;Подача, м3/ч;Напор, м;Мощность, кВт
            1;0;79,95;11,37
            2;20;78,64;14,61
            3;39;74,98;17,89
            4;52;71,1;20,25
            5;65,23;66,03;22,74
            6;75;61,55;24,64
            7;88;54,61;27,24
            """;
    private static final String SURVEY_PROTOCOL = """
            Обследование скважины
            Дата: 19.06.2020

            Подача, м3/ч;Давление, МПа;Динамический уровень, м
            26;0,4685;20,89
            55,25;0,3469;24,14
            65;0,2921;25,22
            67,6;0,2762;25,51
            """;

    @TempDir
    static Path folder;

    private static RunningPortal demo;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        RunningPortal.installIn(folder);
        FilledDemo.copyTo(folder, "data");
        demo = new RunningPortal(
                folder, Map.of("NAPOR_DEMO", "true", "NAPOR_DATA_DIR", "data", "QUARKUS_HTTP_HOST", "0.0.0.0"));
        demo.ready();
    }

    @AfterAll
    static void stop() {
        demo.stop();
    }

    @Test
    void itListensOnLoopbackWhateverItIsToldAndItsPasswordIsNotTheAdministrators() throws IOException {
        assertThat(demo.output())
                .contains("Listening on: " + demo.address(), "ready at " + demo.address(), "the password is demo");
        assertThat(demo.call().get("/login").asString()).contains("demo-admin");
        demo.askForToken("admin", "demo").then().statusCode(401);
        demo.askForToken("admin", FilledDemo.ADMIN_PASSWORD).then().statusCode(200);
    }

    /** Libraries can load differently in the packaged portal than under test. */
    @Test
    void aWorkbookIsWrittenAndRead() {
        String token = demo.token("engineer", "demo");
        byte[] sheet = demo.api(token).get("/api/v1/exports/wells?format=xlsx").asByteArray();
        demo.api(token).body(sheet).post("/api/v1/imports/wells").then().body("unchanged", greaterThan(4));
    }

    @Test
    void anEngineerGoesFromProtocolsToASignedRecommendation() throws IOException {
        try (Browser browser = new Browser(demo.address())) {
            logIn(browser);
            browser.leavePage(() -> browser.type("q", "петровщина 4в", Keys.ENTER));
            browser.follow("4в");
            String well = browser.attribute(".tabs [aria-current]", "href").replaceFirst("\\?.*", "");

            browser.follow("Внести установку насоса");
            browser.pickDate("installed_on", "2019-10-01");
            browser.type("new_pump", "Н-105");
            browser.choose("model", "ЭЦВ 10-65-65");
            browser.follow("Сохранить");
            assertThat(browser.text("main")).contains("Установка насоса записана", "Нет данных");

            browser.follow("Данные");
            browser.follow("Загрузка файлов");
            importProtocol(browser, "стенд.csv", BENCH_PROTOCOL);
            browser.open(well);
            browser.follow("Загрузить файл");
            importProtocol(browser, "обследование.csv", SURVEY_PROTOCOL);

            browser.open(well + "?asOf=2020-07-01");
            assertThat(browser.text("main"))
                    .contains("Заменить", "Потеря напора 8,0 м", "стендовое испытание от 20.09.2019");
            assertThat(browser.chartsDrawn()).isGreaterThanOrEqualTo(2);
            browser.click("Как это рассчитано?");
            assertThat(browser.text("details[open]")).contains("0,2762·10⁶/9810", "= 8,00 м");

            browser.follow("Рекомендация");
            assertThat(browser.text("body")).contains("Н-105", "Главный инженер");
            byte[] pdf = inSession(browser.session())
                    .urlEncodingEnabled(false)
                    .get(browser.attribute("a[href*='.pdf']", "href"))
                    .asByteArray();
            assertThat(PdfText.of(pdf).replace('\u00a0', ' ')).contains("Заменить", "8,0 м", "Н-105");
            assertThat(browser.consoleErrors()).isEmpty();

            browser.open("/no/such/page");
            assertThat(browser.consoleErrors())
                    .as("the console is really heard")
                    .isNotEmpty();
        }
    }

    @Test
    void aSurveyIsTypedInOnAPhone() {
        try (Browser browser = new Browser(demo.address())) {
            browser.becomePhone();
            logIn(browser);
            browser.click("Меню");
            browser.follow("Данные");
            browser.follow("Обследования");
            browser.follow("Добавить");
            browser.follow("кгс/см²");
            browser.choose("well", "Сосновый Бор, 12");
            browser.type("row1.flow_m3h", "30");
            browser.type("row1.pressure_mpa", "5");
            browser.type("row1.dynamic_level_m", "22,4");
            browser.follow("Сохранить и добавить ступень");
            assertThat(browser.scrollsSideways()).isFalse();
            browser.type("row2.flow_m3h", "39,5");
            browser.type("row2.pressure_mpa", "4");
            browser.type("row2.dynamic_level_m", "23,8");
            browser.forgetSession();
            browser.follow("Сохранить");
            logIn(browser);
            browser.follow("Отправленная форма не сохранилась. Вернуться к ней");
            assertThat(browser.text(".draft")).contains("возвращено");
            assertThat(browser.value("row2.flow_m3h")).isEqualTo("39,5");
            browser.follow("Сохранить");

            assertThat(browser.text("tbody")).contains("0,4903", "0,3923");
            browser.follow("Скважина 12");
            assertThat(browser.scrollsSideways()).isFalse();

            browser.open("/wells");
            browser.click("Сортировка");
            browser.follow("Водозабор");
            browser.click("Сортировка");
            assertThat(browser.text(".sorting .ascending")).isEqualTo("Водозабор");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void everyPageIsSoundAndAccessibleOnADesktopAndOnAPhone() throws IOException {
        String axe = Files.readString(Prerequisites.required(
                Optional.of(Path.of("node_modules/axe-core/axe.min.js")).filter(Files::exists), "axe-core"));
        // From a well with logs and an intake with mains, whose pages have the most on them.
        JsonNode logged = demo.api(demo.token("viewer", "demo"))
                .queryParams("intake", "Заречный", "number", "2")
                .get("/api/v1/wells")
                .as(JsonNode.class)
                .at("/items/0");
        String intake = Jsoup.parse(
                        inSession(session("viewer")).get("/well-fields").asString())
                .expectFirst("main a:contains(Заречный)")
                .attr("href");
        Crawl crawl = crawl("demo-admin", "ru", address -> false, "/wells/" + logged.get("id") + "/log", intake, "/");
        List<String> faults = new ArrayList<>(crawl.faults());
        try (Browser browser = new Browser(demo.address())) {
            logIn(browser, "demo-admin");
            browser.addToEveryPage(axe);
            for (String page : crawl.pages()) {
                browser.becomePhone();
                browser.open(page);
                browser.chartsDrawn();
                boolean wide = browser.scrollsSideways();
                browser.becomeDesktop();
                if (wide || browser.scrollsSideways()) {
                    faults.add(page + " scrolls sideways on a " + (wide ? "phone" : "desktop"));
                }
                browser.barriers().forEach(barrier -> faults.add(page + ": " + barrier));
                browser.consoleErrors().forEach(error -> faults.add(page + ": " + error));
            }
            browser.addToEveryPage("onload = () => document.querySelector('tbody tr:last-child a').textContent = ''");
            browser.open("/wells");
            assertThat(browser.barriers())
                    .as("a fault in the last row is really found")
                    .anyMatch(barrier -> barrier.toString().startsWith("link-name"));
        }
        assertThat(faults).isEmpty();
        assertThat(crawl.pages())
                .extracting(page -> URI.create(page).getPath())
                .contains("/map", "/jobs", "/data", "/settings")
                .hasSizeGreaterThan(100);
    }

    @Test
    void everyLinkOfAViewerLeadsToASoundPageInEnglish() {
        // Exports are the same in any language, and the other crawl takes them.
        assertThat(crawl("viewer", "en", address -> address.startsWith("/exports/"), "/")
                        .faults())
                .isEmpty();
    }

    private static String session(String login) {
        return inSession("")
                .formParams(Map.of("login", login, "password", "demo"))
                .post("/login")
                .cookie("napor-session");
    }

    private static Crawl crawl(String login, String language, Predicate<String> leftOut, String... starts) {
        String session = session(login);
        Crawl crawl = new Crawl(() -> inSession(session).header("Accept-Language", language), List.of(starts), leftOut);
        assertThat(crawl.shapes()).contains("/wells/N", "/wells/N/card", "/pumps/N", "/surveys?format=xlsx");
        return crawl;
    }

    private static void logIn(Browser browser) {
        logIn(browser, "engineer");
    }

    private static void logIn(Browser browser, String login) {
        browser.open("/");
        browser.type("login", login);
        browser.leavePage(() -> browser.type("password", "demo", Keys.ENTER));
    }

    private static void importProtocol(Browser browser, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, Charset.forName("windows-1251"));
        browser.leavePage(() -> browser.upload(file));
        assertThat(browser.chartsDrawn()).isPositive();
        browser.follow("Загрузить");
        browser.text("h1 .badge.good");
    }

    private static RequestSpecification inSession(String session) {
        return Portal.inSession(session)
                .baseUri("http://127.0.0.1")
                .port(URI.create(demo.address()).getPort());
    }
}
