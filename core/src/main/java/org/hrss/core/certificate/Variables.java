package org.hrss.core.certificate;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hrss.core.internal.Words;

/** Numbers the variables by their names, in the order in which they first occur. */
final class Variables {
  private static final Pattern NAME = Pattern.compile("[a-zA-Z_]\\w+");

  private final Map<String, Integer> numbers = new HashMap<>();

  int count() {
    return numbers.size();
  }

  /** The literal that is written as a name, or as "~" and a name. */
  int literal(String word) {
    boolean negated = word.startsWith("~");
    String name = negated ? word.substring(1) : word;
    Integer number = numbers.get(name);
    if (number == null) {
      if (!NAME.matcher(name).matches()) {
        throw new Rejection("Expected a variable, and found " + Words.excerpt(word) + ".");
      }
      number = numbers.size();
      numbers.put(name, number);
    }
    return 2 * number + (negated ? 1 : 0);
  }

  /** Reads coefficients and literals, and then the word that ends them. */
  Row.Sum sum(Tokens tokens, String end) throws IOException {
    Row.Sum sum = new Row.Sum();
    while (!tokens.skip(end)) {
      sum.add(tokens.number(), literal(tokens.next()));
    }
    return sum;
  }

  Row row(Tokens tokens) throws IOException {
    return sum(tokens, ">=").atLeast(tokens.number());
  }
}
