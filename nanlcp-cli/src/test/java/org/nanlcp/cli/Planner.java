package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** What a planner does in a browser. Each step waits until the page lets it happen. */
final class Planner implements AutoCloseable {
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    final ChromeDriver browser;
    private final Path downloads;

    Planner(Path folder) throws IOException {
        downloads = Files.createTempDirectory(folder, "downloads");
        ChromeOptions options = new ChromeOptions()
                .setBinary(Chromium.browser().toFile())
                .addArguments(Chromium.flags(folder))
                .addArguments("--window-size=1366,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Chromium.driver().toFile())
                        .build(),
                options);
    }

    /** Opens the page with nothing entered. */
    void open(String url) throws Exception {
        browser.get(url);
        retry(() -> assertThat(find("#readiness").getText()).isNotBlank().isNotEqualTo("Reading…"));
        browser.executeScript("localStorage.clear()");
        click("#clear");
        awaitText("#readiness", "Begin with an order");
    }

    void drop(String name, String text) {
        dropOn("#reading", name, text);
    }

    void dropOn(String css, String name, String text) {
        browser.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                document.querySelector(arguments[2]).dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """, name, text, css);
    }

    void paste(String text) {
        browser.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
                """, text);
    }

    WebElement find(String css) {
        return browser.findElement(By.cssSelector(css));
    }

    List<String> texts(String css) {
        return browser.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    List<WebElement> inSheet(String kind, String css) {
        return find("#" + kind + "-sheet").getShadowRoot().findElements(By.cssSelector(css));
    }

    void click(String css) throws Exception {
        retry(() -> find(css).click());
    }

    /** Clicks the first control in a part of the page whose words begin so. */
    void choose(String within, String words) throws Exception {
        retry(() -> find(within).findElements(By.cssSelector("button, summary, option")).stream()
                .filter(control -> control.getText().startsWith(words))
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("no " + words + " in " + find(within).getText()))
                .click());
    }

    /** The column is its list and its index, such as {@code order-0}. */
    void giveRole(String column, String role) throws Exception {
        click("#role-" + column);
        choose("#role-dialog", role + "\n");
    }

    void type(String css, CharSequence... keys) throws Exception {
        retry(() -> find(css).sendKeys(keys));
    }

    void awaitText(String css, String text) throws Exception {
        retry(() -> assertThat(find(css).getText()).contains(text));
    }

    Path download(String kind, String title, String file) throws Exception {
        click("#" + kind + "-download");
        choose("#" + kind + " .menu[open] > div", title);
        return downloaded(file);
    }

    Path downloaded(String file) throws Exception {
        retry(() -> assertThat(downloads.resolve(file)).isNotEmptyFile());
        return Files.move(
                downloads.resolve(file),
                Files.createTempDirectory(downloads, "kept").resolve(file));
    }

    /** The errors of scripts and of the security policy since the last call. A refusal by the server is none. */
    List<String> errors() {
        return browser.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    void retry(Runnable step) throws InterruptedException {
        for (long end = System.nanoTime() + PATIENCE_NANOS; ; Thread.sleep(40)) {
            try {
                step.run();
                return;
            } catch (WebDriverException | AssertionError e) {
                if (System.nanoTime() - end > 0) {
                    throw e;
                }
            }
        }
    }

    @Override
    public void close() {
        browser.quit();
    }
}
