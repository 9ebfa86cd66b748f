package napor.packaged;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.stream.Collectors;
import napor.testing.Prerequisites;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium that asks for Russian, driven by the words that a user sees. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ChromeDriver driver;
    private final String portal;

    Browser(String portal) {
        this.portal = portal;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Prerequisites.chromium().toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1320,900",
                        "--accept-lang=ru",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-features=BackForwardCache,RenderDocument")
                .addArguments(
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences console = new LoggingPreferences();
        console.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, console);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Prerequisites.chromedriver().toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(PATIENCE);
    }

    void open(String path) {
        driver.get(portal + path);
    }

    void becomePhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    void type(String field, CharSequence... keys) {
        driver.findElement(By.name(field)).sendKeys(keys);
    }

    /** The order of a date's keys depends on the browser's own language, so the value is set directly. */
    void pickDate(String field, String isoDate) {
        driver.executeScript("arguments[0].value = arguments[1]", driver.findElement(By.name(field)), isoDate);
    }

    void choose(String field, String option) {
        driver.findElement(By.xpath("//select[@name='%s']/option[.='%s']".formatted(field, option)))
                .click();
    }

    void upload(Path file) {
        driver.findElement(By.cssSelector("input[type=file]")).sendKeys(file.toString());
    }

    void upload(List<Path> files) {
        driver.findElement(By.cssSelector("input[type=file]"))
                .sendKeys(files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    void clickFirst(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    /** Clicks the link or button with these words, and waits for the page that it leads to. */
    void follow(String words) {
        leavePage(() -> click(words));
    }

    void leavePage(Runnable action) {
        driver.executeScript("document.documentElement.dataset.left = ''");
        action.run();
        driver.findElement(By.cssSelector("html:not([data-left]) body"));
    }

    void click(String words) {
        driver.findElement(By.xpath(
                        "//*[self::a or self::button or self::summary][normalize-space()='%s']".formatted(words)))
                .click();
    }

    /** Waits for the element, and gives its text with plain spaces. */
    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText().replace('\u00a0', ' ');
    }

    String attribute(String selector, String name) {
        return driver.findElement(By.cssSelector(selector)).getDomAttribute(name);
    }

    /** How many of the page's canvases have something drawn on them. */
    long chartsDrawn() {
        return (Long) Objects.requireNonNull(driver.executeAsyncScript("""
                const done = arguments[0];
                const drawn = c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(Boolean);
                requestAnimationFrame(() => setTimeout(() => done([...document.querySelectorAll('canvas')].filter(drawn).length)));
                """));
    }

    boolean scrollsSideways() {
        return Boolean.TRUE.equals(driver.executeScript("return document.documentElement.scrollWidth > innerWidth"));
    }

    void addToEveryPage(String script) {
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    }

    /**
     * What axe-core, which the page must have been given, finds against WCAG 2.1 A and AA: a line for each rule. Rows that
     * differ from an earlier one only in their words are first taken off the page, since each costs as much as the first.
     */
    List<?> barriers() {
        return (List<?>) Objects.requireNonNull(driver.executeAsyncScript("""
                const done = arguments[arguments.length - 1];
                const shapeOf = each => each.tagName + each.getAttribute('class') + each.id + !each.textContent.trim();
                for (const body of document.querySelectorAll('tbody:not(:has(input, select))')) {
                    const seen = new Set();
                    for (const row of [...body.rows]) {
                        const shape = [row, ...row.querySelectorAll('*')].map(shapeOf).join();
                        seen.has(shape) ? row.remove() : seen.add(shape);
                    }
                }
                window.axe.run(document, {runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'], preload: false})
                    .then(found => done(found.violations.map(rule => rule.id + ' at ' + rule.nodes[0].target)));
                """));
    }

    void becomeDesktop() {
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    void forgetSession() {
        driver.manage().deleteCookieNamed("napor-session");
    }

    String value(String field) {
        return driver.findElement(By.name(field)).getDomProperty("value");
    }

    String session() {
        return Objects.requireNonNull(driver.manage().getCookieNamed("napor-session"))
                .getValue();
    }

    /** Since the last call. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
