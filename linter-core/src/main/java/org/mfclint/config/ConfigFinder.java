package org.mfclint.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;

/** Finds the nearest {@code .mfclint.yaml} above each input, and reads each file once. */
public final class ConfigFinder {
  private final Collection<String> ruleIds;
  private final Map<@Nullable Path, Config> byFolder = new HashMap<>();
  private final Path workingFolder = Path.of("").toAbsolutePath();

  public ConfigFinder(Collection<String> ruleIds) {
    this.ruleIds = ruleIds;
  }

  public Config nearest(Path input) throws NamedInputException {
    Path folder = input.getParent();
    Config config = byFolder.get(folder);
    if (config == null) {
      config = inOrAbove(input.toAbsolutePath().normalize().getParent());
      byFolder.put(folder, config);
    }
    return config;
  }

  private Config inOrAbove(@Nullable Path folder) throws NamedInputException {
    if (folder == null) {
      return Config.NONE;
    }
    Config config = byFolder.get(folder);
    if (config == null) {
      Path file = folder.resolve(Config.FILE_NAME);
      Path misnamed = folder.resolve(".mfclint.yml");
      if (Files.exists(misnamed)) {
        throw new NamedInputException(
            misnamed.toString(),
            InputException.damaged("this file would be ignored; name it " + Config.FILE_NAME));
      }
      config =
          Files.exists(file)
              ? ConfigReader.read(
                  file.startsWith(workingFolder) ? workingFolder.relativize(file) : file, ruleIds)
              : inOrAbove(folder.getParent());
      byFolder.put(folder, config);
    }
    return config;
  }
}
