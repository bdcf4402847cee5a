package org.hrss.core.io.internal.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Table;

/** Reads a market from a table with a row for each pair. */
public final class CsvReader {
  private record Choice(String name, double rank) {}

  /** An agent's rows so far. */
  private static final class Agent {
    private final int line;
    private final List<Choice> choices = new ArrayList<>();
    private int capacity = -1;

    Agent(int line) {
      this.line = line;
    }

    Preferences list() {
      choices.sort(Comparator.comparingDouble(Choice::rank));
      Preferences.Builder list = Preferences.builder();
      int rank = 0;
      for (int i = 0; i < choices.size(); i++) {
        rank += i > 0 && choices.get(i).rank() > choices.get(i - 1).rank() ? 1 : 0;
        list.add(choices.get(i).name(), rank);
      }
      return list.build();
    }
  }

  private final List<CsvColumn> columns;
  private final Reading reading;
  private final MarketBuilder builder = Market.builder();
  private final Map<String, Agent> residents = new LinkedHashMap<>();
  private final Map<String, Agent> hospitals = new LinkedHashMap<>();
  private final Set<List<String>> pairs = new HashSet<>();
  private final List<Table.Row> repeats = new ArrayList<>();

  private CsvReader(List<CsvColumn> columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
  }

  public static Market read(String text, Reading reading) {
    CsvLayout layout = CsvLayout.of(text, reading);
    CsvReader reader = new CsvReader(layout.columns(), reading);
    Table.scan(
        text,
        layout.delimiter(),
        row -> {
          if (row.line() >= layout.firstLine()) {
            reader.accept(row);
          }
          return true;
        });
    return reader.market();
  }

  private void accept(Table.Row row) {
    if (row.cells().size() == 1) {
      reading.mend(
          row.line(),
          "The line " + Words.excerpt(row.cell(0)) + " has no delimiter.",
          "It was skipped as a note.",
          "Remove it, or give it its cells.");
      return;
    }
    checkSupported(row);
    String resident = row.name(columns.indexOf(CsvColumn.RESIDENT));
    String hospital = row.name(columns.indexOf(CsvColumn.HOSPITAL));
    double byResident = rank(row, CsvColumn.RESIDENT_RANK);
    double byHospital = rank(row, CsvColumn.HOSPITAL_RANK);
    // NA is padding unless the row shows it as an agent that ranks or has posts.
    boolean hasResident = !resident.isEmpty() && !(Names.isPadding(resident) && byResident < 0);
    boolean hasHospital =
        !hospital.isEmpty() && !(Names.isPadding(hospital) && byHospital < 0 && hasResident);
    if ((!hasResident && byResident >= 0) || (!hasHospital && byHospital >= 0)) {
      throw new InvalidInputException(
          row.line(),
          "The row gives a rank, but not whose it is. Fill in the name on every row; unmerge merged"
              + " cells.");
    }
    if (hasResident) {
      residents.computeIfAbsent(resident, name -> new Agent(row.line()));
    }
    if (hasHospital) {
      capacity(row, hospital, hospitals.computeIfAbsent(hospital, name -> new Agent(row.line())));
    }
    if (hasResident && hasHospital) {
      pair(row, new Choice(hospital, byResident), new Choice(resident, byHospital));
    }
  }

  private void checkSupported(Table.Row row) {
    if (row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new InvalidInputException(
          row.line(),
          "The row has more cells than the table has columns. Quote any cell that holds the"
              + " delimiter.");
    }
    if (!Names.isPadding(cell(row, CsvColumn.COUPLE))) {
      throw Reading.couples(row.line());
    }
    String lower = cell(row, CsvColumn.LOWER_QUOTA);
    if (!Names.isPadding(lower)) {
      reading.checkLowerQuota(
          row.line(),
          cell(row, CsvColumn.HOSPITAL),
          Numbers.count(lower, "a lower quota", row.line()));
    }
  }

