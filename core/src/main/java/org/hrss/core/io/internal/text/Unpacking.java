package org.hrss.core.io.internal.text;

import static java.util.Objects.requireNonNullElse;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.BOMInputStream;
import org.hrss.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Takes gzip, bzip2 or xz off a stream. */
public final class Unpacking {

  private static final int XZ_MEMORY_KB = 1 << 20;

  private Unpacking() {}

  /**
   * The stream's content, refused if it is past the limit, whether or not it would fit in memory.
   */
  static byte[] bytes(InputStream stream) throws IOException {
    InputStream raw = buffered(stream);
    // A folder, say, fails here, and not as a damaged archive.
    raw.mark(1);
    raw.read();
    raw.reset();
    InputStream content = null;
    try {
      content = unpacked(raw);
      return withinLimit(new CountingInputStream(ByteStreams.limit(content, Text.MAX_BYTES + 1L)));
    } catch (IOException e) {
      if (raw.equals(content)) {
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
    InputStream raw = buffered(Files.newInputStream(file));
    return new Reader() {
      private @Nullable Reader text;

      @Override
      public int read(char[] into, int from, int length) throws IOException {
        try {
          if (text == null) {
            text =
                new InputStreamReader(
                    BOMInputStream.builder().setInputStream(unpacked(raw)).get(),
                    StandardCharsets.ISO_8859_1);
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

  /** A pipe that was opened by its path fails if it is asked how much it has ready. */
  private static InputStream buffered(InputStream stream) {
    return new BufferedInputStream(
        new FilterInputStream(stream) {
          @Override
          public int available() {
            return 0;
          }
        });
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    try {
      return new CompressorStreamFactory(true, XZ_MEMORY_KB)
          .createCompressorInputStream(
              raw,
              Set.of(
                  CompressorStreamFactory.GZIP,
                  CompressorStreamFactory.BZIP2,
                  CompressorStreamFactory.XZ));
    } catch (CompressorException e) {
      // With no cause, this is how the library says that the stream is not compressed.
      if (e.getCause() != null) {
        throw e;
      }
      return raw;
    }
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
}
