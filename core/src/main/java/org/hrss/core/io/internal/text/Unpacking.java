package org.hrss.core.io.internal.text;

import static java.util.Objects.requireNonNullElse;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.hrss.core.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Takes gzip, bzip2 or xz off a stream. The libraries are loaded only if they are needed. */
public final class Unpacking {
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final int MAGIC_BYTES = 6;
  private static final int MOST_LAYERS = 3;
  private static final int XZ_MEMORY_KB = 1 << 20;

  private Unpacking() {}

  /**
   * The stream's content, refused if it is past the limit, whether or not it would fit in memory.
   */
  static byte[] bytes(InputStream stream) throws IOException {
    InputStream raw = new BufferedInputStream(stream);
    boolean packed = isPacked(raw);
    try {
      return withinLimit(
          new CountingInputStream(ByteStreams.limit(unpacked(raw), Text.MAX_BYTES + 1L)));
    } catch (IOException e) {
      if (!packed) {
        throw e;
      }
      throw new InvalidInputException(
          "The file is compressed, and damaged or cut short. Fetch or pack it again.");
    }
  }

  /** The file of this name; or, if there is none, the one that packing it has left. */
  public static Path find(String name) {
    return Stream.of("", ".gz", ".bz2", ".xz")
        .map(suffix -> Path.of(name + suffix))
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of(name));
  }

  /**
   * Streams a file of any length, a character for each byte, without its byte-order mark. Every
   * failure names the file.
   */
  public static Reader ascii(Path file) throws IOException {
    InputStream raw = new BufferedInputStream(Files.newInputStream(file));
    return new Reader() {
      private @Nullable Reader text;

      @Override
      public int read(char[] into, int from, int length) throws IOException {
        try {
          if (text == null) {
            InputStream content = unpacked(raw);
            content.skipNBytes(
                magic(content).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
            text = new InputStreamReader(content, StandardCharsets.ISO_8859_1);
          }
          return text.read(into, from, length);
        } catch (IOException e) {
          throw new FileSystemException(
              file.toString(), null, requireNonNullElse(e.getMessage(), "it is cut short"));
        }
      }

      @Override
      public void close() throws IOException {
        raw.close();
      }
    };
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    InputStream content = raw;
    for (int layers = 0; layers < MOST_LAYERS && isPacked(content); layers++) {
      content = new BufferedInputStream(Codecs.open(magic(content).charAt(0), content));
    }
    return content;
  }

  private static boolean isPacked(InputStream content) throws IOException {
    return magic(content).matches("(?s)\u001F\u008B.*|BZh[1-9][1\u0017].*|\u00FD7zXZ.");
  }

  private static String magic(InputStream content) throws IOException {
    content.mark(MAGIC_BYTES);
    String magic = new String(content.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
    content.reset();
    return magic;
  }

  private static byte[] withinLimit(CountingInputStream content) throws IOException {
    try {
      byte[] bytes = content.readAllBytes();
      Text.checkSize(bytes.length);
      return bytes;
    } catch (OutOfMemoryError e) {
      // More memory is the wrong advice if the rest would pass the limit anyway.
      ByteStreams.exhaust(content);
      Text.checkSize(content.getCount());
      throw e;
    }
  }

  private static final class Codecs {
    static InputStream open(char first, InputStream packed) throws IOException {
      return switch (first) {
        case 'B' -> new BZip2CompressorInputStream(packed, true);
        case '\u00FD' -> new XZInputStream(packed, XZ_MEMORY_KB);
        default ->
            GzipCompressorInputStream.builder()
                .setInputStream(packed)
                .setDecompressConcatenated(true)
                .get();
      };
    }
  }
}
