package org.hrss.core.io.internal.text;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.hrss.core.InvalidInputException;
import org.tukaani.xz.XZInputStream;

/** Takes gzip, bzip2 or xz off a stream. The libraries are loaded only if they are needed. */
final class Unpacking {
  private static final int MAGIC_BYTES = 6;
  private static final int MOST_LAYERS = 3;
  private static final int XZ_MEMORY_KB = 1 << 20;

  private Unpacking() {}

  /**
   * The stream's content, refused if it is past the limit, whether or not it would fit in memory.
   */
  static byte[] bytes(InputStream stream) throws IOException {
    InputStream content = new BufferedInputStream(stream);
    int layers = 0;
    try {
      for (String magic = magic(content);
          layers < MOST_LAYERS
              && magic.matches("(?s)\u001F\u008B.*|BZh[1-9][1\u0017].*|\u00FD7zXZ.");
          magic = magic(content)) {
        layers++;
        content = new BufferedInputStream(Codecs.open(magic.charAt(0), content));
      }
      return withinLimit(new CountingInputStream(ByteStreams.limit(content, Text.MAX_BYTES + 1L)));
    } catch (IOException e) {
      if (layers == 0) {
        throw e;
      }
      throw new InvalidInputException(
          "The file is compressed, and damaged or cut short. Fetch or pack it again.");
    }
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
