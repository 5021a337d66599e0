package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mfclint.testing.TestCard;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The HTML report in a real browser. CI passes -Dbrowser.required, so that it cannot be skipped.
 */
class HtmlPageTest extends InFolder {
  private static final String MARKUP = "<img src=x onerror=document.title=1>";

  private static ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void startBrowser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> driver = onPath("chromedriver");
    boolean found = chromium.isPresent() && driver.isPresent();
    if (!found) {
      System.out.println(
          "Skipping the HTML report's browser tests: chromium and chromedriver are not both on the"
              + " PATH");
    }
    assumeTrue(found || System.getProperty("browser.required") != null);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--window-size=1280,2400",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
            options);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void openReport() throws IOException {
    for (int number = 0; number < 5; number++) {
      save("in/clean" + number + ".mfd", TestCard.oneK().closed());
    }
    save("in/factory.mfd", TestCard.oneK());
    save("in/frozen.mfd", frozen().value(12, 9000));
    save(
        "in/" + MARKUP + ".yaml",
        "sectors: {0-4: {keyA: diversified}, 5: {ndef: {text: '"
            + MARKUP
            + "'}}, 6: {blocks: {24: {text: '\"></script><b>'}}}}");
    save("in/short.mfd", new byte[1000]);
    Path page = folder.resolve("report.html");
    assertThat(Outcome.of("check", "--format=html", "-o", page, folder.resolve("in")).exit())
        .isEqualTo(2);
    browser.get(page.toUri().toString());
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static String openBlock(String file, int block) {
    WebElement card =
        all(".card").stream()
            .filter(each -> each.getDomProperty("textContent").contains(file))
            .findFirst()
            .orElseThrow();
    card.findElement(By.tagName("summary")).click();
    card.findElement(By.cssSelector("[data-block='" + block + "']")).click();
    return card.findElement(By.className("block")).getText();
  }

  private static List<String> shownCards() {
    return all(".card:not([hidden]) summary b").stream()
        .map(name -> Path.of(name.getDomProperty("textContent")).getFileName().toString())
        .toList();
  }

  @Test
  void aBlockOpensItsBytesRightsAndFindings() {
    assertThat(openBlock("frozen.mfd", 12))
        .contains(
            "Block 12, sector 3",
            "28 23 00 00 D7 DC FF FF",
            "value 9,000",
            "read A|B, write never",
            "frozen-sector");
    assertThat(all("[data-block='15']").get(0).getText()).isEqualTo("L");
    assertThat(openBlock("clean0.mfd", 7))
        .contains("** ** ** ** ** ** 78 77 88 69 ** **")
        .doesNotContain("frozen-sector");
  }

  @Test
  void cardsAreFilteredByLevelRuleAndLayout() {
    assertThat(shownCards()).hasSize(8);
    all("[name=level] option").get(1).click();
    assertThat(shownCards()).containsExactly("frozen.mfd");
    all("#rules [data-value=default-key]").get(0).click();
    assertThat(shownCards()).containsExactly(MARKUP + ".yaml", "factory.mfd");
    all("#layouts button").get(0).click();
    assertThat(shownCards()).hasSize(5).allMatch(name -> name.startsWith("clean"));
    all("[type=reset]").get(0).click();
    assertThat(shownCards()).hasSize(8);
  }

  @Test
  void markupInANameOrACardStaysText() {
    assertThat(openBlock("onerror", 24)).contains("\"></script><b>");
    assertThat(all(".card[open]").get(0).getText()).contains("NDEF text: " + MARKUP);
    assertThat(all("img")).isEmpty();
    assertThat(browser.getTitle()).isEqualTo("mfclint report");
  }

  @Test
  void evidenceIsGivenForEveryInput() {
    assertThat(all("#others").get(0).getText())
        .contains(
            "unreadable",
            "short.mfd",
            "541b3e9daa09b20bf85fa273e5cbd3e80185aa4ec298e765db87742b70138a53");
    assertThat(all(".evidence code"))
        .hasSize(8)
        .allMatch(digest -> digest.getDomProperty("textContent").matches("[0-9a-f]{64}"));
    assertThat(all("[src], [href]")).isEmpty();
  }
}