  private void pair(Table.Row row, Choice hospital, Choice resident) {
    if (!pairs.add(List.of(resident.name(), hospital.name()))) {
      repeats.add(row);
      return;
    }
    if (hospital.rank() >= 0) {
      requireNonNull(residents.get(resident.name())).choices.add(hospital);
    }
    if (resident.rank() >= 0) {
      requireNonNull(hospitals.get(hospital.name())).choices.add(resident);
    }
    if (isAcquainted(row) && hospital.rank() >= 0 && resident.rank() >= 0) {
      builder.atLine(row.line()).acquainted(resident.name(), hospital.name());
    }
  }

  private String cell(Table.Row row, CsvColumn column) {
    return row.cell(columns.indexOf(column));
  }

  /** The rank, or -1 where that side does not list the other. */
  private double rank(Table.Row row, CsvColumn column) {
    String cell = cell(row, column);
    if (CsvLayout.RANK.matcher(cell).matches()) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    if (Names.isPadding(cell)) {
      return -1;
    }
    throw new InvalidInputException(
        row.line(),
        "Found "
            + Words.excerpt(cell)
            + " in place of a rank. Give plain digits, 1 for the best, or leave the cell empty.");
  }

  private void capacity(Table.Row row, String name, Agent hospital) {
    String cell = cell(row, CsvColumn.CAPACITY);
    if (!Names.isPadding(cell)) {
      int capacity = Numbers.count(cell, "a capacity", row.line());
      if (hospital.capacity >= 0 && hospital.capacity != capacity) {
        throw new InvalidInputException(
            row.line(),
            "Hospital "
                + name
                + " has capacity "
                + capacity
                + " here and "
                + hospital.capacity
                + " above. Make them agree.");
      }
      hospital.capacity = capacity;
    }
  }

  private boolean isAcquainted(Table.Row row) {
    String cell =
        Numbers.withoutZeroFraction(cell(row, CsvColumn.ACQUAINTED)).toLowerCase(Locale.ROOT);
    boolean yes = Set.of("yes", "y", "true", "t", "1", "x", "✓").contains(cell);
    if (!yes && !Names.isPadding(cell) && !Set.of("no", "n", "false", "f", "0").contains(cell)) {
      throw new InvalidInputException(
          row.line(), "Found " + Words.excerpt(cell) + " under acquainted. Write yes or no.");
    }
    return yes;
  }

  private Market market() {
    // A table defines an agent by naming it, so a slip of the keyboard would make a new one.
    Stream.of(residents, hospitals)
        .flatMap(side -> Names.lookalikes(side.keySet()).stream())
        .forEach(
            two ->
                reading.warn(
                    "The names "
                        + Words.excerpt(two.get(0))
                        + " and "
                        + Words.excerpt(two.get(1))
                        + " were read as two agents. If they are one, spell them alike."));
    if (!repeats.isEmpty()) {
      String first =
          repeats.stream()
              .limit(3)
              .map(
                  row ->
                      "("
                          + cell(row, CsvColumn.RESIDENT)
                          + ", "
                          + cell(row, CsvColumn.HOSPITAL)
                          + ")")
              .collect(joining(", "));
      reading.mend(
          repeats.get(0).line(),
          "Found "
              + Words.count(repeats.size(), "repeated choice")
              + ", starting with "
              + first
              + ".",
          "The first row of each was kept.",
          "Keep one row for each pair.");
    }
    List<String> unsized =
        hospitals.entrySet().stream()
            .filter(entry -> entry.getValue().capacity < 0)
            .map(Map.Entry::getKey)
            .toList();
    if (columns.contains(CsvColumn.CAPACITY) && !unsized.isEmpty()) {
      reading.mend(
          0,
          "No capacity is given for "
              + Words.count(unsized.size(), "hospital")
              + ", starting with "
              + unsized.get(0)
              + ".",
          "Each has capacity 1.",
          "Fill it in, or check the name's spelling.");
    }
    if (columns.contains(CsvColumn.ACQUAINTED)) {
      builder.rule(Market.Rule.SOCIAL);
    }
    residents.forEach((name, agent) -> builder.atLine(agent.line).resident(name, agent.list()));
    hospitals.forEach(
        (name, agent) ->
            builder
                .atLine(agent.line)
                .hospital(name, agent.capacity < 0 ? 1 : agent.capacity, agent.list()));
    return reading.build(builder);
  }
}
