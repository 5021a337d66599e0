package org.mfclint.cli.commands;

import static org.mfclint.internal.run.request.OptionValues.choice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.card.Bytes;
import org.mfclint.internal.content.KnownAccess;
import org.mfclint.internal.content.RightsInWords;
import org.mfclint.internal.read.code.PastedBytes;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Spelling;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    header = "Make access bytes from conditions or from rights in words",
    description =
        "Prints the bytes on the first line and explains them below. Exits with 1 if they have an"
            + " error. A right that is left out is never given.",
    footer = {
      "  mfclint encode read-only",
      "  mfclint encode --data 110,100,100 --trailer 011",
      "  mfclint encode --data read=AB,write=B --trailer writeKeys=B,writeAccess=B"
    })
final class EncodeCommand extends TrailerCommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description =
          "In place of --data and --trailer: factory, both-write, b-writes, purse, read-only,"
              + " read-only-tag, frozen or suicide.")
  @Nullable String name;

  @Option(
      names = "--data",
      paramLabel = "C[,C,C]",
      order = 1,
      description =
          "One condition for all three data groups, or three; or the rights read, write, increment"
              + " and decrement. Give it three times for three sets of rights.")
  List<String> data = new ArrayList<>();

  @Option(
      names = "--trailer",
      paramLabel = "C",
      order = 2,
      description = "The trailer's condition, or the rights writeKeys and writeAccess.")
  String trailer = "";

  @Option(
      names = "--user-byte",
      paramLabel = "HEX",
      order = 3,
      description = "Append this user byte, such as 69.")
  @Nullable String userByte;

  @Override
  int run(Session session) throws IOException, CommandError, InputException {
    if (name == null
        ? data.isEmpty() || trailer.isEmpty()
        : !data.isEmpty() || !trailer.isEmpty()) {
      throw new CommandError("give both --data and --trailer, or a name such as read-only");
    }
    AccessBits bits = name == null ? fromConditions() : named(name);
    Bytes bytes =
        Bytes.ofDigits(
            bits.hex() + (userByte == null ? "" : hex(userByte, "--user-byte", 1).hex()));
    return explain(
        session,
        new PastedBytes(bytes, OptionalInt.empty(), Optional.empty()),
        bytes.hex() + "\n\n");
  }

  private static AccessBits named(String typed) throws CommandError {
    Optional<KnownAccess> known =
        Arrays.stream(KnownAccess.values()).filter(each -> each.isCalled(typed)).findFirst();
    return (known.isPresent()
            ? known.get()
            : choice("encode", typed, List.of(KnownAccess.values())))
        .bits();
  }

  private AccessBits fromConditions() throws CommandError {
    List<Condition> groups = new ArrayList<>();
    for (String typed : data) {
      for (String one : isInWords(typed) ? new String[] {typed} : typed.split(",", -1)) {
        groups.add(condition("--data", one.strip(), RightsInWords.DATA));
      }
    }
    if (groups.size() != 1 && groups.size() != Geometry.DATA_GROUPS) {
      throw new CommandError(
          "--data has "
              + Words.count(groups.size(), "condition")
              + "; give one for all three groups, or three");
    }
    Condition last = condition("--trailer", trailer.strip(), RightsInWords.TRAILER);
    return groups.size() == 1 ? AccessBits.of(groups.get(0), last) : AccessBits.of(groups, last);
  }

  private static boolean isInWords(String typed) {
    return typed.contains("=") || typed.contains(":") || typed.contains("{");
  }

  private static Condition condition(String option, String typed, RightsInWords words)
      throws CommandError {
    if (!isInWords(typed)) {
      return Spelling.find(typed, List.of(Condition.values()))
          .orElseThrow(
              () ->
                  new CommandError(
                      option
                          + " does not take "
                          + MaskedLine.quote(typed)
                          + "; give three bits such as 100, or rights such as "
                          + words.rights().get(0)
                          + "=B"));
    }
    Map<String, Keys> wanted = new HashMap<>();
    for (String entry : typed.replaceAll("[{}]", "").split("[,;]|\\s+(?=\\w+\\s*[=:])", -1)) {
      if (!entry.isBlank()) {
        String[] halves = entry.split("[=:]", 2);
        String right = choice(option, halves[0].strip(), words.rights());
        Keys keys =
            RightsInWords.parseKeys(halves.length < 2 ? "" : halves[1])
                .orElseThrow(
                    () ->
                        new CommandError(
                            option + " gives " + right + " to no key; use A, B, AB or never"));
        if (wanted.put(right, keys) != null) {
          throw new CommandError(option + " gives " + right + " twice");
        }
      }
    }
    return words
        .find(wanted)
        .orElseThrow(
            () ->
                new CommandError(
                    "no condition gives the rights of " + option + "; " + words.nearest(wanted)));
  }
}
