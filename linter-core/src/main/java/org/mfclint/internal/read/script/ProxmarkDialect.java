package org.mfclint.internal.read.script;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.source.InputException;

/** The commands of Proxmark3's client: in a script, behind a prompt, or after {@code pm3 -c}. */
final class ProxmarkDialect implements Dialect {
  private static final Pattern PROMPT =
      Pattern.compile(
          "\\s*(?:(?:\\[[^]]*]\\s*)?pm3\\s*-->|proxmark3>|(?:\\$"
              + " )?\\S*(?:pm3|proxmark3)(?:\\.exe|\\.bat)?\"?\\s[^\"']*-c\\s*[\"'])?\\s*");
  private static final Pattern FOR_CLASSIC = Pattern.compile("(?i)(?:^|;\\s*)hf\\s+mf\\s+(\\w+)");
  private static final Pattern ANSWER =
      Pattern.compile(
          "\\s*(\\[.{1,2}]|isOk|--(block|sector|data)|data\\s*:|trailer\\s*:|Old UID|New UID).*");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)rem\\b.*|(?!.+hf\\s+mf)(?:(msleep|clear|exit|quit|help|hints|prefs?|hw|data|trace|analyse|auto)\\b.*"
              + "|hf\\s+(search|tune|list|sniff)\\b.*"
              + "|hf\\s+14a\\s+(info|reader|read|list|sniff|snoop|sim|cuids|config)\\b.*"
              + "|hf\\s+mf\\s+(info|rdsc|dump|view|f?chk|(hard|static)?nested|autopwn|darkside|mifare|nack|mad|acl|ndefread|list|sim|decrypt|help|isen|brute|keygen"
              + "|e(load|save|view|get\\w*|set\\w*|clr|cfill|keyprn)|[cg](get\\w+|view|save))\\b.*"
              + "|.*\\s(-h|--help)\\b.*)");

  private static final Set<String> UNDERSTOOD =
      Set.of("wrbl", "rdbl", "value", "csetblk", "csetuid");

  @Override
  public Format format() {
    return Format.PROXMARK_SCRIPT;
  }

  private static int startOf(String line) {
    Matcher prompt = PROMPT.matcher(line);
    return !line.startsWith("hf ") && prompt.lookingAt() ? prompt.end() : 0;
  }

  @Override
  public boolean isCommand(String line) {
    return line.length() <= Limits.YAML_LINE
        && (line.contains("mf") || line.contains("MF"))
        && FOR_CLASSIC.matcher(line.substring(startOf(line))).find()
        && !ANSWER.matcher(line).matches();
  }

  @Override
  public boolean mayChangeCard(String line) {
    return Stream.of(line.substring(startOf(line)).split(";", -1))
        .map(String::strip)
        .anyMatch(
            command ->
                !command.isEmpty()
                    && !HARMLESS.matcher(command).matches()
                    && !command.matches("(?i)hf\\s+mf\\s+rdbl\\b.*"));
  }

  @Override
  public boolean read(String line, int number, List<ScriptCommand> commands) throws InputException {
    int start = startOf(line);
    boolean prompted = !line.substring(0, start).isBlank();
    if (!prompted && !line.regionMatches(true, start, "hf", 0, 2)) {
      if (ANSWER.matcher(line).matches()) {
        return true;
      }
      if (!HARMLESS.matcher(line.strip()).matches() && !line.startsWith("script", start)) {
        return false;
      }
    }
    boolean quoted =
        prompted
            && "\"'"
                    .indexOf(
                        line.substring(0, start)
                            .stripTrailing()
                            .charAt(line.substring(0, start).stripTrailing().length() - 1))
                >= 0;
    int last = quoted ? Math.max(line.lastIndexOf('"'), line.lastIndexOf('\'')) : line.length();
    int end = last < start ? line.length() : last;
    for (int from = start; from < end; ) {
      int semicolon = line.indexOf(';', from);
      int to = semicolon < 0 ? end : Math.min(semicolon, end);
      readCommand(
          new ProxmarkCommand(line, number, from, to), line.substring(from, to).strip(), commands);
      from = to + 1;
    }
    return true;
  }

  private static void readCommand(
      ProxmarkCommand command, String typed, List<ScriptCommand> commands) throws InputException {
    if (UNDERSTOOD.contains(command.name())
        && !typed.contains(" -h")
        && !typed.contains(" --help")) {
      commands.addAll(command.read());
    } else if (!typed.isEmpty() && !HARMLESS.matcher(typed).matches()) {
      throw ScriptReader.notUnderstood(
          command.at(), "hf mf wrbl, rdbl, value, csetblk and csetuid");
    }
  }
}
