package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.check.Checker;
import org.mfclint.content.KeyMask;
import org.mfclint.input.Folders;
import org.mfclint.input.InputFile;
import org.mfclint.output.AtomicFile;
import org.mfclint.report.Diagnostics;
import org.mfclint.report.Palette;
import org.mfclint.source.FileFault;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;

/** One command's view of the terminal and the shared options. */
record Session(
    Terminal terminal, KeyMask mask, String color, Optional<Chip> chip, Optional<Path> output) {
  static final String BAD_NAME = "not a file name in this locale; set LC_ALL=C.UTF-8";

  /** Writes a command's result. */
  interface Body<T> {
    T write(Writer out) throws IOException, NamedInputException;
  }

  /** Writes a JSON document. */
  interface JsonBody {
    void write(Writer out) throws IOException;
  }

  Palette palette() {
    return palette(output.isEmpty() && terminal.outIsTerminal());
  }

  private Palette palette(boolean isTerminal) {
    Map<String, String> environment = terminal.environment();
    boolean wanted =
        isTerminal
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
    return color.equals("always") || (color.equals("auto") && wanted)
        ? Palette.ANSI
        : Palette.PLAIN;
  }

  Diagnostics errorDiagnostics() {
    return new Diagnostics(mask, palette(terminal.errIsTerminal()));
  }

  void tellRefusal(String file, InputException refusal) {
    terminal.tell(errorDiagnostics().refusal(file, refusal));
  }

  /** One file, or standard input for a dash. */
  InputFile file(String typed) {
    if (typed.equals("-")) {
      return InputFile.ofStream("<stdin>", terminal.in());
    }
    try {
      return InputFile.named(Path.of(typed));
    } catch (InvalidPathException e) {
      return InputFile.refused(typed, InputException.damaged(BAD_NAME));
    }
  }

  /** The files that these names and folders stand for, each name once. */
  List<InputFile> files(List<String> typed) {
    List<InputFile> files = new ArrayList<>();
    for (String name : new LinkedHashSet<>(typed)) {
      // An unset shell variable must not stand for the working folder.
      if (name.isEmpty()) {
        files.add(InputFile.refused("''", InputException.damaged("an empty path")));
      } else if (!name.equals("-") && new File(name).isDirectory()) {
        files.addAll(Folders.expand(Path.of(name)));
      } else {
        files.add(file(name));
      }
    }
    return files;
  }

  void protect(List<InputFile> inputs, Checker checker) throws Refusal, NamedInputException {
    if (output.isPresent()) {
      Overwriting.spareInputs(output.get(), inputs, checker);
    }
  }

  void printJson(JsonBody body) throws IOException, Refusal, NamedInputException {
    write(
        false,
        false,
        out -> {
          body.write(out);
          return out;
        });
  }

  void print(String text) throws IOException, Refusal, NamedInputException {
    write(true, false, out -> out.append(text));
  }

  /**
   * Runs the body with a writer to standard output or to the output file.
   *
   * @param forPeople whether characters may be replaced to suit the locale
   * @param holdsKeys whether the file is for its owner alone, even without {@code --show-keys}
   */
  <T> T write(boolean forPeople, boolean holdsKeys, Body<T> body)
      throws IOException, Refusal, NamedInputException {
    if (output.isEmpty()) {
      return write(terminal.out(), forPeople && terminal.ascii(), body);
    }
    Overwriting.spareCard(output.get());
    try (AtomicFile file = AtomicFile.create(output.get(), holdsKeys || mask == KeyMask.SHOW)) {
      T result = write(file.stream(), false, body);
      file.commit();
      return result;
    } catch (IOException e) {
      throw new Refusal("cannot write " + output.get() + ": " + FileFault.describe(e), e);
    }
  }

  private <T> T write(OutputStream stream, boolean ascii, Body<T> body)
      throws IOException, NamedInputException {
    Writer buffered = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    T result = body.write(ascii ? new AsciiWriter(buffered, terminal) : buffered);
    buffered.flush();
    return result;
  }
}
