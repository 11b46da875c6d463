package attain.problem.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import attain.io.Leftovers;
import attain.io.Numbers;
import attain.problem.Evaluator;
import attain.problem.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One evaluation of a trivial Python model through attain, and through the least code that could do
 * it: numbers go down a pipe as text, and come back as text.
 */
@BenchmarkMode(Mode.AverageTime)
public class ModelBenchmark {
  private static final int VARIABLES = 10;

  private static final String PLAIN_MODEL =
      """
      array = list

      def evaluate(x):
          return x[0], x[1] + x[2]
      """;

  /** The generator is loaded, as in any noisy model, so the adapter has to seed it. */
  private static final String NUMPY_MODEL =
      PLAIN_MODEL.replace("array = list", "import numpy.random\nfrom numpy import array");

  private static final String SCRIPT =
      """
      import sys
      from model import array, evaluate

      for line in sys.stdin:
          print(*evaluate(array([float(word) for word in line.split()])), flush=True)
      """;

  /** Whether a Python has this module, without which a comparison is left out. */
  public static boolean canImport(String python, String module) {
    try {
      return new ProcessBuilder(python, "-c", "import " + module).start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** A folder with the model and the script. */
  @State(Scope.Thread)
  public static class Sources {
    @Param({"false", "true"})
    public boolean numpy;

    final double[] variables = new SplittableRandom(1).doubles(VARIABLES).toArray();
    Path folder = Path.of("");

    @Setup
    public void write() throws IOException {
      folder = Leftovers.benchFolder();
      Files.writeString(folder.resolve("model.py"), numpy ? NUMPY_MODEL : PLAIN_MODEL);
      Files.writeString(folder.resolve("script.py"), SCRIPT);
    }

    @TearDown
    public void delete() throws IOException {
      FileUtils.deleteDirectory(folder.toFile());
    }

    List<String> command() {
      return List.of("python3", folder.resolve("script.py").toString());
    }
  }

  /** The model as one of attain's problems. */
  @State(Scope.Thread)
  public static class Adapted {
    @Param({"python", "program"})
    public String problem = "";

    final double[] objectives = new double[2];
    Evaluator evaluator = (variables, results, violations) -> {};

    @Setup
    public void open(Sources sources) {
      Map<String, Object> settings = new HashMap<>();
      settings.put("variables", Map.of("name", "x", "min", 0L, "max", 1L, "count", VARIABLES));
      settings.put(
          "objectives",
          List.of(Map.of("name", "f", "epsilon", 1L), Map.of("name", "g", "epsilon", 1L)));
      settings.putAll(
          problem.equals("python")
              ? Map.of("function", sources.folder.resolve("model") + ":evaluate")
              : Map.of("command", sources.command()));
      evaluator = Problems.create(problem, settings).open(1);
    }

    @TearDown
    public void close() {
      evaluator.close();
    }
  }

  /** The script at the end of two pipes. */
  @State(Scope.Thread)
  public static class Piped {
    OutputStream requests = OutputStream.nullOutputStream();
    BufferedReader answers = new BufferedReader(Reader.nullReader());

    @Setup
    public void start(Sources sources) throws IOException {
      Process script = new ProcessBuilder(sources.command()).start();
      requests = script.getOutputStream();
      answers = new BufferedReader(new InputStreamReader(script.getInputStream(), US_ASCII));
    }

    @TearDown
    public void stop() throws IOException {
      requests.close();
    }
  }

  @Benchmark
  public double[] attain(Sources sources, Adapted adapted) {
    adapted.evaluator.evaluate(sources.variables, adapted.objectives, new double[0]);
    return adapted.objectives;
  }

  @Benchmark
  public double pipe(Sources sources, Piped piped) throws IOException {
    StringBuilder request = new StringBuilder();
    for (double variable : sources.variables) {
      request.append(Numbers.format(variable)).append(' ');
    }
    piped.requests.write(request.append('\n').toString().getBytes(US_ASCII));
    piped.requests.flush();
    String answer = Objects.requireNonNull(piped.answers.readLine(), "the script has ended");
    int space = answer.indexOf(' ');
    return Double.parseDouble(answer.substring(0, space))
        + Double.parseDouble(answer.substring(space + 1));
  }
}
