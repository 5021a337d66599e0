package org.mfclint.internal.read.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mfclint.access.Geometry;
import org.mfclint.access.Operation;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.LineMarks;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.internal.model.SpeltBytes;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.secrets.TrailerShape;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a script, or the log of a session, in whichever dialect it has. */
public final class ScriptReader {
  private static final Pattern MAY_BE_COMMAND =
      Pattern.compile(
          "(?i)^[\\p{XDigit} ]{8,}$|wrbl|cset|hf\\s+mf|FF\\W*D[67]|(?:\\p{XDigit}\\p{XDigit}["
              + " :,]?){12}");
  // TeaVM miscounts a group that has optional parts, so it is spelt out.
  private static final String BLOCK = "[ \\t:,]?[ \\t]?(?:0x)?\\p{XDigit}\\p{XDigit}".repeat(9);

  // A write with at least half of its block, wherever it stands in a line.
  private static final Pattern WRITE =
      Pattern.compile(
          "(?i)(?:(?:wrbl|csetblk)\\b.{0,100}|FF D6 00 .. 10|D4 40 0. A0 ..)"
                  .replace(" ", "[\\s:,]*(?:0x)?")
              + BLOCK);
  private static final Pattern DATA =
      Pattern.compile(BLOCK + "|(?:wrbl|csetblk|value|csetuid)\\s+[-\\d]");
  private static final Pattern BLOCK_OR_AMOUNT =
      Pattern.compile(
          "--(?:blk|transfer|inc|dec|set)[\\s=]+-?(?:0x\\p{XDigit}\\p{XDigit}?|\\d{1,10}(?:[.,]\\d\\d?)?)(?=$|[;\"']|\\s+-)|(?i:FF"
              + " ?D7 ?00)(?:[ :]?\\p{XDigit}\\p{XDigit}){1,7}$");
  private static final Pattern OTHER_TAG = Pattern.compile("hf\\s+(mfu|mfp|\\d\\d|iclass)");
  private static final Pattern PROMPT = Pattern.compile("pm3 -->|proxmark3>|^[<>]|^Sending:");

  private static final String NO_COMMANDS =
      "commands that neither log in to a card nor write to it";

  private ScriptReader() {}

  private static List<Dialect> dialects() {
    return List.of(new ProxmarkDialect(), new ApduDialect());
  }

  /** The claim to a text whose comment lines are blank, if it has a command for these cards. */
  public static Optional<Claim> claim(SourceText text) {
    for (Dialect dialect : dialects()) {
      if (text.find(dialect::isCommand) > 0) {
        // The log of a session that only reads is a dump, if it shows any blocks.
        boolean changes =
            text.find(line -> dialect.isCommand(line) && dialect.mayChangeCard(line)) > 0;
        // A row of a dump may start like an APDU, but is one among many.
        boolean amidRows =
            dialect.format() == Format.APDU
                && text.find(
                        line ->
                            dialect.isCommand(line)
                                && line.chars().filter(c -> Hex.digit((char) c) >= 0).count()
                                    != 2 * Geometry.BLOCK_SIZE)
                    == 0;
        boolean isStrong = changes && !amidRows;
        return Optional.of(
            new Claim(
                isStrong ? Claim.Strength.COMMANDS : Claim.Strength.FAINT,
                text.linesFrom(1),
                detect(text, dialect)));
      }
    }
    return Optional.empty();
  }

  private static Detection detect(SourceText text, Dialect dialect) {
    if (text.find(line -> dialect.mayChangeCard(withoutComment(line)) || line.contains("rdbl"))
        == 0) {
      return Detection.unread(Detection.Kind.OTHER_KIND, NO_COMMANDS);
    }
    // An APDU with a typing error may no longer look like a command.
    boolean writes =
        hasWrite(text)
            || text.find(
                    line ->
                        (dialect.format() == Format.APDU || dialect.isCommand(line))
                            && dialect.mayChangeCard(line)
                            && DATA.matcher(line).find())
                > 0;
    return new Detection(
        writes ? Detection.Kind.CLAIMED : Detection.Kind.FAINT,
        "a script",
        () -> read(text, dialect));
  }

  /** Whether a line has a command that writes a block, and names no other kind of tag. */
  public static boolean hasWrite(SourceText text) {
    return text.find(
            line ->
                line.length() <= Limits.YAML_LINE
                    && WRITE.matcher(line).find()
                    && !OTHER_TAG.matcher(line).find())
        > 0;
  }

