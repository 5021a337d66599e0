package org.mfclint.cli.commands;

import static org.mfclint.internal.run.request.OptionValues.choice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.Bytes;
import org.mfclint.cli.terminal.Exit;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.run.FileLinter;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.files.Privacy;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.run.request.OptionValues;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;
import org.mfclint.internal.write.Conversion;
import org.mfclint.internal.write.OtherTools;
import org.mfclint.lint.Finding;
import org.mfclint.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin ZeroKeys zeroKeys = new ZeroKeys();

  @Override
  int run(Session session) throws IOException, CommandError {
    String name = out != null ? out : output;
    if (name == null || (out != null && output != null)) {
      throw new CommandError("name the new file once, as OUT or with --output");
    }
    Format format = format(name);
    FileLinter linter = linter(session, zeroKeys.asOptions());
    InputFile source = session.file(in);
    Document input = linter.read(source);
    requireConvertible(input, format);
    Optional<HostFile> target =
        name.equals("-")
            ? Optional.empty()
            : Optional.of(OptionValues.target(session.terminal().host(), name));
    if (target.isPresent()) {
      Overwriting.requireFree(target.get(), List.of(source), linter, force);
    }
    Conversion conversion = convert(input, format, session);
    // A design's own lines say more than the new file's bytes, and know which keys are no gaps.
    List<Finding> inDesign =
        input.asDesign().isPresent()
            ? linter.lintForWriting(source, input, Optional.empty()).errors()
            : List.of();
    List<Finding> inResult =
        new ArrayList<>(
            linter
                .lintForWriting(
                    source, linter.reader().withKeysAsMeant(conversion.result()), input.asDesign())
                .errors());
    inResult.removeIf(
        finding ->
            inDesign.stream()
                .anyMatch(
                    other ->
                        other.rule().equals(finding.rule())
                            && other.blocks().equals(finding.blocks())));
    int errors = inDesign.size() + inResult.size();
    boolean holdsKeys = format != Format.DESIGN || session.mask().showsKeys();
    new CardFile(conversion.file(), holdsKeys ? Privacy.OWNER_ONLY : Privacy.AS_USUAL)
        .writeTo(target, force, session.terminal());
    tellCaveats(conversion, session.terminal());
    session.terminal().tell(session.errorDiagnostics().findings(source.name(), input, inDesign));
    session
        .terminal()
        .tell(session.errorDiagnostics().findings(name, conversion.result(), inResult));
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
                + (errors == 0
                    ? "\n"
                    : " with " + Words.count(errors, "lint error") + "; nothing was repaired\n"));
    return errors == 0 ? Exit.CLEAN : Exit.FINDINGS;
  }

  private Format format(String name) throws CommandError {
    if (to != null) {
      return to.equalsIgnoreCase("yaml") ? Format.DESIGN : choice("--to", to, Conversion.TARGETS);
    }
    return Conversion.formatFor(name)
        .orElseThrow(
            () ->
                new CommandError(
                    "the name "
                        + name
                        + " tells no format; add --to with "
                        + Words.or(Conversion.TARGETS)));
  }

  private void requireConvertible(Document input, Format format) throws CommandError {
    Optional<Design> design = input.asDesign();
    if (design.isPresent() && format == Format.DESIGN) {
      throw new CommandError(in + " is a design already");
    }
    if (design.isPresent() && !design.get().unsetVariables().isEmpty()) {
      throw new CommandError(
          in + " needs keys from the environment: set " + Words.and(design.get().unsetVariables()));
    }
  }

  private Conversion convert(Document input, Format format, Session session) throws CommandError {
    Conversion conversion;
    try {
      conversion =
          Conversion.of(
              input.whole(),
              format,
              session.mask(),
              uid == null ? Optional.empty() : Optional.of(TrailerCommand.hex(uid, "--uid", 4, 7)));
    } catch (InputException e) {
      throw new CommandError(
          "this card would not be readable as " + format + ": " + e.getMessage(), e);
    }
    if (!conversion.losses().isEmpty() && !lossy) {
      boolean lacksBlockZero = uid == null && input.card().block(0).isAll(Bytes.UNKNOWN);
      throw new CommandError(
          "converting to "
              + format
              + " would "
              + String.join(", and ", conversion.losses())
              + ". Add --lossy to do so anyway"
              + (lacksBlockZero ? ", or give block 0 with --uid" : ""));
    }
    return conversion;
  }

  private static void tellCaveats(Conversion conversion, Terminal terminal) {
    conversion.losses().forEach(loss -> terminal.note("the conversion had to " + loss));
    Document result = conversion.result();
    if (!conversion.variables().isEmpty()) {
      terminal.note(
          "names stand for "
              + Words.count(conversion.variables().size(), "secret key")
              + "; --show-keys writes the keys themselves");
    }
    OtherTools.warnings(result).forEach(terminal::note);
  }
}
