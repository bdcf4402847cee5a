package org.hrss.core.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.RandomMarket;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class DrawingTest {
  private static final String HOSTILE = "<b>&amp;\"\\N";
  private static final Market MARKET =
      Market.builder()
          .resident(HOSTILE, "h", "g")
          .resident("b", "h")
          .hospital("h", 1, HOSTILE, "b")
          .hospital("g", 2, HOSTILE)
          .acquainted(HOSTILE, "h")
          .build();
  private static final Drawing DRAWING =
      Drawing.of(Matching.of(MARKET, Map.of("b", "h")))
          .groupedBy(name -> "<" + name.length(), name -> "<1");

  @Test
  void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(DRAWING.toSvg().getBytes(UTF_8)));
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(HOSTILE, "2 posts", "<1", "blocking", "matched, unacquainted");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void dotKeepsNamesAsTextAndTellsPairsApartByLine() {
    assertThat(DRAWING.toDot())
        .contains("label=\"<b>&amp;amp;\\\"\\\\N\"", "subgraph cluster_1")
        .containsPattern("r0 -- h0 .*:invis:")
        .containsPattern("r0 -- h1 .*penwidth=1.3, style=dashed")
        .containsPattern("r1 -- h0 .*headlabel=2.*penwidth=4.5, style=dashed");
  }

  @Test
  void tooLargeToReadIsAMessage() {
    assertThatThrownBy(() -> Drawing.of(RandomMarket.of(500).generate(1)))
        .hasMessageContaining("too large to read");
  }
}
