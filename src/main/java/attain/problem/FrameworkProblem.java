package attain.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/** A problem written for MOEA Framework. Internal. */
public final class FrameworkProblem implements Problem {
  /** The library counts an unset constraint as met. This NaN tells that from a computed one. */
  private static final long UNSET = 0x7ff8_0000_0000_0001L;

  private final Supplier<? extends org.moeaframework.problem.Problem> instances;
  private final Signature signature;
  private final boolean pure;

  private FrameworkProblem(
      Supplier<? extends org.moeaframework.problem.Problem> instances,
      Signature signature,
      boolean pure) {
    this.pure = pure;
    this.instances = instances;
    this.signature = signature;
  }

  /**
   * Adapts a problem. Unnamed variables, objectives and constraints become x1, f1, c1 and so on.
   *
   * @param instances makes a new instance for each run, so the class need not be thread-safe
   * @param epsilons one for each objective, or one for all
   * @throws IllegalArgumentException if a variable is a subset, a program or a grammar
   */
  public static Problem of(
      Supplier<? extends org.moeaframework.problem.Problem> instances, double... epsilons) {
    return new FrameworkProblem(
        instances, ProblemRandom.seeded(0, () -> signatureOf(instances, epsilons)), false);
  }

  /**
   * The same for a class that draws no random number and keeps no solution, so one serves a whole
   * run.
   */
  public static Problem ofPure(
      Supplier<? extends org.moeaframework.problem.Problem> instances, double... epsilons) {
    return new FrameworkProblem(instances, signatureOf(instances, epsilons), true);
  }

  private static Signature signatureOf(
      Supplier<? extends org.moeaframework.problem.Problem> instances, double[] epsilons) {
    try (var instance = instances.get()) {
      Solution blank = instance.newSolution();
      return new Signature(variables(blank), objectives(blank, epsilons), constraints(blank));
    }
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Evaluator open(long seed) {
    org.moeaframework.problem.Problem instance =
        pure
            ? instances.get()
            : ProblemRandom.seeded(Seeds.derive(seed, "instance"), instances::get);
    Solution reused = pure ? withQuickVariables(instance.newSolution()) : null;
    return new NumberedEvaluator() {

      @Override
      public void evaluate(
          long evaluation, double[] variables, double[] objectives, double[] violations) {
        Solution solution =
            reused != null
                ? solve(instance, reused, variables)
                : ProblemRandom.seeded(
                    Seeds.derive(seed, evaluation),
                    () -> solve(instance, instance.newSolution(), variables));
        for (int i = 0; i < objectives.length; i++) {
          objectives[i] = solution.getObjectiveValue(i);
        }
        for (int i = 0; i < violations.length; i++) {
          violations[i] = violation(solution.getConstraint(i));
        }
      }

      @Override
      public void close() {
        instance.close();
      }
    };
  }

  private static Solution withQuickVariables(Solution blank) {
    for (int i = 0; i < blank.getNumberOfVariables(); i++) {
      if (blank.getVariable(i) instanceof RealVariable real) {
        blank.setVariable(i, new QuickRealVariable(real.getLowerBound(), real.getUpperBound()));
      }
    }
    return blank;
  }

  private static Solution solve(
      org.moeaframework.problem.Problem instance, Solution solution, double[] values) {
    for (int i = 0, next = 0; next < values.length; i++) {
      var variable = solution.getVariable(i);
      if (variable instanceof RealVariable real) {
        real.setValue(values[next++]);
      } else if (variable instanceof BinaryIntegerVariable whole) {
        whole.setValue((int) values[next++]);
      } else if (variable instanceof Permutation order) {
        order.fromArray(
            Arrays.stream(values, next, next + order.size()).mapToInt(x -> (int) x).toArray());
        next += order.size();
      } else {
        BinaryVariable bits = (BinaryVariable) variable;
        for (int bit = 0; bit < bits.getNumberOfBits(); bit++) {
          bits.set(bit, values[next++] == 1);
        }
      }
    }
    for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
      solution.setConstraintValue(i, Double.longBitsToDouble(UNSET));
    }
    instance.evaluate(solution);
    return solution;
  }

  private static double violation(Constraint constraint) {
    double value = constraint.getValue();
    boolean failed = Double.isNaN(value) && Double.doubleToRawLongBits(value) != UNSET;
    return failed ? Double.NaN : constraint.getMagnitudeOfViolation();
  }

  private static List<Variable> variables(Solution blank) {
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < blank.getNumberOfVariables(); i++) {
      var variable = blank.getVariable(i);
      if (variable == null) {
        throw new IllegalArgumentException("newSolution() does not set variable " + (i + 1));
      }
      String name = Objects.requireNonNullElse(variable.getName(), "x" + (i + 1));
      if (variable instanceof RealVariable real) {
        variables.add(Variable.real(name, real.getLowerBound(), real.getUpperBound()));
      } else if (variable instanceof BinaryIntegerVariable whole) {
        variables.add(Variable.integer(name, whole.getLowerBound(), whole.getUpperBound()));
      } else if (variable instanceof Permutation order) {
        variables.add(Variable.permutation(name, order.size()));
      } else if (variable instanceof BinaryVariable bits) {
        for (int bit = 1; bit <= bits.getNumberOfBits(); bit++) {
          variables.add(Variable.flag(bits.getNumberOfBits() == 1 ? name : name + "_" + bit));
        }
      } else {
        throw new IllegalArgumentException(
            "variable %s is a %s; attain searches reals, integers, bits and permutations"
                .formatted(name, variable.getClass().getSimpleName()));
      }
    }
    return variables;
  }

  private static List<Objective> objectives(Solution blank, double[] epsilons) {
    int count = blank.getNumberOfObjectives();
    if (epsilons.length != 1 && epsilons.length != count) {
      throw new IllegalArgumentException(
          "there are " + epsilons.length + " epsilons for " + count + " objectives");
    }
    List<Objective> objectives = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      var objective = blank.getObjective(i);
      String name = Objects.requireNonNullElse(objective.getName(), "f" + (i + 1));
      double epsilon = epsilons[epsilons.length == 1 ? 0 : i];
      objectives.add(
          objective instanceof Maximize
              ? Objective.maximize(name, epsilon)
              : Objective.minimize(name, epsilon));
    }
    return objectives;
  }

  private static List<String> constraints(Solution blank) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < blank.getNumberOfConstraints(); i++) {
      names.add(Objects.requireNonNullElse(blank.getConstraint(i).getName(), "c" + (i + 1)));
    }
    return names;
  }
}
