package org.hrss.core.io.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hrss.core.InvalidInputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Rewrites YAML as JSON, line for line, so that one reader serves both and its errors keep their
 * lines.
 */
public final class YamlText {
  private static final int MOST_EXPANSION = 100;

  /** An open list or dictionary, with how many items it has had. */
  private static final class Open {
    private final boolean dictionary;
    private final int start;
    private final Optional<Anchor> anchor;
    private int items;

    Open(boolean dictionary, int start, Optional<Anchor> anchor) {
      this.dictionary = dictionary;
      this.start = start;
      this.anchor = anchor;
    }
  }

  private final StringBuilder json = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Anchor, int[]> anchors = new HashMap<>();
  private final long longest;
  private int line;

  private YamlText(int length) {
    this.longest = Math.min(Text.MAX_BYTES / 2, MOST_EXPANSION * (length + 10_000L));
  }

  public static String asJson(String yaml) {
    YamlText text = new YamlText(yaml.length());
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    try {
      new ParserImpl(settings, new StreamReader(settings, yaml.replace('\u00A0', ' ')))
          .forEachRemaining(text::accept);
    } catch (MarkedYamlEngineException e) {
      throw new InvalidInputException(
          e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0),
          "This is not valid YAML: " + e.getProblem() + ". Correct the syntax.");
    } catch (YamlEngineException | NumberFormatException | IndexOutOfBoundsException e) {
      throw new InvalidInputException(
          text.line + 1,
          "This is not valid YAML: it holds a character that YAML forbids. Remove it.");
    }
    return text.json.toString();
  }

  private void accept(Event event) {
    for (int at = event.getStartMark().map(Mark::getLine).orElse(0); line < at; line++) {
      json.append('\n');
    }
    if (event instanceof CollectionEndEvent) {
      Open closed = open.pop();
      json.append(closed.dictionary ? '}' : ']');
      closed.anchor.ifPresent(
          anchor -> anchors.put(anchor, new int[] {closed.start, json.length()}));
    } else if (event instanceof NodeEvent node) {
      Open parent = open.peek();
      boolean isKey = parent != null && parent.dictionary && parent.items % 2 == 0;
      if (parent != null && parent.items++ > 0) {
        json.append(parent.dictionary && !isKey ? ':' : ',');
      }
      node(node, isKey);
    }
  }

  private void node(NodeEvent node, boolean isKey) {
    int start = json.length();
    if (node instanceof AliasEvent alias) {
      int[] span = anchors.get(alias.getAlias());
      if (span == null || (long) start + span[1] - span[0] > longest) {
        throw new InvalidInputException(
            line + 1,
            "The alias *"
                + alias.getAlias()
                + " has no anchor before it, or expands too far. Write its value out.");
      }
      json.append(json.substring(span[0], span[1]).replace('\n', ' '));
    } else if (node instanceof ScalarEvent scalar) {
      // Every scalar stays text, so that "no" and "007" are names.
      boolean isNull = !isKey && scalar.isPlain() && scalar.getValue().matches("|~|null");
      json.append(isNull ? "null" : JsonData.line(scalar.getValue()));
      scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, new int[] {start, json.length()}));
    } else {
      open.push(new Open(node instanceof MappingStartEvent, start, node.getAnchor()));
      json.append(node instanceof MappingStartEvent ? '{' : '[');
    }
  }
}
