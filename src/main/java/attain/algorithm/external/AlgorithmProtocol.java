package attain.algorithm.external;

import attain.algorithm.Individual;
import attain.algorithm.PosedProblem;
import attain.io.Numbers;
import attain.problem.Variable;
import attain.problem.process.Conversation;
import attain.problem.process.ProgramException;
import attain.text.Quantities;
import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.moeaframework.core.variable.RealVariable;

/**
 * The lines between attain and a user's algorithm, which docs/reference/own-algorithm.md describes.
 */
final class AlgorithmProtocol {
  private static final int VERSION = 1;
  private static final int MAX_SOLUTIONS = 1_000_000;

  /** A value may overshoot its bound by this share of its range, as rounding makes it do. */
  private static final double ROUNDING = 1e-6;

  /** Solutions to evaluate, or the population that the algorithm holds. */
  record Request(boolean hold, List<Individual> solutions) {}

  private final PosedProblem problem;
  private final List<Variable> variables;

  AlgorithmProtocol(PosedProblem problem) {
    this.problem = problem;
    variables = problem.encoding().genes();
  }

  /** All that the algorithm is told before its first request. */
  String greeting(int seed, Map<String, Object> parameters, List<Individual> initial) {
    StringBuilder text = new StringBuilder();
    line(text, "protocol", VERSION);
    line(text, "seed", seed);
    line(text, "budget", problem.budget().evaluations());
    line(text, "snapshot_every", problem.budget().snapshotEvery());
    line(text, "workers", problem.workers());
    line(text, "lower", ofVariables(Variable::lower));
    line(text, "upper", ofVariables(Variable::upper));
    line(text, "integer", ofVariables(variable -> variable.integer() ? 1 : 0));
    line(text, "objectives", problem.getNumberOfObjectives());
    line(text, "epsilons", problem.epsilons());
    parameters.forEach(
        (name, value) ->
            text.append("parameter " + name + " ")
                .append(value instanceof Double number ? Numbers.format(number) : value)
                .append('\n'));
    for (Individual known : initial) {
      append(text.append("initial "), RealVariable.getReal(known));
      appendAnswer(text, known);
    }
    return text.append("start\n").toString();
  }

  /** A line for each solution: its objectives, and its violation. */
  static String answers(List<Individual> evaluated) {
    StringBuilder text = new StringBuilder();
    evaluated.forEach(each -> appendAnswer(text, each));
    return text.toString();
  }

  /** Reads the request that begins with this line. */
  Request read(String first, InputStream lines) throws IOException {
    String[] words = StringUtils.split(first);
    String verb = words.length == 0 ? "" : words[0];
    if (verb.equalsIgnoreCase("evaluate")) {
      return new Request(false, List.of(solution(first, words, 1)));
    }
    boolean hold = verb.equalsIgnoreCase("hold");
    if (!(hold || verb.equalsIgnoreCase("evaluate_all"))
        || words.length != 2
        || !words[1].matches("\\d{1,9}")) {
      throw new ProgramException(
          "the algorithm printed %s, not 'evaluate' and the variables, or 'evaluate_all' or 'hold' and a count; other output belongs on standard error"
              .formatted(ProgramException.quote(first)));
    }
    int count = Integer.parseInt(words[1]);
    if (count > MAX_SOLUTIONS) {
      throw new ProgramException(
          "the algorithm sent " + count + " solutions at once, and the limit is " + MAX_SOLUTIONS);
    }
    List<Individual> solutions = new ArrayList<>();
    while (solutions.size() < count) {
      String line = Conversation.readLine(lines);
      solutions.add(solution(line, StringUtils.split(line), 0));
    }
    return new Request(hold, solutions);
  }

  private Individual solution(String line, String[] words, int skipped) {
    if (words.length - skipped != variables.size()) {
      throw new ProgramException(
          "the algorithm gave %s where the problem has %s: %s"
              .formatted(
                  Quantities.count(words.length - skipped, "value"),
                  Quantities.count(variables.size(), "variable"),
                  ProgramException.quote(line)));
    }
    Individual solution = problem.newSolution();
    for (int i = 0; i < variables.size(); i++) {
      RealVariable gene = solution.variable(i);
      double lower = gene.getLowerBound();
      double upper = gene.getUpperBound();
      double value = number(words[i + skipped]);
      double slack = ROUNDING * (upper - lower);
      if (!(value >= lower - slack && value <= upper + slack)) {
        Variable variable = variables.get(i);
        throw new ProgramException(
            "the algorithm gave %s for %s, which must be a number from %s to %s"
                .formatted(
                    ProgramException.quote(words[i + skipped]),
                    variable.name(),
                    Numbers.format(variable.lower()),
                    Numbers.format(variable.upper())));
      }
      gene.setValue(Math.max(lower, Math.min(upper, value)));
    }
    return solution;
  }

  /** NaN if the word is no number. */
  private static double number(String word) {
    try {
      // Fortran writes its exponents with a D.
      return NumberInput.parseDouble(word.replace('D', 'e').replace('d', 'e'), true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private double[] ofVariables(ToDoubleFunction<Variable> property) {
    return variables.stream().mapToDouble(property).toArray();
  }

  private static void appendAnswer(StringBuilder text, Individual evaluated) {
    append(text, evaluated.values);
    text.append(Numbers.format(evaluated.violation)).append('\n');
  }

  private static void line(StringBuilder text, String key, double... values) {
    append(text.append(key).append(' '), values);
    text.setCharAt(text.length() - 1, '\n');
  }

  private static void append(StringBuilder text, double[] values) {
    for (double value : values) {
      text.append(Numbers.format(value)).append(' ');
    }
  }
}
