package org.mfclint.internal.run;

import java.time.LocalDate;
import java.util.List;
import org.mfclint.internal.run.files.Host;

/**
 * What a report says of its run.
 *
 * @param date such as 2026-01-31, in UTC
 * @param keyLists each list's name and number of keys
 */
public record Cover(String title, String date, List<String> keyLists) {
  private static final long SECONDS_A_DAY = 86_400;

  /** Today, unless the environment sets the time for a reproducible build. */
  static String today(Host host) {
    String fixed = host.environment().getOrDefault("SOURCE_DATE_EPOCH", "");
    long seconds = fixed.matches("\\d{1,11}") ? Long.parseLong(fixed) : host.now();
    return LocalDate.ofEpochDay(seconds / SECONDS_A_DAY).toString();
  }
}
