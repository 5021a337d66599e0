package org.mfclint.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.read.code.PastedBytes;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Explain and lint access bytes, a trailer or another block",
    description =
        "It takes hex, an array from a program, an APDU or a Proxmark3 command. In braces or"
            + " brackets, numbers without 0x are decimal. Exits with 1 if the bytes have an error.",
    footer = {
      "  mfclint decode FF078069",
      "  mfclint decode '{0xFF, 0x07, 0x80}'",
      "  mfclint decode --block 4 640000009BFFFFFF6400000004FB04FB",
      "  mfclint decode - < declaration.txt"
    })
final class DecodeCommand extends TrailerCommand {
  @Parameters(
      paramLabel = "HEX",
      arity = "1..*",
      description =
          "3 access bytes, 4 with the user byte, or all 16 of a block; or - for standard input.")
  List<String> hex = new ArrayList<>();

  @Option(
      names = "--block",
      paramLabel = "N",
      order = 1,
      description = "The block that the bytes will go to, in decimal.")
  @Nullable String block;

  @Override
  int run(Session session) throws IOException, CommandError, InputException {
    if (block != null && !block.matches("\\d{1,3}")) {
      throw new CommandError("--block takes a number from 0 to 255");
    }

    byte[] typed =
        hex.equals(List.of("-"))
            ? session.file("-").bytes()
            : String.join(" ", hex).getBytes(UTF_8);
    SourceText text =
        SourceText.decode(typed, false)
            .orElseThrow(() -> Unreadable.damaged("this is no text; `mfclint check` reads dumps"));
    PastedBytes pasted = PastedBytes.read(text);
    OptionalInt where = block == null ? pasted.block() : OptionalInt.of(Integer.parseInt(block));
    return explain(session, new PastedBytes(pasted.bytes(), where, pasted.meantAsHex()), "");
  }
}
