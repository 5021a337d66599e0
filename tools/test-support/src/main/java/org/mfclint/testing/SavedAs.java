package org.mfclint.testing;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The ways in which editors and people save one text. */
public enum SavedAs {
  PLAIN,
  BYTE_ORDER_MARK,
  UTF_16_LITTLE,
  UTF_16_BIG,
  UTF_16_UNMARKED,
  CRLF,
  CR,
  BLANK_LINES,
  TRAILING_SPACES,
  TITLE,
  GBK_COMMENT,
  WINDOWS_1252_COMMENT;

  /** The bytes of the text when it is saved in this way. */
  public byte[] encode(String text) {
    return switch (this) {
      case PLAIN -> text.getBytes(UTF_8);
      case BYTE_ORDER_MARK -> ("\uFEFF" + text).getBytes(UTF_8);
      case UTF_16_LITTLE -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE);
      case UTF_16_BIG -> ("\uFEFF" + text).getBytes(UTF_16BE);
      case UTF_16_UNMARKED -> text.getBytes(UTF_16LE);
      case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
      case CR -> text.replace("\n", "\r").getBytes(UTF_8);
      case BLANK_LINES -> ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8);
      case TRAILING_SPACES -> text.replace("\n", " \t \n").getBytes(UTF_8);
      case TITLE -> ("My card, second try\n-------------------\n\n" + text).getBytes(UTF_8);
      case GBK_COMMENT -> ("# 食堂卡，聟第一版\n" + text).getBytes(Charset.forName("GBK"));
      case WINDOWS_1252_COMMENT ->
          ("# Café “crème”…\n" + text).getBytes(Charset.forName("windows-1252"));
    };
  }
}
