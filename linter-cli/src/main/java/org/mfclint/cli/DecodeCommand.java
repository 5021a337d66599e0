package org.mfclint.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.Geometry;
import org.mfclint.internal.run.NamedInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Explain and lint access bytes or a whole trailer",
    description = "Exits with 1 if the bytes have an error.",
    footer = {
      "  mfclint decode FF078069",
      "  mfclint decode ff 07 80",
      "  mfclint decode '{0xFF, 0x07, 0x80}'"
    })
final class DecodeCommand extends TrailerCommand {
  @Parameters(
      paramLabel = "HEX",
      arity = "1..*",
      description = "3 access bytes, 4 with the user byte, or all 16 of a trailer.")
  List<String> hex = new ArrayList<>();

  @Override
  int run(Session session) throws IOException, CommandError, NamedInputException {
    return explain(
        session, hex(String.join(" ", hex), "the argument", 3, 4, Geometry.BLOCK_SIZE), "");
  }
}
