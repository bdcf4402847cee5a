package org.hrss.cli;

import java.io.File;
import picocli.CommandLine;

/** Reads the NAME of a certificate, which may be given as the name of either of its files. */
final class CertificateName implements CommandLine.ITypeConverter<String> {
  @Override
  public String convert(String given) {
    String name = given.replaceFirst("\\.(opb|pbp)(\\.(gz|bz2|xz))?$", "");
    if (name.isEmpty() || name.endsWith("/") || name.endsWith(File.separator)) {
      throw new CommandLine.TypeConversionException(
          "it needs a name for its two files, such as results/optimum");
    }
    return name;
  }
}
