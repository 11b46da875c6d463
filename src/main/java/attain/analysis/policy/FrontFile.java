package attain.analysis.policy;

import attain.analysis.policy.Front.Solution;
import attain.exchange.Columns;
import attain.exchange.Constraints;
import attain.exchange.SetFileRow;
import attain.exchange.Verdicts;
import attain.io.InputException;
import attain.io.Table;
import attain.pareto.Dominance;
import attain.pareto.Points;
import attain.problem.ConstraintRule;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Variable;
import attain.study.VerifiedSolution.Standing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a front: by column name, or as variables, objectives and constraints with no header. */
public final class FrontFile {
  /** How a file writes the objectives that are maximized. */
  public enum Signs {
    NATURAL,
    /** Negated, as Borg and MOEA Framework write them. */
    MINIMIZED
  }

  private final List<Variable> declared;
  private final List<String> variables;
  private final List<Objective> objectives;
  private final Map<String, ConstraintRule> constraints;

  /** For fronts of a problem with these variables, objectives and constraints. */
  public FrontFile(
      List<Variable> variables,
      List<Objective> objectives,
      Map<String, ConstraintRule> constraints) {
    declared = variables;
    this.variables = variables.stream().map(Variable::name).toList();
    this.objectives = objectives;
    this.constraints = constraints;
  }

  /** What a file of such a front may hold, for the reader of other tools' formats. */
  public Columns columns() {
    List<String> names = objectives.stream().map(Objective::name).toList();
    return new Columns(
        OptionalInt.of(Encoding.width(declared)),
        OptionalInt.of(names.size()),
        new Constraints(OptionalInt.of(constraints.size()), List.of(), Map.of(), constraints),
        names,
        declared,
        0,
        Columns.Hints.NONE,
        "a row holds the problem's variables (optional), its objectives and its constraints (optional)");
  }

  /**
   * Reads the solutions that break no constraint.
   *
   * @param signs if empty, named columns are natural, and others are read the way that makes more
   *     of the rows a front
   */
  public Front read(Table table, Optional<Signs> signs) {
    Path file = table.file();
    if (table.rows().isEmpty()) {
      throw InputException.in(file, "there is no solution in this file");
    }
    List<String> columns = table.hasHeader() ? named(table) : unnamed(table);
    if (signs.isPresent()
        || table.hasHeader()
        || objectives.stream().noneMatch(Objective::maximized)) {
      return read(table, columns, signs.orElse(Signs.NATURAL));
    }
    Front natural = read(table, columns, Signs.NATURAL);
    Front minimized = read(table, columns, Signs.MINIMIZED);
    int lead = nondominated(natural) - nondominated(minimized);
    if (lead == 0) {
      throw InputException.in(
          file,
          "it has no header, and its maximized objectives may or may not be negated;"
              + " say which, with --signs minimized or --signs natural");
    }
    Front front = lead > 0 ? natural : minimized;
    String note =
        "Maximized objectives are taken as "
            + (lead > 0 ? "written" : "negated")
            + ", since fewer rows are dominated that way; --signs overrules this.";
    return new Front(
        objectives,
        columns,
        front.solutions(),
        Stream.concat(Stream.of(note), front.notes().stream()).toList());
  }

  /** The header, with the problem's own spelling of its names. */
  private List<String> named(Table table) {
    List<String> columns = new ArrayList<>(table.header());
    objectives.forEach(objective -> columns.set(table.column(objective.name()), objective.name()));
    for (String name : Stream.concat(variables.stream(), constraints.keySet().stream()).toList()) {
      table.findColumn(name).ifPresent(column -> columns.set(column, name));
    }
    return columns;
  }

  private List<String> unnamed(Table table) {
    List<String> all = objectives.stream().map(Objective::name).toList();
    for (List<String> before : List.of(variables, List.<String>of())) {
      for (List<String> after : List.of(List.copyOf(constraints.keySet()), List.<String>of())) {
        if (before.size() + all.size() + after.size() == table.width()) {
          return Stream.of(before, all, after).flatMap(List::stream).toList();
        }
      }
    }
    throw table
        .rows()
        .get(0)
        .invalid(
            "with no header, a row holds the problem's "
                + (variables.size() + " variables (optional), its ")
                + (all.size() + " objectives and its ")
                + (constraints.size() + " constraints (optional), but this one has ")
                + (table.width() + " numbers"));
  }

