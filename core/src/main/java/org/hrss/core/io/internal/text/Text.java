package org.hrss.core.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.hrss.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A file's characters, with every line end turned into a line feed. */
public record Text(String content, boolean guessedCodePage) {
  private static final int MAX_BYTES = 2_000_000_000;
  private static final int SNIFFED_BYTES = 512;

  public static void checkSize(String name, long bytes) {
    if (bytes > MAX_BYTES) {
      throw new InvalidInputException("The file is past the limit of 2 GB. Use a smaller instance.")
          .in(name);
    }
  }

  public static Text of(String content) {
    return new Text(normalise(content), false);
  }

  public static Text read(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
    checkSize(name, bytes.length);
    try {
      return decode(bytes);
    } catch (InvalidInputException fault) {
      throw fault.in(name);
    }
  }

  private static Text decode(byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          "This is a workbook or a zip archive, not text. Save the sheet as CSV, or unpack the"
              + " archive.");
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new InvalidInputException(
          "This file is compressed. Unpack it, or pipe it in with zcat.");
    }
    Charset wide = wideEncoding(bytes);
    boolean guessed = wide == null && !Utf8.isWellFormed(bytes);
    String content;
    if (wide == null) {
      int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      content =
          new String(
              bytes,
              start,
              bytes.length - start,
              guessed ? Charset.forName("windows-1252") : UTF_8);
    } else {
      try {
        content = wide.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        throw new InvalidInputException(
            "The file starts like "
                + wide
                + " text, but is damaged or cut short. Save it again, as UTF-8.");
      }
    }
    if (content.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          "The file holds NUL bytes, so it is not text. Save it as UTF-8 text.");
    }
    return new Text(normalise(content), guessed);
  }

  /** UTF-16 or UTF-32, told by a byte-order mark or by where the zero bytes fall. */
  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Charset.forName("UTF-16");
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 8 <= sniffed || Math.min(zeros[0], zeros[1]) * 8 > sniffed) {
      return null;
    }
    return Charset.forName(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE");
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }

  private static String normalise(String content) {
    String text = CharMatcher.is('\uFEFF').trimLeadingFrom(content);
    // DOS tools end a file with Ctrl-Z.
    text = CharMatcher.is('\u001A').trimTrailingFrom(text);
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }
}
