package org.mfclint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.Bytes;
import org.mfclint.check.Checker;
import org.mfclint.content.KeyMask;
import org.mfclint.convert.Conversion;
import org.mfclint.design.Design;
import org.mfclint.format.Format;
import org.mfclint.input.Input;
import org.mfclint.input.InputFile;
import org.mfclint.lint.Finding;
import org.mfclint.output.AtomicFile;
import org.mfclint.source.FileFault;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;
import org.mfclint.text.Printable;
import org.mfclint.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    header = "Convert between dump formats, a design to a dump, or a dump to a design",
    description =
        "A design's keys come from the environment. Nothing is repaired: if the new file has lint"
            + " errors, it is written, they are reported, and the exit code is 1.",
    footer = {
      "  mfclint convert card.nfc card.mfd",
      "  mfclint convert card.mfd card.yaml",
      "  mfclint convert canteen.yaml card.mfd --uid 5A17C03E"
    })
final class ConvertCommand extends ConfiguredCommand {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A dump or a design, or - for standard input.")
  String in = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      arity = "0..1",
      description = "The new file, or - for standard output.")
  @Nullable String out;

  @Option(
      names = {"--to", "--format"},
      paramLabel = "FORMAT",
      completionCandidates = Completions.Targets.class,
      order = 1,
      description =
          "raw, eml, proxmark-json, flipper, mct or design. By default OUT's extension tells.")
  @Nullable String to;

  @Option(
      names = "--uid",
      paramLabel = "HEX",
      order = 2,
      description = "Make a block 0 for this UID of 4 or 7 bytes.")
  @Nullable String uid;

  @Option(names = "--lossy", order = 3, description = "Convert even if bytes are invented or lost.")
  boolean lossy;

  @Option(names = "--force", order = 4, description = "Overwrite OUT if it exists.")
  boolean force;

  @Override
  int run(Session session) throws IOException, Refusal, NamedInputException {
    String name = out != null ? out : output;
    if (name == null || (out != null && output != null)) {
      throw new Refusal("name the new file once, as OUT or with --output");
    }
    Format format = format(name);
    Checker checker = checker(session);
    InputFile source = session.file(in);
    Input input = checker.read(source);
    requireConvertible(input, format);
    Optional<Path> target = name.equals("-") ? Optional.empty() : Optional.of(path(name));
    if (target.isPresent()) {
      requireFree(target.get(), source, checker);
    }
    Conversion conversion = convert(input, format, session);
    List<Finding> errors =
        checker.lintForWriting(source, conversion.result(), input.asDesign()).errors();
    write(conversion, target, session);
    tellCaveats(conversion, session.terminal());
    session.terminal().tell(session.errorDiagnostics().findings(name, conversion.result(), errors));
    session
        .terminal()
        .tell(
            "wrote "
                + Printable.of(name)
                + " ("
                + format
                + ", "
                + conversion.result().card().type().title()
                + ")"
                + (errors.isEmpty()
                    ? "\n"
                    : " with "
                        + Words.count(errors.size(), "lint error")
                        + "; nothing was repaired\n"));
    return errors.isEmpty() ? Exit.CLEAN : Exit.FINDINGS;
  }

  private Format format(String name) throws Refusal {
    if (to != null) {
      return to.equalsIgnoreCase("yaml") ? Format.DESIGN : choice("--to", to, Conversion.TARGETS);
    }
    return Conversion.formatFor(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "the name "
                        + name
                        + " tells no format; add --to with "
                        + Words.or(Conversion.TARGETS)));
  }

  private void requireConvertible(Input input, Format format) throws Refusal {
    Optional<Design> design = input.asDesign();
    if (design.isPresent() && format == Format.DESIGN) {
      throw new Refusal(in + " is a design already");
    }
    if (design.isPresent() && !design.get().unsetVariables().isEmpty()) {
      throw new Refusal(
          in + " needs keys from the environment: set " + Words.and(design.get().unsetVariables()));
    }
  }

  private void requireFree(Path target, InputFile source, Checker checker)
      throws Refusal, NamedInputException {
    Overwriting.spareInputs(target, List.of(source), checker);
    if (Files.isRegularFile(target) && !force) {
      throw new Refusal(target + " exists; add --force to overwrite it");
    }
  }

  private Conversion convert(Input input, Format format, Session session) throws Refusal {
    Conversion conversion;
    try {
      conversion =
          Conversion.of(
              input,
              format,
              session.mask(),
              uid == null ? Optional.empty() : Optional.of(TrailerCommand.hex(uid, "--uid", 4, 7)));
    } catch (InputException e) {
      throw new Refusal("this card would not be readable as " + format + ": " + e.getMessage(), e);
    }
    if (!conversion.losses().isEmpty() && !lossy) {
      boolean lacksBlockZero = uid == null && input.card().block(0).isAll(Bytes.UNKNOWN);
      throw new Refusal(
          "converting to "
              + format
              + " would "
              + String.join(", and ", conversion.losses())
              + ". Add --lossy to do so anyway"
              + (lacksBlockZero ? ", or give block 0 with --uid" : ""));
    }
    return conversion;
  }

  private static void write(Conversion conversion, Optional<Path> target, Session session)
      throws IOException, Refusal {
    byte[] file = conversion.file().withUnknownAsZero();
    if (target.isEmpty()) {
      session.terminal().out().write(file);
      return;
    }
    try {
      AtomicFile.write(
          target.get(),
          file,
          conversion.result().format() != Format.DESIGN || session.mask() == KeyMask.SHOW);
    } catch (IOException e) {
      throw new Refusal("cannot write " + target.get() + ": " + FileFault.describe(e), e);
    }
  }

  private static void tellCaveats(Conversion conversion, Terminal terminal) {
    conversion.losses().forEach(loss -> terminal.note("the conversion had to " + loss));
    Input result = conversion.result();
    if (!conversion.variables().isEmpty()) {
      terminal.note(
          "names stand for "
              + Words.count(conversion.variables().size(), "secret key")
              + "; --show-keys writes the keys themselves");
    }
    if ((result.format() == Format.EML || result.format() == Format.PROXMARK_JSON)
        && !result.contents().isKnown()) {
      terminal.note("unknown bytes are written as dashes, which Proxmark3's client does not know");
    }
  }
}
