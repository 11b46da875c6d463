package attain.algorithm.external;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.EvaluationIndex;
import attain.algorithm.Optimizer;
import attain.algorithm.Parameter;
import attain.algorithm.PosedProblem;
import attain.algorithm.Task;
import attain.io.Given;
import attain.io.Names;
import attain.io.Section;
import attain.problem.InputFiles;
import attain.problem.Signature;
import attain.problem.process.Timeouts;
import attain.problem.python.PythonFunction;
import attain.text.Quantities;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An algorithm that its table in the experiment file defines: a function, a class or a program. */
public final class ExternalAlgorithm implements AlgorithmProvider {
  public static final String PYTHON = "python";
  public static final String PROGRAM = "program";

  /** What each type is, for {@code attain list}. */
  public static final Map<String, String> DESCRIPTIONS =
      new TreeMap<>(
          Map.of(
              PYTHON,
              "Your own Python function, which asks for evaluations",
              PROGRAM,
              "Your own program, which asks for evaluations in lines of text",
              "pymoo",
              "A class of pymoo, such as SMSEMOA",
              "platypus",
              "A class of Platypus, such as NSGAII",
              "optuna",
              "A sampler of Optuna, such as TPESampler"));

  private static final String CLASS = "class";
  private static final String COMMAND = "command";
  private static final String PARAMETERS = "parameters";
  private static final String INPUTS = "inputs";

  /**
   * A program may have forgotten to flush. A function cannot, and has no limit unless given one.
   */
  private static final double PROGRAM_SECONDS = 60;

  private static final double MAX_SECONDS = 1e6;

  private final String type;
  private final List<Parameter> parameters;
  private final List<Path> inputs;
  private final AlgorithmProcess.Starter starter;

  /**
   * What decides how it searches, besides its parameters.
   *
   * @param words those that name the code, the same on every machine
   */
  public record Code(List<String> words, List<Path> files) {}

  private ExternalAlgorithm(
      String type, Section table, Collection<String> otherKeys, Optional<Given> usualPython) {
    this.type = type;
    parameters =
        DeclaredParameters.read(
            table.section(PARAMETERS), Stream.concat(keys().stream(), otherKeys.stream()).toList());
    inputs =
        table.find(INPUTS).stream()
            .flatMap(given -> given.items().stream())
            .flatMap(item -> InputFiles.named(item, INPUTS).stream())
            .toList();
    boolean python = !type.equals(PROGRAM);
    Timeouts timeouts =
        new Timeouts(
            seconds(table, Timeouts.ANSWER_KEY, 0.01)
                .orElse(python ? Double.POSITIVE_INFINITY : PROGRAM_SECONDS),
            seconds(table, Timeouts.EXIT_KEY, 0).orElse(Timeouts.DEFAULT_EXIT_SECONDS));
    if (python) {
      Given function = table.require(definingKeys().get(0));
      Given interpreter =
          table
              .find(PythonFunction.PYTHON_KEY)
              .or(() -> usualPython)
              .orElse(function.part(PythonFunction.DEFAULT_INTERPRETER));
      starter =
          PythonAlgorithm.of(type.equals(PYTHON) ? "" : type, function, interpreter, timeouts);
    } else {
      starter = ProgramAlgorithm.of(table.require(COMMAND), timeouts);
    }
  }

  /**
   * The algorithm of a table; empty if its type is not one of these.
   *
   * @param otherKeys those that the table of any algorithm may have
   * @param usualPython the problem's interpreter, if it names one
   */
  public static Optional<ExternalAlgorithm> of(
      Given type, Section table, Collection<String> otherKeys, Optional<Given> usualPython) {
    return Names.match(type.text("type"), DESCRIPTIONS.keySet())
        .map(name -> new ExternalAlgorithm(name, table, otherKeys, usualPython));
  }

  /** The keys that its table takes, besides its parameters and those of any algorithm. */
  public List<String> keys() {
    return Stream.concat(definingKeys().stream(), Stream.of(Timeouts.ANSWER_KEY, Timeouts.EXIT_KEY))
        .toList();
  }

  /** Those of them that can change a result. */
  public List<String> definingKeys() {
    return type.equals(PROGRAM)
        ? List.of(COMMAND, PARAMETERS, INPUTS)
        : List.of(
            type.equals(PYTHON) ? PythonFunction.FUNCTION_KEY : CLASS,
            PythonFunction.PYTHON_KEY,
            PARAMETERS,
            INPUTS);
  }

  /**
   * For Python, this imports it.
   *
   * @throws attain.io.InputException if that fails, or it cannot take the parameters or the problem
   */
  public Code code(Signature signature) {
    Map<String, Object> defaults = new LinkedHashMap<>();
    parameters.forEach(each -> defaults.put(each.name(), each.fallback()));
    Code own = starter.identify(defaults, PosedProblem.unevaluated(signature));
    return new Code(own.words(), Stream.concat(own.files().stream(), inputs.stream()).toList());
  }

  @Override
  public String name() {
    return type;
  }

  @Override
  public String description() {
    return DESCRIPTIONS.getOrDefault(type, "");
  }

  @Override
  public List<Parameter> parameters(Signature signature) {
    return parameters;
  }

  @Override
  public String controlParameter() {
    List<String> sampled =
        parameters.stream().filter(each -> each.range().isPresent()).map(Parameter::name).toList();
    String usual = AlgorithmProvider.super.controlParameter();
    return sampled.isEmpty() || sampled.contains(usual) ? usual : sampled.get(0);
  }

  @Override
  public Optimizer create(Task task) {
    if (task.evaluations() > EvaluationIndex.MAX_EVALUATIONS) {
      throw new IllegalArgumentException(
          "an algorithm of this type may make at most "
              + Quantities.count(EvaluationIndex.MAX_EVALUATIONS, "evaluation"));
    }
    Map<String, Object> values = new LinkedHashMap<>();
    parameters.forEach(each -> values.put(each.name(), value(each, task)));
    return new ExternalOptimizer(PosedProblem.of(task), starter, values);
  }

  private static Object value(Parameter parameter, Task task) {
    String name = parameter.name();
    if (parameter.fallback() instanceof String) {
      if (task.text(name).chars().anyMatch(Character::isISOControl)) {
        throw new IllegalArgumentException(name + " must be one line of text");
      }
      return task.text(name);
    }
    if (parameter.fallback() instanceof Boolean) {
      return task.flag(name);
    }
    if (parameter.fallback() instanceof Long) {
      return task.integer(name);
    }
    return task.number(name);
  }

  private static Optional<Double> seconds(Section table, String key, double lowest) {
    return table.find(key).map(given -> given.number(key, lowest, MAX_SECONDS));
  }
}
