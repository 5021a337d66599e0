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
import org.mfclint.internal.host.LocalFile;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;

/**
 * The log and the reports of one run. Each report appears whole when the run has finished, or not
 * at all.
 */
final class ReportFiles implements Reporter, Closeable {
  private record Open(PendingFile file, Writer out, Reporter reporter) {}

  private final Path folder;
  private final List<PendingFile> files = new ArrayList<>();
  private final List<Open> reports = new ArrayList<>();

  private final BuildLog log;

  ReportFiles(Path folder, BuildLog log) {
    this.log = log;
    this.folder = folder;
  }

  void open(ReportFormat format, ReportSettings settings) throws IOException {
    Files.createDirectories(folder);
    PendingFile file = new LocalFile(folder.resolve(format.fileName())).create(Privacy.AS_USUAL);
    files.add(file);
    Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
    reports.add(new Open(file, out, format.open(out, settings)));
  }

  @Override
  public boolean wantsDigests() {
    return reports.stream().anyMatch(report -> report.reporter().wantsDigests());
  }

  @Override
  public void add(FileResult result) throws IOException {
    log.add(result);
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
    for (PendingFile file : files) {
      file.close();
    }
  }
}
