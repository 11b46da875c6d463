package attain.problem.external;

import attain.problem.ModelObserver;
import attain.problem.Signature;
import attain.problem.process.Conversation;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import attain.problem.python.PythonFunction;
import attain.problem.python.PythonProcess;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's Python function. {@code attain_model.py} is the other end, and describes the bytes.
 */
final class PythonModel implements Model {
  private static final List<String> ADAPTER =
      List.of(
          "attain_results",
          "attain_columns",
          "attain_integers",
          "attain_arguments",
          "attain_objects",
          "attain_scratch",
          "attain_model");

  private static final ObjectMapper JSON = new ObjectMapper();

  /** In place of a count of 1, asks for the function's other outputs too. */
  private static final int ONE_WITH_OUTPUTS = 0;

  /**
   * How to call a function.
   *
   * @param described whether a {@link ProblemObject} gave the declarations
   */
  record Call(
      PythonFunction function,
      Declarations declared,
      boolean vectorized,
      boolean described,
      Timeouts timeouts) {}

  private final PythonProcess python;
  private final int width;
  private final int valueCount;
  private final boolean wroteWhileLoading;
  private String outputs = "{}";
  private boolean alive = true;

  /**
   * Starts Python and imports the function.
   *
   * @throws ProgramException if the function cannot be loaded
   */
  PythonModel(Call call, ModelObserver observer) {
    Declarations declared = call.declared();
    Signature signature = declared.signature();
    width = declared.width();
    valueCount = declared.valueCount();
    Map<String, Object> details =
        Map.of(
            "variables", declared.variables().stream().map(PythonModel::forAdapter).toList(),
            "objectives", signature.objectiveNames(),
            "constraints", signature.constraints(),
            "unbounded", declared.unboundedConstraints(),
            "vectorized", call.vectorized(),
            "described", call.described());
    python = new PythonProcess(call.function(), ADAPTER, details, call.timeouts(), observer);
    try {
      PythonProcess.Message loaded = python.exchange((requests, answers) -> python.next(answers));
      loaded.throwIfError();
      wroteWhileLoading = !loaded.text().isEmpty();
    } catch (RuntimeException e) {
      python.close();
      throw e;
    }
  }

  private static Map<String, Object> forAdapter(DeclaredVariable variable) {
    return Map.of(
        "name", variable.name(),
        "width", variable.width(),
        "counted", variable.counted(),
        "integer", variable.integer(),
        "items", variable.items());
  }

  /** Whether importing the function wrote a file under the experiment's folder. */
  boolean wroteWhileLoading() {
    return wroteWhileLoading;
  }

  @Override
  public void evaluate(int seed, double[] variables, double[] values) {
    ask(seed, 1, List.of(variables), values);
  }

  @Override
  public double[] evaluateAll(int seed, List<double[]> solutions) {
    double[] values = new double[solutions.size() * valueCount];
    ask(seed, solutions.size(), solutions, values);
    return values;
  }

  @Override
  public boolean survivedFailure() {
    return alive;
  }

  @Override
  public Map<String, Object> evaluateFully(int seed, double[] variables, double[] values) {
    ask(seed, ONE_WITH_OUTPUTS, List.of(variables), values);
    try {
      return JSON.readValue(outputs, new TypeReference<LinkedHashMap<String, Object>>() {});
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("the adapter's outputs are not JSON", e);
    }
  }

  private void ask(int seed, int count, List<double[]> solutions, double[] values) {
    byte[] request = new byte[2 * Integer.BYTES + Double.BYTES * width * solutions.size()];
    byte[] answer = new byte[Double.BYTES * values.length];
    solutions.forEach(numbers(request).putInt(seed).putInt(count).asDoubleBuffer()::put);
    alive = false;
    Optional<PythonProcess.Message> instead =
        python.exchange(
            (requests, answers) -> {
              requests.write(request);
              requests.flush();
              return await(answers, answer);
            });
    alive = true;
    instead.ifPresent(PythonProcess.Message::throwIfError);
    numbers(answer).asDoubleBuffer().get(values);
  }

  @Override
  public void close() {
    python.close();
  }

  /** Reads up to the next answer, or returns the message that comes in its place. */
  private Optional<PythonProcess.Message> await(InputStream answers, byte[] answer)
      throws IOException {
    for (int first = answers.read(); first != '='; first = answers.read()) {
      if (first != '{') {
        throw new EOFException();
      }
      Optional<PythonProcess.Message> message =
          python.receive("{" + Conversation.readLine(answers));
      if (message.filter(each -> each.kind().equals("outputs")).isPresent()) {
        outputs = message.get().text();
      } else if (message.isPresent()) {
        return message;
      }
    }
    if (answers.readNBytes(answer, 0, answer.length) < answer.length) {
      throw new EOFException();
    }
    return Optional.empty();
  }

  private static ByteBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
