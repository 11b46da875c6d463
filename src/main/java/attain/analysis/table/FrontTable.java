package attain.analysis.table;

import attain.analysis.statistics.Estimate;
import attain.io.Disk;
import attain.problem.VariableCells;
import attain.study.Entry;
import attain.study.Solution;
import attain.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** {@code front.csv}, the table that a user takes away, and {@code near-misses.csv} in its form. */
public record FrontTable(Study study) {
  public static final String FRONT = "front.csv";
  public static final String MISSES = "near-misses.csv";

  private static final List<String> RUN = List.of("algorithm", "sample", "seed");

  /** Empty if the study has no such table. */
  public Optional<Path> file(String name) {
    return Disk.plainOrGzipped(study.folder(), name);
  }

  public void write(String name, List<FrontRow> rows) {
    List<String> quantities =
        Stream.concat(
                study.manifest().objectiveNames().stream(),
                rows.stream().flatMap(row -> row.quantities().keySet().stream()))
            .distinct()
            .toList();
    List<String> variables =
        rows.stream().flatMap(row -> entry(row).variableNames().stream()).distinct().toList();
    List<String> outputs =
        rows.stream().flatMap(row -> row.outputs().keySet().stream()).distinct().toList();
    Set<String> taken =
        Stream.of(quantities, variables, RUN)
            .flatMap(List::stream)
            .map(each -> each.toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(HashSet::new));
    List<String> header = new ArrayList<>();
    quantities.forEach(
        each ->
            header.addAll(List.of(each, free(each + "_low", taken), free(each + "_high", taken))));
    header.addAll(variables);
    outputs.forEach(each -> header.add(free(each, taken)));
    header.addAll(RUN);
    TableFiles.write(
        study.folder(),
        name,
        header,
        rows,
        row -> {
          List<Object> cells = new ArrayList<>();
          for (String each : quantities) {
            Estimate estimate = row.quantities().getOrDefault(each, Estimate.NONE);
            cells.add(new double[] {estimate.value(), estimate.low(), estimate.high()});
          }
          Map<String, Object> values =
              VariableCells.of(entry(row).variables(), row.chosen().variables());
          variables.forEach(each -> cells.add(values.getOrDefault(each, "")));
          outputs.forEach(each -> cells.add(row.outputs().getOrDefault(each, "")));
          cells.addAll(
              List.of(row.chosen().algorithm(), row.chosen().sample(), row.chosen().seed()));
          return cells;
        });
  }

  /** The rows of {@code front.csv}, at their confirmed objectives. */
  public List<Solution> solutions() {
    return new FrontTables(study.folder(), study.manifest()).read(FRONT);
  }

  private Entry entry(FrontRow row) {
    return study.manifest().entry(row.chosen().algorithm());
  }

  /** A model may return one of its variables, say, and no two columns may be alike. */
  private static String free(String name, Set<String> taken) {
    return Stream.iterate(
            name.isBlank() ? "_" : StringUtils.normalizeSpace(name), each -> each + "_")
        .filter(each -> taken.add(each.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow();
  }
}
