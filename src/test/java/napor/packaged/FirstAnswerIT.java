package napor.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.testing.Prerequisites;
import napor.web.pdf.PdfText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A new user's first ten minutes and first finished job, in a browser, with the shared simulated district's own files. */
class FirstAnswerIT {
    @Test
    void anEmptyPortalLeadsToAPrintedRecommendationAndAVerifiedSaving(@TempDir Path folder) throws Exception {
        List<Path> files = Stream.of("meter-books", "pump-changes", "round", "register")
                .map(name -> Prerequisites.shared("samples/district/" + name + ".xlsx")
                        .toAbsolutePath()
                        .normalize())
                .toList();
        RunningPortal.installIn(folder);
        try (RunningPortal portal = new RunningPortal(
                        folder, Map.of("NAPOR_DATA_DIR", "new", "NAPOR_ADMIN_PASSWORD", "own-password"));
                Browser browser = new Browser(portal.ready().address())) {
            browser.open("/");
            browser.type("login", "admin");
            browser.leavePage(() -> browser.type("password", "own-password", Keys.ENTER));
            browser.open("/");
            browser.follow("Начальная настройка");
            browser.type("currency", Keys.chord(Keys.CONTROL, "a"), "BYN");
            browser.type("tariff.price", Keys.chord(Keys.CONTROL, "a"), "0,35");
            browser.follow("Сохранить и подтвердить");

            browser.leavePage(() -> browser.upload(files));
            browser.follow("Загрузить по порядку");
            browser.follow("К обзору скважин");
            browser.open("/?asOf=2026-01-15");
            assertThat(browser.text(".coverage")).contains("80");

            browser.leavePage(() -> browser.clickFirst("main tbody a[href^='/wells/']"));
            assertThat(browser.text(".verdict h2")).startsWith("Заменить на ЭЦВ");
            String advice = browser.text(".verdict h2");
            String well = browser.attribute(".tabs [aria-current]", "href");
            String name = browser.text("h1").replace("Скважина ", "");
            String intake = browser.text(".crumbs a:last-child").replaceAll("Водозабор |[«»]", "");
            double kwhM3 = Double.parseDouble(browser.text("[data-state=energy]")
                    .replaceAll("[^\\d,]", "")
                    .replace(',', '.'));
            browser.follow("Рекомендация");
            byte[] pdf = portal.call()
                    .cookie("napor-session", browser.session())
                    .urlEncodingEnabled(false)
                    .get(browser.attribute("a[href*='.pdf']", "href"))
                    .asByteArray();
            assertThat(PdfText.of(pdf).replaceAll("[\\s\\h]+", " "))
                    .contains(advice, "подпись")
                    .doesNotContainIgnoringCase("черновик");
            browser.open(well);
            browser.follow("Замена");
            browser.leavePage(() -> browser.clickFirst(".cards tbody tr:nth-child(2) a[href*='/decision']"));
            browser.follow("Сохранить решение");
            String chosen = browser.text("h1").replace(" Выбрана", "");
            assertThat(chosen).startsWith("Заменить на").isNotEqualTo(advice);
            browser.follow("Выпустить рекомендацию");
            browser.follow("Открыть для печати");
            assertThat(browser.text(".conclusion")).containsSubsequence(chosen, "Совет портала", advice);
            browser.follow("← Назад");
            browser.follow("Утвердить");
            browser.follow("Записать замену");
            browser.pickDate("installed_on", "2026-01-20");
            browser.type("new_pump", "Н-2026");
            browser.leavePage(() -> browser.clickFirst("main button.primary"));
            assertThat(browser.text(".verdict")).contains("ждёт новых замеров");

            // The new pump lifts the same water for 30 % less.
            browser.open("/imports");
            Path books = books(folder, portal, intake, name, 0.7 * kwhM3);
            browser.leavePage(() -> browser.upload(books));
            browser.follow("Загрузить");
            browser.text("h1 .badge.good");
            browser.follow("План и работы");
            browser.follow("Работы");
            browser.follow(chosen);
            assertThat(browser.text("h1")).endsWith("Проверена");
            List<Double> beforeAndAfter = Stream.of(1, 2)
                    .map(row -> Double.valueOf(browser.text("#outcome tr:nth-child(" + row + ") td.num")
                            .replaceAll("±.*|[^\\d,]", "")
                            .replace(',', '.')))
                    .toList();
            assertThat(beforeAndAfter.get(1) / beforeAndAfter.get(0)).isCloseTo(0.7, within(0.06));
            browser.open("/savings?year=2026");
            assertThat(browser.text("#totals")).contains("Выполнено работ: 1", "Проверено: 1");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    /** Three months in which the well gives what it gave a year before. */
    private static Path books(Path folder, RunningPortal portal, String intake, String well, double kwhM3)
            throws IOException {
        String token = portal.token("admin", "own-password");
        StringBuilder file = new StringBuilder("Водозабор;Скважина;Месяц;Объём, м3;Электроэнергия, кВт·ч\n");
        for (YearMonth month = YearMonth.of(2025, 2); month.getMonthValue() <= 4; month = month.plusMonths(1)) {
            double m3 = portal.api(token)
                    .queryParams(
                            "intake",
                            intake,
                            "from",
                            month.atDay(1).toString(),
                            "to",
                            month.atEndOfMonth().toString())
                    .get("/api/v1/abstraction")
                    .jsonPath()
                    .getDouble("items.find { it.number == '" + well + "' }.volumeM3");
            file.append("%s;%s;%s;%d;%d\n"
                    .formatted(intake, well, month.plusYears(1), Math.round(m3), Math.round(m3 * kwhM3)));
        }
        return Files.writeString(folder.resolve("книги.csv"), file);
    }
}
