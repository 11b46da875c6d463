package attain.algorithm.external;

import attain.algorithm.PosedProblem;
import attain.io.Given;
import attain.problem.ModelObserver;
import attain.problem.process.Conversation;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import attain.problem.python.ImportedFiles;
import attain.problem.python.PythonFunction;
import attain.problem.python.PythonProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Python function or a library's class, for which {@code attain_algorithm.py} speaks the line
 * protocol.
 *
 * @param library the one that the class is of; empty for a function
 * @param reference the function or the class, as the experiment file gives it
 */
record PythonAlgorithm(
    String library, Given reference, Given python, PythonFunction function, Timeouts timeouts)
    implements AlgorithmProcess.Starter {

  static PythonAlgorithm of(String library, Given reference, Given python, Timeouts timeouts) {
    Path folder = reference.folder().toAbsolutePath();
    String name = reference.text(library.isEmpty() ? "function" : "class").strip();
    return new PythonAlgorithm(
        library,
        reference,
        python,
        library.isEmpty() || name.contains(":")
            ? PythonFunction.of(reference, python, folder)
            : new PythonFunction(PythonFunction.interpreter(python, folder), ".", "", name),
        timeouts);
  }

  /** The files are those that importing reads. Each run records for itself what it reads later. */
  @Override
  public ExternalAlgorithm.Code identify(Map<String, Object> parameters, PosedProblem problem) {
    List<String> version = new ArrayList<>();
    List<Path> files =
        ImportedFiles.of(
            lister -> {
              try (Running running = new Running(parameters, problem, lister, true)) {
                version.addAll(running.version.stream().toList());
                return running.wroteWhileLoading;
              } catch (ProgramException e) {
                throw reference.invalid(String.valueOf(e.getMessage()));
              }
            });
    return new ExternalAlgorithm.Code(
        Stream.concat(
                Stream.of(python.text(PythonFunction.PYTHON_KEY), reference.text("function")),
                version.stream().limit(1))
            .toList(),
        files);
  }

  @Override
  public AlgorithmProcess start(Map<String, Object> parameters, PosedProblem problem) {
    return new Running(parameters, problem, problem.observer(), false);
  }

  private final class Running implements AlgorithmProcess {
    final boolean wroteWhileLoading;
    private final PythonProcess process;
    private Optional<String> version = Optional.empty();

    /** What went wrong in the function, to be thrown outside the exchange. */
    private Optional<String> error = Optional.empty();

    Running(
        Map<String, Object> parameters,
        PosedProblem problem,
        ModelObserver observer,
        boolean checking) {
      process =
          new PythonProcess(
              function,
              library.isEmpty()
                  ? List.of("attain_algorithm")
                  : List.of("attain_algorithm", "attain_libraries"),
              Map.of(
                  "parameters",
                  parameters,
                  "library",
                  library,
                  "checking",
                  checking,
                  "variables",
                  problem.getNumberOfVariables(),
                  "objectives",
                  problem.getNumberOfObjectives(),
                  "constraints",
                  problem.getNumberOfConstraints()),
              timeouts,
              observer);
      try {
        wroteWhileLoading = exchange((out, lines) -> awaitLoading(lines));
      } catch (RuntimeException e) {
        process.close();
        throw e;
      }
    }

    /** A failure within an exchange would have Python's standard error added to its traceback. */
    @Override
    public <T> T exchange(Conversation.Exchange<T> exchange) {
      T result = process.exchange(exchange);
      if (error.isPresent()) {
        throw new ProgramException(error.get());
      }
      return result;
    }

    @Override
    public Optional<String> nextRequest(InputStream lines) throws IOException {
      String line = Conversation.readLine(lines);
      for (; line.startsWith("{"); line = Conversation.readLine(lines)) {
        if (process.receive(line).map(this::noteError).isPresent()) {
          return Optional.empty();
        }
      }
      return Optional.of(line);
    }

    @Override
    public void close() {
      process.close();
    }

    private boolean awaitLoading(InputStream lines) throws IOException {
      PythonProcess.Message message = process.next(lines);
      if (message.kind().equals("version")) {
        version = Optional.of(message.text());
        message = process.next(lines);
      }
      return !noteError(message).text().isEmpty();
    }

    private PythonProcess.Message noteError(PythonProcess.Message message) {
      error = Optional.of(message.text()).filter(any -> message.kind().equals("error"));
      return message;
    }
  }
}
