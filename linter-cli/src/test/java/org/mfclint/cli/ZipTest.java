package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.testing.TestCard;

/** Archives as other tools write them. */
class ZipTest extends InFolder {
  private static final int LIST_ENTRY = 46;

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static ByteBuffer editable(byte[] archive) {
    return ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int firstEntryOf(byte[] archive) {
    return editable(archive).getInt(archive.length - 6);
  }

  private static byte[] photo(int length) {
    byte[] photo = new byte[length];
    new Random(1).nextBytes(photo);
    return photo;
  }

  private Outcome check(byte[] archive) throws IOException {
    save("sound.mfd", TestCard.oneK().closed());
    save("case.ZIP", archive);
    return Outcome.of("check", folder);
  }

  @Test
  void largeNeighboursHideNoCard() throws IOException {
    Outcome outcome =
        check(
            zip(
                Map.of(
                    "a.jpg",
                    photo(9 << 20),
                    "b.log",
                    "line\n".repeat(1 << 20).getBytes(UTF_8),
                    "c.mfd",
                    frozen().bytes())));
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out()).contains("case.ZIP!/c.mfd", "2 files skipped");
  }

  @Test
  void anArchiveThatIsTooLargeFailsOnlyIfItNamesACard() throws IOException {
    assertThat(check(zip(Map.of("a.jpg", photo(65 << 20)))).exit()).isZero();
    assertThat(check(zip(Map.of("a.jpg", photo(65 << 20), "c.mfd", frozen().bytes()))).err())
        .contains("64 MiB");
  }

  @Test
  void anExclusionReachesIntoAnArchive() throws IOException {
    assertThat(check(zip(Map.of("drafts/a.mfd", frozen().bytes()))).exit()).isEqualTo(1);
    assertThat(Outcome.of("check", folder, "--exclude=drafts").exit()).isZero();
  }

  @Test
  void aLinkIsNoFile() throws IOException {
    byte[] archive = zip(Map.of("latest.mfd", "old/a.mfd".getBytes(UTF_8)));
    editable(archive).putInt(firstEntryOf(archive) + 38, 0xA1FF0000);
    assertThat(check(archive).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"a.mfd, 2", "a.jpg, 1"})
  void anEncryptedFileIsJudgedByItsName(String name, int exit) throws IOException {
    byte[] archive = zip(Map.of(name, photo(100), "b.mfd", frozen().bytes()));
    archive[firstEntryOf(archive) + 8] |= 1;
    Outcome outcome = check(archive);
    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.out()).contains("frozen-sector");
  }

  @Test
  void zip64MayGiveTheOffsetAlone() throws IOException {
    byte[] plain = zip(Map.of("a.mfd", frozen().bytes()));
    int entry = firstEntryOf(plain);
    int extra = entry + LIST_ENTRY + "a.mfd".length();
    byte[] archive = new byte[plain.length + 12];
    ByteBuffer wide =
        editable(archive)
            .put(plain, 0, extra)
            .putShort((short) 1)
            .putShort((short) 8)
            .putLong(0)
            .put(plain, extra, plain.length - extra);
    wide.putShort(entry + 30, (short) 12)
        .putInt(entry + 42, -1)
        .putInt(wide.limit() - 10, extra + 12 - entry);
    assertThat(check(archive).out()).contains("frozen-sector");
  }
}
