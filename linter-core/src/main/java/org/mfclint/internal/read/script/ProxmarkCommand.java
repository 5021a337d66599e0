package org.mfclint.internal.read.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.content.WrongLength;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.internal.model.SpeltBytes;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** One {@code hf mf} command, with its options in any order or its older fixed order. */
final class ProxmarkCommand {
  /** Some characters of the line. */
  private record Word(int from, int to) {}

  /** The command has a wrong length or shape. */
  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;
    private final String help;

    Malformed(String what, String help) {
      super(what, null, false, false);
      this.help = help;
    }
  }

  private static final Bytes FACTORY_KEY = Bytes.ofNumber(Key.FACTORY, 6);
  private static final Set<String> FLAGS =
      Set.of("a", "b", "force", "verbose", "wipe", "get", "res", "ta", "tb");
  private static final Map<String, String> LOGIN =
      Map.of(
          "--blk",
          "blk",
          "-a",
          "a",
          "-b",
          "b",
          "-k",
          "key",
          "--key",
          "key",
          "-v",
          "verbose",
          "--verbose",
          "verbose");
  private static final Map<String, Map<String, String>> OPTIONS =
      Map.of(
          "wrbl", Map.of("-d", "data", "--data", "data", "--force", "force"),
          "rdbl", Map.of(),
          "value",
              Map.of(
                  "--inc",
                  "inc",
                  "--dec",
                  "dec",
                  "--set",
                  "set",
                  "--get",
                  "get",
                  "--res",
                  "res",
                  "--transfer",
                  "transfer",
                  "--tkey",
                  "tkey",
                  "--tk",
                  "tkey",
                  "--ta",
                  "ta",
                  "--tb",
                  "tb"),
          "csetblk",
              Map.of(
                  "-b", "blk", "--blk", "blk", "-d", "data", "--data", "data", "-w", "wipe",
                  "--wipe", "wipe"),
          "csetuid",
              Map.of(
                  "-u", "uid", "--uid", "uid", "-a", "atqa", "--atqa", "atqa", "-s", "sak", "--sak",
                  "sak", "-w", "wipe", "--wipe", "wipe"));
  private static final Map<String, List<String>> FIXED_ORDER =
      Map.of(
          "wrbl",
          List.of("blk", "type", "key", "data"),
          "rdbl",
          List.of("blk", "type", "key"),
          "csetblk",
          List.of("blk", "data"),
          "csetuid",
          List.of("uid", "atqa", "sak"));

  private final String line;
  private final int number;
  private final List<Word> words = new ArrayList<>();
  private final Map<String, Word> given = new HashMap<>();

  ProxmarkCommand(String line, int number, int from, int to) {
    this.line = line;
    this.number = number;
    for (int at = from, start = from; at <= to; at++) {
      if (at == to || " \t=".indexOf(line.charAt(at)) >= 0) {
        if (at > start) {
          words.add(new Word(start, at));
        }
        start = at + 1;
      }
    }
  }

  private String text(Word word) {
    return line.substring(word.from(), word.to());
  }

  /** The word after {@code hf mf}; empty for any other command. */
  String name() {
    return words.size() > 2
            && text(words.get(0)).equalsIgnoreCase("hf")
            && text(words.get(1)).equalsIgnoreCase("mf")
        ? text(words.get(2)).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Its first words, and the block's number if that follows them. */
  Location at() {
    Word block = given.get("blk");
    int last = Math.min(words.size() - 1, 2);
    boolean blockIsNext =
        block != null
            && words.indexOf(block) >= 0
            && words.indexOf(block) <= 4
            && block.to() - block.from() <= 4;
    int end = block != null && blockIsNext ? block.to() : words.get(last).to();
    return Location.inText(number, words.get(0).from() + 1, end - words.get(0).from());
  }

  List<ScriptCommand> read() throws InputException {
    try {
      if (words.size() > 3 && line.charAt(words.get(3).from()) != '-') {
        readFixedOrder();
      } else {
        readOptions();
      }
      boolean backdoor = name().startsWith("cset");
      ScriptCommand command =
          new ScriptCommand(at(), backdoor ? Optional.empty() : Optional.of(login()), action());
      return given.containsKey("wipe")
          ? List.of(new ScriptCommand(at(), Optional.empty(), new ScriptCommand.Wipe()), command)
          : List.of(command);
    } catch (Malformed e) {
      return List.of(
          new ScriptCommand(
              at(),
              Optional.empty(),
              new ScriptCommand.Malformed(String.valueOf(e.getMessage()), e.help)));
    }
  }

  private void readFixedOrder() throws Malformed {
    List<String> order = FIXED_ORDER.getOrDefault(name(), List.of());
    for (int index = 3; index < words.size(); index++) {
      if (text(words.get(index)).equalsIgnoreCase("w") && name().startsWith("cset")) {
        given.put("wipe", words.get(index));
      } else if (index - 3 < order.size()) {
        given.put(order.get(index - 3), words.get(index));
      } else {
        throw new Malformed(
            "the command has too many words", "write each key and block without spaces");
      }
    }
    Word type = given.get("type");
    if (type != null && !text(type).matches("[AaBb]")) {
      throw new Malformed(
          "the key's type is neither A nor B", "write the block, A or B, and the key");
    }
    if (type != null) {
      given.put(text(type).toLowerCase(Locale.ROOT), type);
    }
  }

  private void readOptions() throws Malformed, InputException {
    for (int index = 3; index < words.size(); index++) {
      Word word = words.get(index);
      String typed = text(word);
      if (!typed.startsWith("-")) {
        throw new Malformed(
            "a value stands without its option",
            given.containsKey("b") && !given.containsKey("blk")
                ? "here -b means key B; give the block with --blk"
                : "see the command's --help");
      }
      boolean joined = typed.length() > 2 && typed.charAt(1) != '-';
      String option = optionFor(joined ? typed.substring(0, 2) : typed);
      Word value = joined ? new Word(word.from() + 2, word.to()) : word;
      if (FLAGS.contains(option) ? joined : !joined && ++index == words.size()) {
        throw new Malformed(
            "an option lacks its value, or has one too many", "see the command's --help");
      }
      value = FLAGS.contains(option) || joined ? value : words.get(index);
      // The client lets hex have spaces in it.
      while ((option.equals("data") || option.endsWith("key"))
          && index + 1 < words.size()
          && line.charAt(words.get(index + 1).from()) != '-') {
        value = new Word(value.from(), words.get(++index).to());
      }
      if (given.put(option, value) != null) {
        throw new Malformed("an option is given twice", "give it once");
      }
    }
  }

  private String optionFor(String typed) throws InputException {
    String option =
        OPTIONS
            .getOrDefault(name(), Map.of())
            .getOrDefault(typed, name().startsWith("cset") ? "" : LOGIN.getOrDefault(typed, ""));
    if (option.isEmpty()) {
      throw Unreadable.at(
          at(),
          "the option " + MaskedLine.quote(typed) + " is not understood",
          "correct it, or put # before the line if the command changes nothing");
    }
    return option;
  }

  private ScriptCommand.Login login() throws Malformed {
    if (given.containsKey("a") && given.containsKey("b")) {
      throw new Malformed("both -a and -b are given", "give one of them");
    }
    return new ScriptCommand.Login(
        block("blk"), given.containsKey("b") ? KeyType.B : KeyType.A, key("key"));
  }

  private Bytes key(String option) throws Malformed {
    return given.containsKey(option) ? hex(option, "the key", 6).bytes() : FACTORY_KEY;
  }

  private ScriptCommand.Action action() throws Malformed {
    return switch (name()) {
      case "rdbl" -> new ScriptCommand.Read(block("blk"), false);
      case "value" -> value();
      case "csetuid" ->
          new ScriptCommand.Write(
              0, SpeltBytes.implied(identity(), at()), ScriptCommand.Route.BACKDOOR);
      default ->
          new ScriptCommand.Write(
              block("blk"),
              hex("data", "the data", Geometry.BLOCK_SIZE),
              name().equals("csetblk")
                  ? ScriptCommand.Route.BACKDOOR
                  : given.containsKey("force")
                      ? ScriptCommand.Route.FORCED
                      : ScriptCommand.Route.ORDINARY);
    };
  }

  private ScriptCommand.Action value() throws Malformed {
    List<String> asked =
        Stream.of("inc", "dec", "set", "get", "res").filter(given::containsKey).toList();
    if (asked.size() > 1) {
      throw new Malformed(
          "the command asks for several operations",
          "give one of --inc, --dec, --set, --get and --res");
    }
    int block = block("blk");
    String operation = asked.isEmpty() ? "get" : asked.get(0);
    if (operation.equals("get") || operation.equals("set")) {
      if (given.containsKey("transfer")) {
        throw new Malformed(
            "there is nothing to transfer", "give --transfer with --inc, --dec or --res");
      }
      return operation.equals("get")
          ? new ScriptCommand.Read(block, true)
          : ScriptReader.store(block, amount("set"), at());
    }
    int target = given.containsKey("transfer") ? block("transfer") : block;
    Optional<ScriptCommand.Login> there =
        Geometry.sectorOf(target) == Geometry.sectorOf(block)
            ? Optional.empty()
            : Optional.of(
                new ScriptCommand.Login(
                    target, given.containsKey("tb") ? KeyType.B : KeyType.A, key("tkey")));
    return ScriptReader.count(
        block,
        operation.equals("inc"),
        operation.equals("res") ? 0 : amount(operation),
        target,
        there);
  }

  // The client works out the BCC, and keeps what it is not given.
  private Bytes identity() throws Malformed {
    Bytes uid = hex("uid", "the UID", 4, 7).bytes();
    int sak = uid.length() == 4 ? 5 : 7;
    Bytes block =
        Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN)
            .with(0, Identity.blockFor(uid, CardType.CLASSIC_1K).slice(0, sak));
    if (given.containsKey("sak")) {
      block = block.with(sak, hex("sak", "the SAK", 1).bytes());
    }
    if (given.containsKey("atqa")) {
      Bytes atqa = hex("atqa", "the ATQA", 2).bytes();
      block = block.with(sak + 1, atqa.slice(1, 1)).with(sak + 2, atqa.slice(0, 1));
    }
    return block;
  }

  private int block(String option) throws Malformed {
    Word word = given.get(option);
    String typed = word == null ? "" : text(word);
    boolean isHex = typed.startsWith("0x");
    String digits = typed.substring(isHex ? 2 : 0);
    if (digits.isEmpty()
        || digits.length() > 3
        || !digits.chars().allMatch(c -> c < 128 && Character.digit(c, isHex ? 16 : 10) >= 0)) {
      throw new Malformed(
          "the block's number is missing or is no number", "give it in decimal, as in --blk 7");
    }
    return Integer.parseInt(digits, isHex ? 16 : 10);
  }

  private int amount(String option) throws Malformed {
    String typed = text(Objects.requireNonNull(given.get(option)));
    long amount = typed.matches("-?\\d{1,10}") ? Long.parseLong(typed) : Long.MAX_VALUE;
    if (amount != (int) amount) {
      throw new Malformed("the amount is no whole number of 32 bits", "give it in decimal");
    }
    return (int) amount;
  }

  private SpeltBytes hex(String option, String what, Integer... lengths) throws Malformed {
    Word word = given.get(option);
    Optional<SpeltBytes> bytes =
        word == null ? Optional.empty() : HexText.read(line, number, word.from(), word.to());
    if (bytes.isPresent() && List.of(lengths).contains(bytes.get().bytes().length())) {
      return bytes.get();
    }
    String slip =
        option.equals("data") && Geometry.isTrailer(block("blk"))
            ? bytes
                .flatMap(found -> WrongLength.explain(found.bytes()))
                .map(cause -> "; " + cause)
                .orElse("")
            : "";
    throw new Malformed(
        what
            + (word == null
                ? " is missing"
                : bytes.isEmpty()
                    ? " is not hex in whole bytes"
                    : " has " + Words.count(bytes.get().bytes().length(), "byte")),
        "give " + Words.or(List.of(lengths)) + " bytes in hex" + slip);
  }
}
