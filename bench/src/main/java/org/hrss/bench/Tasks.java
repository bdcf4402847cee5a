package org.hrss.bench;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hrss.core.io.Input;

/** Finds the tasks that a command line names: folders of .hrss files, files, or recipes. */
final class Tasks {
  static final long UNTUNED_SEED = 2026;

  private Tasks() {}

  static List<Task> of(List<String> sources, long seed) throws IOException {
    List<Task> tasks = new ArrayList<>();
    for (String source : sources) {
      tasks.addAll(load(source, seed));
    }
    return tasks;
  }

  private static List<Task> load(String source, long seed) throws IOException {
    Path path = Path.of(Task.Question.withoutEnding(source));
    if (!Files.exists(path)) {
      return List.of(Recipes.task(source, seed));
    }
    Map<String, Run> known =
        knownRanges(
            Files.isDirectory(path) ? path.resolve("known.tsv") : path.resolveSibling("known.tsv"));
    Task.Question question = Task.Question.askedBy(source);
    List<Task> tasks = new ArrayList<>();
    try (Stream<Path> files =
        Files.isDirectory(path)
            ? Files.list(path).filter(file -> file.toString().endsWith(".hrss"))
            : Stream.of(path)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().replaceFirst("\\.hrss$", "");
        Task task = Task.of(name + question.ending, Input.of(file).market(), question);
        tasks.add(
            new Task(
                task.name(),
                task.market(),
                task.question(),
                known.getOrDefault(name, task.known())));
      }
    }
    return tasks;
  }

  /** After a header, each line has a name, then the least and the most that the optimum can be. */
  private static Map<String, Run> knownRanges(Path file) throws IOException {
    Map<String, Run> known = new HashMap<>();
    for (String line :
        Files.exists(file) ? Iterables.skip(Files.readAllLines(file), 1) : List.<String>of()) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      known.put(
          cells.get(0),
          Run.between(Integer.parseInt(cells.get(1)), Integer.parseInt(cells.get(2))));
    }
    return known;
  }
}
