package org.mfclint.internal.read.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.internal.content.WrongLength;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.internal.model.SpeltBytes;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** PC/SC's commands for storage cards, and ACS's for values. */
final class ApduDialect implements Dialect {
  private static final String PROMPT =
      "(?i)(?:[=-]?>>?>?|(?:c-)?apdu\\s*[:=>]|(?:sending|send|command|cmd|tx)\\s*[:=>])?\\s*";
  private static final Pattern START = Pattern.compile("\\s*" + PROMPT);
  private static final Pattern COMMAND =
      Pattern.compile(
          PROMPT
              + "[{\\[\"']?(?:0x)?FF[ :,-]*(?:0x)?(8[268]|B0|D[67])[ :,-]*(?:0x)?[026]\\p{XDigit}");
  private static final Pattern ANSWER =
      Pattern.compile(
          "(?i)(<|r-apdu|received|response|answer|rx\\b|sw1?\\b|(90|6\\p{XDigit})"
              + " ?\\p{XDigit}\\p{XDigit}\\s*($|:)).*");
  // A log may put anything before a command. Its exact length tells it from the bytes of an answer.
  private static final String BYTE = "[ :]?\\p{XDigit}\\p{XDigit}";
  private static final String WRITE = "D6[ :]?00" + BYTE + "[ :]?10(?:" + BYTE + "){16}";
  private static final Pattern WRITE_AT_END = Pattern.compile("(?i)FF[ :]?" + WRITE + "[\"']?$");
  private static final Pattern COMMAND_AT_END =
      Pattern.compile(
          "(?i)FF[ :]?(?:"
              + WRITE
              + "|82"
              + BYTE
              + BYTE
              + "[ :]?06(?:"
              + BYTE
              + "){6}|(?:86|D7)[ :]?00"
              + BYTE
              + "[ :]?05(?:"
              + BYTE
              + "){5}|(?:88|B0|B1)[ :]?00(?:"
              + BYTE
              + "){2,3})[\"']?$");
  private static final int HEADER = 5;
  private static final int KEY_BYTES = 6;
  private static final int ROW_OF_ANSWER = 16;

  // The reader's own settings, lights and buzzer.
  private static final Set<Integer> READER_SETTINGS = Set.of(0x40, 0x41, 0x48, 0x50, 0x51, 0x52);

  private final Map<Integer, Bytes> slots = new HashMap<>();
  private String previous = "";
  private boolean awaitsData;

  @Override
  public Format format() {
    return Format.APDU;
  }

  @Override
  public boolean isCommand(String line) {
    return COMMAND.matcher(line).lookingAt()
        || (line.length() > 2 * Geometry.BLOCK_SIZE
            && (line.contains("D6") || line.contains("d6"))
            && WRITE_AT_END.matcher(line).find());
  }

  @Override
  public boolean mayChangeCard(String line) {
    return true;
  }

  @Override
  public boolean read(String line, int number, List<ScriptCommand> commands) throws InputException {
    Matcher prompt = START.matcher(line);
    int start = line.charAt(0) != 'F' && prompt.lookingAt() ? prompt.end() : 0;
    if (!COMMAND.matcher(line).region(start, line.length()).lookingAt()) {
      Matcher atEnd = (awaitsData ? WRITE_AT_END : COMMAND_AT_END).matcher(line);
      start = atEnd.find() ? atEnd.start() : start;
    }
    boolean prompted = !line.substring(0, start).isBlank();
    String typed = line.substring(start);
    // scriptor prints each line, and then prints it again behind its prompt.
    boolean isEcho = prompted && typed.replace(" ", "").equalsIgnoreCase(previous.replace(" ", ""));
    previous = prompted ? "" : typed;
    if (isEcho
        || typed.isEmpty()
        || typed.equalsIgnoreCase("exit")
        || (typed.charAt(0) != 'F' && ANSWER.matcher(typed).matches())) {
      return true;
    }
    Location whole = Location.inText(number, start + 1, typed.length());
    if (typed.equalsIgnoreCase("reset")) {
      return commands.add(new ScriptCommand(whole, Optional.empty(), new ScriptCommand.Reset()));
    }
    Optional<SpeltBytes> apdu = HexText.read(line, number, start, line.length());
    if (apdu.isEmpty()) {
      return isCommand(typed)
          && commands.add(
              malformed(
                  whole.point(),
                  "the command is not hex in whole bytes",
                  "write two hex digits for each byte"));
    }
    Bytes bytes = apdu.get().bytes();
    if (bytes.length() == 0 || (awaitsData && !prompted && !isCommand(typed) && isData(bytes))) {
      return true;
    }
    awaitsData = false;
    command(apdu.get()).ifPresent(commands::add);
    return true;
  }

  private static boolean isData(Bytes bytes) {
    return bytes.length() == ROW_OF_ANSWER
        || (bytes.length() > 2 && bytes.number(bytes.length() - 2, 2) == 0x9000);
  }

