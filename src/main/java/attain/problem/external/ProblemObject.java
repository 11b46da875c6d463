package attain.problem.external;

import attain.io.Given;
import attain.problem.ModelObserver;
import attain.problem.Objective;
import attain.problem.Settings;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import attain.problem.python.PythonFunction;
import attain.problem.python.PythonProcess;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a problem of pymoo or Platypus says of itself, in the experiment file's terms.
 *
 * @param width how many numbers the file's own variables must be to replace these; 0 if none may
 */
record ProblemObject(
    List<?> variables, List<?> objectives, List<?> constraints, boolean vectorized, int width) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());

  /**
   * Imports it. It is empty for a plain function.
   *
   * @throws ProgramException if the import fails
   */
  static Optional<ProblemObject> describe(PythonFunction function, Timeouts timeouts) {
    try (PythonProcess python =
        new PythonProcess(
            function, List.of("attain_objects"), Map.of(), timeouts, ModelObserver.NONE)) {
      PythonProcess.Message message = python.exchange((requests, answers) -> python.next(answers));
      message.throwIfError();
      return message.text().equals("{}")
          ? Optional.empty()
          : Optional.of(JSON.readValue(message.text(), ProblemObject.class));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("the adapter's description is not JSON", e);
    }
  }

  /** The file may name the objectives, and say what kind the numbers of a plain array are. */
  Declarations declarations(Settings settings) {
    Given object = settings.given(PythonFunction.FUNCTION_KEY);
    if (settings.has(Declarations.CONSTRAINTS)) {
      throw settings.invalid(Declarations.CONSTRAINTS, "this problem has its own constraints");
    }
    Map<String, List<?>> own =
        Map.of(
            Declarations.VARIABLES, variables,
            Declarations.OBJECTIVES, objectives,
            Declarations.CONSTRAINTS, constraints);
    Declarations declared =
        Declarations.of(
            key ->
                settings.has(key) || (key.equals(Declarations.VARIABLES) && variables.isEmpty())
                    ? settings.given(key)
                    : object.part(own.getOrDefault(key, List.of())));
    if (settings.has(Declarations.VARIABLES) && declared.width() != width) {
      throw settings.invalid(
          Declarations.VARIABLES,
          width == 0
              ? "this problem has its own variables"
              : "this problem takes %s numbers, not %s".formatted(width, declared.width()));
    }
    List<Boolean> maximized =
        objectives.stream()
            .map(each -> Boolean.TRUE.equals(((Map<?, ?>) each).get("maximize")))
            .toList();
    if (!declared.signature().objectives().stream()
        .map(Objective::maximized)
        .toList()
        .equals(maximized)) {
      throw settings.invalid(
          Declarations.OBJECTIVES,
          "this problem has %s objectives, with maximize = %s"
              .formatted(maximized.size(), maximized));
    }
    return declared;
  }
}