  private Front read(Table table, List<String> columns, Signs signs) {
    List<String> names = objectives.stream().map(Objective::name).toList();
    List<String> printed = ConstraintRule.violationNames(names, List.copyOf(constraints.keySet()));
    boolean evaluated =
        table.header().equals(Stream.concat(names.stream(), printed.stream()).toList())
            && holdsViolations(table);
    int[] violations =
        (evaluated ? printed : constraints.keySet())
            .stream().mapToInt(columns::indexOf).filter(column -> column >= 0).toArray();
    Map<String, ConstraintRule> rules = evaluated ? Map.of() : constraints;
    OptionalInt standing = table.findColumn(Standing.COLUMN);
    int[] verdicts =
        Verdicts.in(table.columns(), table.rows())
            .filter(column -> !isOwn(columns.get(column)))
            .toArray();
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < table.rows().size(); i++) {
      Table.Row row = table.rows().get(i);
      if (IntStream.of(verdicts)
              .allMatch(
                  column ->
                      Verdicts.accepts(new SetFileRow.OfTable(row), column, columns.get(column)))
          && IntStream.of(violations)
              .allMatch(
                  column ->
                      rules
                              .getOrDefault(columns.get(column), ConstraintRule.ZERO)
                              .violation(row.number(column))
                          == 0)
          && standing.stream().noneMatch(column -> failedVerification(row.text(column)))) {
        solutions.add(solution(i + 1, row, columns, signs));
      }
    }
    if (solutions.isEmpty()) {
      throw InputException.in(table.file(), "every solution breaks a constraint");
    }
    int dropped = table.rows().size() - solutions.size();
    return new Front(
        objectives,
        columns,
        solutions,
        dropped == 0
            ? List.of()
            : List.of("Solutions left out because they break a constraint: " + dropped + "."));
  }

  private boolean isOwn(String name) {
    return variables.contains(name)
        || constraints.containsKey(name)
        || objectives.stream().anyMatch(objective -> objective.name().equals(name));
  }

  /** What {@code evaluate} prints has each constraint's violation, and not the quantity itself. */
  private boolean holdsViolations(Table table) {
    int[] columns = IntStream.range(objectives.size(), table.width()).toArray();
    return table.rows().stream()
            .allMatch(row -> IntStream.of(columns).allMatch(column -> row.number(column) >= 0))
        && table.rows().stream()
            .anyMatch(row -> IntStream.of(columns).allMatch(column -> row.number(column) == 0));
  }

  /** A study's verified.csv has no column for each constraint, only this verdict. */
  private static boolean failedVerification(String standing) {
    return standing.equalsIgnoreCase(Standing.INFEASIBLE.name());
  }

  private Solution solution(int number, Table.Row row, List<String> columns, Signs signs) {
    List<Object> cells = new ArrayList<>();
    IntStream.range(0, columns.size()).forEach(column -> cells.add(cell(row, column, columns)));
    double[] values = new double[objectives.size()];
    for (int k = 0; k < values.length; k++) {
      Objective objective = objectives.get(k);
      int column = columns.indexOf(objective.name());
      values[k] = (signs == Signs.MINIMIZED ? objective.sign() : 1) * row.number(column);
      cells.set(column, values[k]);
    }
    return new Solution(number, values, cells);
  }

  /** A column that is not the problem's stays as it is written, since a label may look numeric. */
  private Object cell(Table.Row row, int column, List<String> columns) {
    String name = columns.get(column);
    int variable = variables.indexOf(name);
    return (variable >= 0 && declared.get(variable).numeric()) || constraints.containsKey(name)
        ? row.numberOrNaN(column)
        : row.text(column);
  }

  private static int nondominated(Front front) {
    int[] group = front.optimized();
    return Dominance.nondominated(
            Points.of(group.length, front.minimized(front.solutions(), group)))
        .length;
  }
}