  private Optional<ScriptCommand> command(SpeltBytes apdu) throws InputException {
    Bytes bytes = apdu.bytes();
    int instruction = bytes.length() < 2 || bytes.at(0) != 0xFF ? -1 : bytes.at(1);
    // Where the header is too short, a key has moved into its place.
    boolean hasHeader =
        bytes.length() < HEADER
            || ((bytes.at(2) & ~0x20) == 0
                && (bytes.at(4) <= 3 * Geometry.BLOCK_SIZE || instruction == 0x88));
    Location at = apdu.span(0, hasHeader ? HEADER : 2);
    if (instruction == 0xCA
        || (instruction == 0 && bytes.length() > 2 && READER_SETTINGS.contains(bytes.at(2)))) {
      awaitsData = true;
      return Optional.empty();
    }
    return switch (instruction) {
      case 0x82 -> loadKey(bytes, at);
      case 0x86, 0x88 -> Optional.of(login(apdu, at));
      case 0xB0, 0xB1 -> Optional.of(read(bytes, at));
      case 0xD6 -> Optional.of(write(apdu, at));
      case 0xD7 -> Optional.of(value(bytes, at));
      default -> throw ScriptReader.notUnderstood(at, "FF 82, 86, 88, B0, B1, D6 and D7");
    };
  }

  private static boolean hasData(Bytes apdu, int length) {
    return apdu.length() == HEADER + length && apdu.at(4) == length;
  }

  private static String lengthOf(Bytes apdu) {
    int length = Math.max(0, apdu.length() - HEADER);
    return Words.count(length, "byte")
        + (apdu.length() >= HEADER && apdu.at(4) != length
            ? ", with a length byte of " + Hex.of(apdu.at(4))
            : "");
  }

  private Optional<ScriptCommand> loadKey(Bytes apdu, Location at) {
    if (hasData(apdu, KEY_BYTES)) {
      slots.put(apdu.at(3), apdu.slice(HEADER, KEY_BYTES));
      return Optional.empty();
    }
    slots.remove(apdu.length() > 3 ? apdu.at(3) : -1);
    return Optional.of(
        malformed(
            at,
            "load key has " + lengthOf(apdu),
            apdu.length() == HEADER + Geometry.BLOCK_SIZE
                ? "FF 82 only gives the reader a key of 6 bytes; FF D6 writes a trailer"
                : "write FF 82 00 00 06 and the 6 bytes of the key"));
  }

  private ScriptCommand login(SpeltBytes apdu, Location at) {
    Bytes bytes = apdu.bytes();
    boolean old = bytes.at(1) == 0x88;
    int block = old ? 3 : 7;
    boolean shaped = old ? bytes.length() == 6 : hasData(bytes, 5) && bytes.at(5) == 1;
    if (!shaped || bytes.at(block - 1) != 0 || (bytes.at(block + 1) | 1) != 0x61) {
      return malformed(
          at,
          "the login has the wrong shape",
          "write FF 86 00 00 05 01 00, the block, 60 for key A or 61 for key B, and the key's"
              + " slot");
    }
    Bytes key = slots.getOrDefault(bytes.at(block + 2), Bytes.filled(KEY_BYTES, Bytes.UNKNOWN));
    ScriptCommand.Login login =
        new ScriptCommand.Login(
            bytes.at(block), bytes.at(block + 1) == 0x60 ? KeyType.A : KeyType.B, key);
    return new ScriptCommand(
        apdu.span(0, bytes.length()), Optional.of(login), new ScriptCommand.LogInOnly());
  }

  private ScriptCommand read(Bytes apdu, Location at) {
    awaitsData = true;
    return apdu.length() == HEADER
        ? new ScriptCommand(
            at,
            Optional.empty(),
            new ScriptCommand.Read((int) apdu.number(2, 2), apdu.at(1) == 0xB1))
        : malformed(
            at,
            "the read has " + Words.count(apdu.length(), "byte"),
            "write FF B0 00, the block and 10");
  }

  private static ScriptCommand write(SpeltBytes apdu, Location at) {
    Bytes bytes = apdu.bytes();
    if (!hasData(bytes, Geometry.BLOCK_SIZE)) {
      String slip =
          bytes.length() > HEADER && Geometry.isTrailer(bytes.at(3))
              ? WrongLength.explain(bytes.slice(HEADER, bytes.length() - HEADER))
                  .map(cause -> "; " + cause)
                  .orElse("")
              : "";
      return malformed(
          at,
          "the write has " + lengthOf(bytes),
          "write FF D6 00, the block, 10 and exactly 16 bytes" + slip);
    }
    return new ScriptCommand(
        at,
        Optional.empty(),
        new ScriptCommand.Write(
            (int) bytes.number(2, 2),
            apdu.slice(HEADER, Geometry.BLOCK_SIZE),
            ScriptCommand.Route.ORDINARY));
  }

  private static ScriptCommand value(Bytes apdu, Location at) {
    boolean copies = hasData(apdu, 2) && apdu.at(5) == 3;
    if (!copies && !(hasData(apdu, 5) && apdu.at(5) <= 2)) {
      return malformed(
          at,
          "the value command has the wrong shape",
          "write FF D7 00, the block, 05, then 00 (store), 01 (increment) or 02 (decrement) and 4"
              + " bytes; or 02 03 and a block to copy to");
    }
    int block = (int) apdu.number(2, 2);
    int amount = copies ? 0 : (int) apdu.number(6, 4);
    ScriptCommand.Action action =
        apdu.at(5) == 0
            ? ScriptReader.store(block, amount, at)
            : ScriptReader.count(
                block, apdu.at(5) == 1, amount, copies ? apdu.at(6) : block, Optional.empty());
    return new ScriptCommand(at, Optional.empty(), action);
  }

  private static ScriptCommand malformed(Location at, String what, String help) {
    return new ScriptCommand(at, Optional.empty(), new ScriptCommand.Malformed(what, help));
  }
}
