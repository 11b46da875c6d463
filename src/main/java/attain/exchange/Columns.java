package attain.exchange;

import attain.io.GivenRoles;
import attain.problem.Problem;
import attain.problem.Variable;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What is known of a file's columns before it is read. Without a header, they come as variables,
 * objectives, constraints.
 *
 * @param names of the objectives, to find in a table's header; empty if unknown
 * @param problemVariables those of the study's problem, to find there too; empty if there is none
 * @param epsilons how many the user gave, which suggests the number of objectives
 * @param hints what else the user says
 * @param advice what an error tells the user to do if the columns are ambiguous
 */
public record Columns(
    OptionalInt variables,
    OptionalInt objectives,
    Constraints constraints,
    List<String> names,
    List<Variable> problemVariables,
    int epsilons,
    Hints hints,
    String advice) {

  /**
   * What only the command line can say.
   *
   * @param objectivesCounted whether the user gave their number, so that bare rows end with them
   * @param entriesCounted whether the place of a set in its file gives its evaluations
   * @param maximize the objectives, from 1, that the files hold as they are and in which more is
   *     better
   */
  public record Hints(
      GivenRoles<Role> roles,
      boolean objectivesCounted,
      boolean entriesCounted,
      Set<Integer> maximize) {
    public static final Hints NONE = new Hints(GivenRoles.none(), false, false, Set.of());
  }

  /** For a file that holds these objectives, and anything else only under a header. */
  public static Columns named(List<String> names) {
    return new Columns(
        OptionalInt.empty(),
        OptionalInt.of(names.size()),
        Constraints.UNKNOWN,
        names,
        List.of(),
        0,
        Hints.NONE,
        "leave only the objectives, or add a header that names " + String.join(", ", names));
  }

  /** These columns, once the objectives are settled by a study or an earlier file. */
  public Columns withObjectives(int count, List<String> newNames) {
    return new Columns(
        variables,
        OptionalInt.of(count),
        constraints,
        newNames,
        problemVariables,
        epsilons,
        hints,
        advice);
  }

  /** These columns, for solutions of a known problem. */
  public Columns forProblem(Problem problem) {
    return new Columns(
        variables,
        objectives,
        constraints.declaredBy(problem),
        names,
        problem.signature().variables(),
        epsilons,
        hints,
        advice);
  }

  /** These columns, with the numbers before and after the objectives settled. */
  public Columns withCounts(OptionalInt before, OptionalInt after) {
    return new Columns(
        before,
        objectives,
        constraints.withCount(after),
        names,
        problemVariables,
        epsilons,
        hints,
        advice);
  }

  public List<String> variableNames() {
    return problemVariables.stream().map(Variable::name).toList();
  }

  /** The number of objectives, if it is stated or the epsilons suggest it. */
  public OptionalInt likelyObjectives() {
    return objectives.isEmpty() && epsilons > 0 ? OptionalInt.of(epsilons) : objectives;
  }
}
