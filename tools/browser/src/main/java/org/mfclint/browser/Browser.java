package org.mfclint.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own Chromium without a screen. */
public final class Browser {
  private Browser() {}

  /** Empty if it is not installed. CI passes -Dbrowser.required, which makes that an error. */
  public static Optional<ChromeDriver> start(Path downloads) {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> driver = onPath("chromedriver");
    if ((chromium.isEmpty() || driver.isEmpty())
        && System.getProperty("browser.required") == null) {
      System.out.println(
          "Skipping the browser: chromium and chromedriver are not both on the PATH");
      return Optional.empty();
    }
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
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return Optional.of(
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
            options));
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** What axe-core finds on the open page, in the light and the dark theme; empty if nothing. */
  public static String accessibilityFaults(ChromeDriver browser) throws IOException {
    try (InputStream axe =
        Objects.requireNonNull(Browser.class.getResourceAsStream("/axe.min.js"))) {
      browser.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    StringBuilder faults = new StringBuilder();
    for (String theme : List.of("dark", "light")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
      faults.append(
          browser.executeAsyncScript(
              "setTimeout(() => axe.run().then(found => arguments[0](found.violations.map(fault =>"
                  + " fault.id + ' ' + fault.nodes[0].html).join('; '))), 100)"));
    }
    return faults.toString();
  }
}
