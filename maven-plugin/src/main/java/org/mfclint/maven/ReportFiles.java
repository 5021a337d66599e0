package org.mfclint.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;
import org.mfclint.output.AtomicFile;
import org.mfclint.report.ReportFormat;
import org.mfclint.report.ReportSettings;
import org.mfclint.report.Reporter;

/** Several reports of one run. Each appears whole when the run has finished, or not at all. */
final class ReportFiles implements Reporter, Closeable {
  private record Open(AtomicFile file, Writer out, Reporter reporter) {}

  private final Path folder;
  private final List<AtomicFile> files = new ArrayList<>();
  private final List<Open> reports = new ArrayList<>();

  ReportFiles(Path folder) {
    this.folder = folder;
  }

  void open(ReportFormat format, ReportSettings settings) throws IOException {
    Files.createDirectories(folder);
    AtomicFile file = AtomicFile.create(folder.resolve(format.fileName()), false);
    files.add(file);
    Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
    reports.add(new Open(file, out, format.open(out, settings)));
  }

  @Override
  public void add(FileResult result) throws IOException {
    for (Open report : reports) {
      report.reporter().add(result);
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    for (Open report : reports) {
      report.reporter().finish(summary);
      report.out().flush();
      report.file().commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (AtomicFile file : files) {
      file.close();
    }
  }
}
