package attain.analysis.policy;

import attain.exchange.Columns;
import attain.exchange.Layout;
import attain.exchange.ResultTable;
import attain.exchange.SolutionSet;
import attain.exchange.formats.Input;
import attain.exchange.formats.OwnFiles;
import attain.exchange.formats.Recognition;
import attain.exchange.formats.ResultFiles;
import attain.io.CsvWriter;
import attain.io.InputException;
import attain.io.Lines;
import attain.io.Table;
import attain.io.TextSource;
import attain.problem.Encoding;
import attain.problem.Variable;
import attain.problem.VariableCells;
import attain.text.Quantities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The solutions in a file of any format, as one table.
 *
 * @param notes what the file was taken for, unless it is a table already
 */
public record SolutionTable(Table table, List<String> notes) {
  private static final Pattern SNAPSHOT = Pattern.compile("(?i)\\s*//\\s*NFE\\s*=.*");

  /**
   * A table or a set file stays as it is, so that its rows keep their numbers and all their cells.
   * Any other file gives the final set of each of its runs.
   *
   * @param format one of {@link ResultFiles#formatNames}; null to recognize it
   */
  public static SolutionTable read(Path file, @Nullable String format, Columns problem) {
    ResultFiles files = ResultFiles.open(List.of(file), format);
    Input first = files.inputs().get(0);
    boolean byPosition = Set.of("sets", "moocore", "pandas").contains(first.format().name());
    Columns wanted =
        byPosition ? problem : problem.withCounts(OptionalInt.empty(), OptionalInt.empty());
    // Bare numbers stand for words and items by their places in the problem's lists.
    boolean coded =
        first.format().name().equals("sets")
            && !problem.problemVariables().stream().allMatch(Variable::numeric);
    if (files.inputs().size() == 1 && first.files().size() == 1 && isTable(first) && !coded) {
      Table table = ResultTable.withListsSpread(Table.readHeaderOptional(first.file())).table();
      if (!Set.of("table", "pandas").contains(first.format().name())
          || !hasEarlierSnapshots(files, table, wanted)) {
        return new SolutionTable(table, pooled(table));
      }
    }
    if (files.byProblem(wanted).size() > 1) {
      throw InputException.in(
          file, "holds the solutions of several problems; give the files of one");
    }
    Recognition recognition = new Recognition();
    List<SolutionSet> sets = finalSets(files, wanted, recognition).sets();
    List<String> notes = new ArrayList<>(files.notes());
    notes.addAll(recognition.notes(Columns.named(wanted.names())));
    notes.add(
        "The solutions are those that "
            + (sets.size() == 1 ? "the run ends" : Quantities.count(sets.size(), "run") + " end")
            + " with, and rows count among them.");
    SolutionSet all = SolutionSet.union(sets);
    if (all.rejected() > 0) {
      notes.add("Left out " + Recognition.rejected(all.rejected()) + ".");
    }
    return new SolutionTable(
        Table.readHeaderOptional(TextSource.of(file, asCsv(all, wanted))), notes);
  }

  private static boolean isTable(Input input) {
    return switch (input.format().name()) {
      case "sets" -> !hasSnapshots(input.file());
      case "moocore" -> true;
      case "table", "pandas" -> {
        List<String> header = Table.readTop(input.file()).header();
        yield !header.isEmpty() && !StringUtils.isNumeric(header.get(header.size() - 1));
      }
      default -> OwnFiles.isTable(input);
    };
  }

  /** A table without the objectives holds policies to explain, and no runs. */
  private static boolean hasEarlierSnapshots(ResultFiles files, Table table, Columns wanted) {
    return wanted.names().stream().allMatch(name -> table.findColumn(name).isPresent())
        && !finalSets(files, wanted, new Recognition()).complete();
  }

  private static boolean hasSnapshots(TextSource file) {
    int found = 0;
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null && found < 2; line = lines.next()) {
        found += SNAPSHOT.matcher(line).matches() ? 1 : 0;
      }
    }
    return found > 1;
  }

  /** In a file of bare numbers, a gap between two rows is where one set ends. */
  private static List<String> pooled(Table table) {
    List<Table.Row> rows = table.rows();
    long gaps =
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i).line() > rows.get(i - 1).line() + 1)
            .count();
    return table.hasHeader() || gaps == 0 || gaps == rows.size() - 1
        ? List.of()
        : List.of(
            table.file() + ": its " + Quantities.count(gaps + 1, "set") + " are taken together.");
  }

  /** The last set of each run, and whether those are all the sets that there are. */
  private record FinalSets(List<SolutionSet> sets, boolean complete) {}

  private static FinalSets finalSets(ResultFiles files, Columns wanted, Recognition recognition) {
    List<SolutionSet> sets = new ArrayList<>();
    Input[] previous = new Input[1];
    boolean[] complete = {true};
    files.read(
        wanted,
        recognition,
        (input, set) -> {
          if (input.equals(previous[0]) && set.follows(sets.get(sets.size() - 1))) {
            sets.remove(sets.size() - 1);
            complete[0] = false;
          }
          sets.add(set);
          previous[0] = input;
        });
    return new FinalSets(sets, complete[0]);
  }

  /** It has a header only if the file shows that its signs are natural. */
  private static String asCsv(SolutionSet set, Columns wanted) {
    Layout layout = set.layout();
    int count =
        set.variables().stream()
            .mapToInt(
                values -> Arrays.stream(values).allMatch(Double::isFinite) ? values.length : 0)
            .min()
            .orElse(0);
    boolean natural = layout.names().equals(wanted.names()) || !layout.maximized().isEmpty();
    List<String> variables =
        layout.variableNames().isEmpty() ? wanted.variableNames() : layout.variableNames();
    List<Variable> declared =
        variables.equals(wanted.variableNames())
            ? wanted.problemVariables()
            : variables.stream().map(name -> Variable.real(name, 0, 1)).toList();
    boolean withVariables =
        count == Encoding.width(declared)
            && set.variables().stream().allMatch(values -> values.length == count)
            && (natural || variables.equals(wanted.variableNames()));
    StringBuilder text = new StringBuilder();
    CsvWriter csv =
        new CsvWriter(
            text,
            Stream.concat(
                    withVariables ? variables.stream() : Stream.empty(), wanted.names().stream())
                .toList());
    if (!natural) {
      text.setLength(0);
    }
    for (int i = 0; i < set.objectives().size(); i++) {
      List<Object> cells =
          VariableCells.row(declared, withVariables ? set.variables().get(i) : new double[0]);
      cells.add(set.objectives().get(i));
      csv.row(cells);
    }
    return text.toString();
  }
}
