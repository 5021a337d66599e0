package org.mfclint.internal.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.text.Encoding;
import org.mfclint.internal.text.Words;

/**
 * One record of an NDEF message.
 *
 * @param kind {@code text}, {@code uri} or {@code other}
 * @param content the card's own text, not yet made harmless
 */
public record NdefRecord(String kind, String content) {
  private static final int FIRST_AND_LAST = 0xC0;
  private static final int SHORT = 0x10;
  private static final int HAS_ID = 0x08;
  private static final int WELL_KNOWN = 0x01;

  // The NFC Forum's URI abbreviations, by code.
  private static final List<String> PREFIXES =
      List.of(
          "",
          "http://www.",
          "https://www.",
          "http://",
          "https://",
          "tel:",
          "mailto:",
          "ftp://anonymous:anonymous@",
          "ftp://ftp.",
          "ftps://",
          "sftp://",
          "smb://",
          "nfs://",
          "ftp://",
          "dav://",
          "news:",
          "telnet://",
          "imap:",
          "rtsp://",
          "urn:",
          "pop:",
          "sip:",
          "sips:",
          "tftp:",
          "btspp://",
          "btl2cap://",
          "btgoep://",
          "tcpobex://",
          "irdaobex://",
          "file://",
          "urn:epc:id:",
          "urn:epc:tag:",
          "urn:epc:pat:",
          "urn:epc:raw:",
          "urn:epc:",
          "urn:nfc:");

  /** A message of one record that holds a URI. */
  public static Bytes uriMessage(String uri) {
    String prefix =
        PREFIXES.stream()
            .filter(uri::startsWith)
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    return message('U', PREFIXES.indexOf(prefix), uri.substring(prefix.length()));
  }

  /** A message of one record that holds a text. */
  public static Bytes textMessage(String language, String text) {
    return message('T', language.length(), language + text);
  }

  private static Bytes message(char type, int firstByte, String rest) {
    Bytes payload =
        Bytes.join(List.of(Bytes.ofNumber(firstByte, 1), Bytes.of(rest.getBytes(UTF_8))));
    boolean isShort = payload.length() <= 0xFF;
    return Bytes.join(
        List.of(
            Bytes.ofNumber(FIRST_AND_LAST | (isShort ? SHORT : 0) | WELL_KNOWN, 1),
            Bytes.ofNumber(1, 1),
            Bytes.ofNumber(payload.length(), isShort ? 1 : 4),
            Bytes.ofNumber(type, 1),
            payload));
  }

  /** The records of the card's message, up to the first that is damaged or partly unknown. */
  public static List<NdefRecord> on(Card card, IntPredicate isHidden) {

    boolean holdsKey =
        Mad.of(card)
            .filter(
                mad ->
                    NdefArea.blocksOf(mad.sectorsOf(Mad.NDEF_ID)).stream().anyMatch(isHidden::test))
            .isPresent();
    return on(card).stream()
        .map(
            record ->
                holdsKey ? new NdefRecord(record.kind(), "(hidden: it may hold a key)") : record)
        .toList();
  }

  private static List<NdefRecord> on(Card card) {
    return Mad.of(card)
        .flatMap(mad -> NdefArea.of(card, mad.sectorsOf(Mad.NDEF_ID)).message())
        .map(NdefRecord::parse)
        .orElse(List.of());
  }

  private static List<NdefRecord> parse(Bytes message) {
    List<NdefRecord> records = new ArrayList<>();
    int at = 0;
    while (at < message.length()) {
      int flags = message.at(at);
      int lengthBytes = (flags & SHORT) != 0 ? 1 : 4;
      int typeAt = at + 2 + lengthBytes + ((flags & HAS_ID) != 0 ? 1 : 0);
      if (typeAt > message.length() || !message.slice(at, typeAt - at).isKnown()) {
        break;
      }
      int typeLength = message.at(at + 1);
      int payloadAt = typeAt + typeLength + ((flags & HAS_ID) != 0 ? message.at(typeAt - 1) : 0);
      long end = payloadAt + message.number(at + 2, lengthBytes);
      if (end > message.length() || !message.slice(at, (int) end - at).isKnown()) {
        break;
      }
      String type = Encoding.UTF_8.decode(message.slice(typeAt, typeLength).withUnknownAsZero());
      byte[] payload = message.slice(payloadAt, (int) end - payloadAt).withUnknownAsZero();
      records.add(decode((flags & 7) == WELL_KNOWN, type, payload));
      at = (int) end;
    }
    return records;
  }

  private static NdefRecord decode(boolean wellKnown, String type, byte[] payload) {
    if (wellKnown && payload.length > 0) {
      int first = payload[0] & 0xFF;
      int textAt = 1 + (first & 0x3F);
      if (type.equals("U") && first < PREFIXES.size()) {
        return new NdefRecord("uri", PREFIXES.get(first) + text(payload, 1, false));
      }
      if (type.equals("T") && textAt <= payload.length) {
        return new NdefRecord("text", text(payload, textAt, first >= 0x80));
      }
    }
    return new NdefRecord("other", "type " + type + ", " + Words.count(payload.length, "byte"));
  }

  // UTF-16 has its high byte first, unless a mark says otherwise.
  private static String text(byte[] payload, int from, boolean utf16) {
    byte[] bytes = Arrays.copyOfRange(payload, from, payload.length);
    if (!utf16) {
      return Encoding.UTF_8.decode(bytes);
    }
    String big = Encoding.UTF_16_BIG.decode(bytes);
    if (big.startsWith("\uFFFE")) {
      return Encoding.UTF_16_LITTLE.decode(bytes).substring(1);
    }
    return big.startsWith("\uFEFF") ? big.substring(1) : big;
  }
}
