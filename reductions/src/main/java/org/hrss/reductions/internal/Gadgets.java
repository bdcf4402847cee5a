package org.hrss.reductions.internal;

import com.google.common.collect.Streams;
import java.util.stream.Stream;
import org.hrss.core.Preferences;

/**
 * What the built-in gadgets share. Their agents are named by a part, an underscore and an owner.
 */
public final class Gadgets {
  private Gadgets() {}

  /** A strict list with a given head and tail. */
  public static Preferences between(String first, Stream<String> middle, String last) {
    return Preferences.of(Streams.concat(Stream.of(first), middle, Stream.of(last)).toList());
  }

  public static String owner(String agent) {
    return agent.substring(agent.indexOf('_') + 1);
  }
}
