package org.hrss.core.io.internal.market;

import java.util.Arrays;
import java.util.Locale;

/**
 * What a column of a table holds, told from its heading. The first six are in their usual order.
 */
public enum CsvColumn {
  RESIDENT,
  HOSPITAL,
  RESIDENT_RANK,
  HOSPITAL_RANK,
  ACQUAINTED,
  CAPACITY,
  LOWER_QUOTA,
  COUPLE,
  OTHER;

  private static final String RESIDENT_WORDS = "(resident|man|men|student|applicant|doctor)s?";
  private static final String HOSPITAL_WORDS =
      "(hospital|woman|women|project|school|program(me)?)s?";
  private static final String RANK_WORDS = "(rank(ing)?|pref(erence)?|choice|priority)s?";

  public static CsvColumn of(String heading) {
    String plain = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return Arrays.stream(values())
        .filter(column -> plain.matches(column.pattern()))
        .findFirst()
        .orElseThrow();
  }

  private String pattern() {
    return switch (this) {
      case RESIDENT -> RESIDENT_WORDS + "(name|id)?";
      case HOSPITAL -> HOSPITAL_WORDS + "(name|id)?";
      case RESIDENT_RANK -> rankBy("(r|res|" + RESIDENT_WORDS + ")", HOSPITAL_WORDS);
      case HOSPITAL_RANK -> rankBy("(h|hosp|" + HOSPITAL_WORDS + ")", RESIDENT_WORDS);
      case ACQUAINTED -> "(is)?(acquainted|acquaintance|knows|known)";
      case CAPACITY -> "(" + HOSPITAL_WORDS + ")?(capacity|capacities|posts|places|(upper)?quota)";
      case LOWER_QUOTA -> "(lower|min).*(quota|capacity)|lower";
      case COUPLE -> "couple.*";
      case OTHER -> ".*";
    };
  }

  private static String rankBy(String ranker, String ranked) {
    return ranker
        + RANK_WORDS
        + "((of|for)?"
        + ranked
        + ")?|"
        + RANK_WORDS
        + "((by|from)?"
        + ranker
        + "|of"
        + ranked
        + ")";
  }
}
