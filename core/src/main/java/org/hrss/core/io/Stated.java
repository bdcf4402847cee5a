package org.hrss.core.io;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file says is to be asked of its instance, beside holding it. */
public final class Stated {
  private static final Pattern GENERATED =
      Pattern.compile(
          "# hrss generate .*\\n#.*\\n# problem: ([^,\\n]+).*\\n(?:# k: (-?\\d{1,9})\\n)?");

  private final Input input;

  /** Nothing is read until it is asked for. */
  public Stated(Input input) {
    this.input = input;
  }

  /** The problem that the opening comments of a generated file name, without its properties. */
  public Optional<String> problem() {
    return opening(1).map(String::strip);
  }

  /** The k that those comments give. */
  public Optional<Integer> k() {
    return opening(2).map(Integer::valueOf);
  }

  /** Whether the file is a dictionary with a key "k". */
  public boolean hasKeyK() {
    return input.outline().dictionary().isPresent() && input.outline().parts().contains("k");
  }

  private Optional<String> opening(int group) {
    return Optional.of(GENERATED.matcher(input.content()))
        .filter(Matcher::lookingAt)
        .map(found -> found.group(group));
  }
}
