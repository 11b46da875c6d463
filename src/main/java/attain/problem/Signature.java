package attain.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What goes into a problem and what comes out. Names become column headers, so no two may be alike
 * in any letter case. Only a constraint may bear the name of an objective, as a bound on it.
 *
 * @param variables from 1 to {@value #MAX_VARIABLES}, in the order that evaluators get them
 * @param objectives up to {@value #MAX_OBJECTIVES}, of which at least 2 are optimized
 * @param constraints their names; empty if there are none
 */
public record Signature(
    List<Variable> variables, List<Objective> objectives, List<String> constraints) {
  /** The most objectives that a problem may have, counting those that are only recorded. */
  public static final int MAX_OBJECTIVES = 20;

  /** The most variables that a problem may have. Each word and each item counts as one. */
  public static final int MAX_VARIABLES = 10_000;

  /** Result tables put these columns beside a problem's own. */
  private static final Set<String> RESERVED =
      Set.of("algorithm", "sample", "seed", "evaluation", "first_snapshot", "last_snapshot");

  /**
   * Creates a signature from copies of the lists.
   *
   * @throws IllegalArgumentException if a count is out of range, or a name is blank, has a control
   *     character, is used twice or is taken by the result tables, as {@code seed} is
   */
  public Signature {
    variables = List.copyOf(variables);
    objectives = List.copyOf(objectives);
    constraints = List.copyOf(constraints);
    int size = new Encoding(variables).genes().size();
    if (size == 0 || size > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "a problem has 1 to " + MAX_VARIABLES + " variables, not " + size);
    }
    if (objectives.stream().filter(Objective::optimized).count() < 2
        || objectives.size() > MAX_OBJECTIVES) {
      throw new IllegalArgumentException(
          "a problem has 2 to " + MAX_OBJECTIVES + " objectives, not " + objectives.size());
    }
    Set<String> shared = new HashSet<>(objectives.stream().map(Objective::name).toList());
    requireDistinctColumns(
        Stream.of(
                variables.stream().map(Variable::name),
                objectives.stream().map(Objective::name),
                constraints.stream().filter(name -> !shared.remove(name)))
            .flatMap(names -> names)
            .toList());
  }

  /** The variables' names, in order. */
  public List<String> variableNames() {
    return variables.stream().map(Variable::name).toList();
  }

  /** The objectives' names, in order, with those that are only recorded. */
  public List<String> objectiveNames() {
    return objectives.stream().map(Objective::name).toList();
  }

  /** The objectives that algorithms see, in order. */
  public List<Objective> optimizedObjectives() {
    return objectives.stream().filter(Objective::optimized).toList();
  }

  private static void requireDistinctColumns(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      String folded = name.toLowerCase(Locale.ROOT);
      if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
        throw new IllegalArgumentException("a name must be one line of visible text");
      }
      if (RESERVED.contains(folded)) {
        throw new IllegalArgumentException("'" + name + "' is a column of the result tables");
      }
      if (!seen.add(folded)) {
        throw new IllegalArgumentException("the name '" + name + "' is used twice");
      }
    }
  }
}