  /** The one write in a line of a script, if that is what the text is. */
  public static Optional<ScriptCommand> command(String line, int number) {
    for (Dialect dialect : dialects()) {
      List<ScriptCommand> commands = new ArrayList<>();
      try {
        if (dialect.isCommand(line.strip())
            && dialect.read(line, number, commands)
            && !commands.isEmpty()) {
          return Optional.of(commands.get(commands.size() - 1));
        }
      } catch (InputException notUnderstood) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Document read(SourceText text, Dialect dialect) throws InputException {
    List<ScriptCommand> commands = new ArrayList<>();
    boolean isLog = false;
    for (int number = 1; number <= text.lineCount(); number++) {
      String line = withoutComment(text.line(number));
      if (line.length() > Limits.YAML_LINE) {
        throw Unreadable.at(
            text.locate(number).point(),
            "a line of more than " + Words.number(Limits.YAML_LINE) + " characters",
            "give each command a line");
      }
      isLog = isLog || (number < 200 && PROMPT.matcher(line).find());
      if (!line.isBlank()
          && !dialect.read(line, number, commands)
          && !isProse(line.strip(), isLog || commands.isEmpty())) {
        throw Unreadable.at(
            text.locate(number),
            "this line is neither a command nor an answer",
            "correct it, or put # before it");
      }
    }
    if (commands.isEmpty()) {
      throw Unreadable.damaged(NO_COMMANDS);
    }
    Map<Integer, List<ScriptCommand>> byLine =
        commands.stream().collect(Collectors.groupingBy(command -> command.at().line()));
    return new Document(
        dialect.format(),
        List.of(),
        commands,
        List.of(),
        Optional.of(text),
        (line, number) ->
            byLine.getOrDefault(number, List.of()).forEach(command -> mark(command, line, number)));
  }

  private static String withoutComment(String line) {
    int end = line.stripLeading().startsWith(";") ? 0 : line.length();
    int hash = line.indexOf('#');
    int slashes = line.indexOf("//");
    return line.substring(
            0, Math.min(hash < 0 ? end : Math.min(hash, end), slashes < 0 ? end : slashes))
        .stripTrailing();
  }

  // Commands are in lower case, so a sentence is a remark. Titles and logs may have anything.
  private static boolean isProse(String line, boolean anythingGoes) {
    return (anythingGoes || !Character.isLowerCase(line.charAt(0)))
        && !MAY_BE_COMMAND.matcher(line).find();
  }

  private static void mark(ScriptCommand command, MaskedLine line, int number) {
    LineMarks.show(line, number, command.at());
    for (Matcher plain = BLOCK_OR_AMOUNT.matcher(line.typed()); plain.find(); ) {
      line.show(plain.start(), plain.end());
    }
    if (command.action() instanceof ScriptCommand.Write write) {
      Bytes bytes = write.data().bytes();
      Identity identity = Identity.of(bytes, Header.NONE);
      if (write.block() == 0 && TrailerField.bitsIn(bytes).isEmpty() && identity.hasAnswers()) {
        LineMarks.show(line, number, write.data().span(0, Geometry.BLOCK_SIZE));
      } else if (Geometry.isTrailer(write.block()) || TrailerShape.fits(bytes)) {
        write.data().markAsTrailer(line, number);
      }
    }
  }

  static InputException notUnderstood(Location at, String understood) {
    return Unreadable.at(
        at,
        "this command may change the card, and is not understood",
        "mfclint follows "
            + understood
            + "; check what this one writes by itself, and put # before it");
  }

  static ScriptCommand.Action store(int block, int value, Location at) {
    return new ScriptCommand.Write(
        block,
        SpeltBytes.implied(new ValueBlock(value, block & 0xFF).encode(), at),
        ScriptCommand.Route.ORDINARY);
  }

  // The card ignores the amount's sign.
  static ScriptCommand.Action count(
      int block,
      boolean upwards,
      int amount,
      int target,
      Optional<ScriptCommand.Login> targetLogin) {
    long size = amount & Integer.MAX_VALUE;
    return new ScriptCommand.Count(
        block,
        upwards ? Operation.INCREMENT : Operation.DECREMENT,
        upwards ? size : -size,
        target,
        targetLogin);
  }
}
