package attain.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.builtin.Algorithms;
import attain.problem.ProblemProvider;
import attain.problem.Problems;
import attain.testing.Jvm;
import attain.testing.Python;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.opentest4j.TestAbortedException;

/**
 * The facts of every algorithm and problem, from a JVM in which Math rounds as StrictMath does.
 * HotSpot's own Math.pow differs even between Intel and AMD processors, rarely, but often enough
 * that the hash of a short run need not hold on both.
 *
 * @param strict false if that JVM's Math still rounds in a way of its own
 * @param skipped why a subject has no facts here
 */
record StrictFacts(
    boolean strict, Map<String, Map<String, String>> bySubject, Map<String, String> skipped) {
  private static final String FILE = "facts.json";

  static StrictFacts compute(Path emptyFolder) throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>(Jvm.FULL_SPEED);
    flags.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic", Python.flag()));
    Jvm jvm = Jvm.start(emptyFolder, Jvm.command(StrictFacts.class, flags, emptyFolder));
    assertThat(jvm.status()).as(jvm.output()).isZero();
    return new ObjectMapper().readValue(emptyFolder.resolve(FILE).toFile(), StrictFacts.class);
  }

  static String subject(AlgorithmProvider algorithm) {
    return "algorithm " + algorithm.name();
  }

  static String subject(ProblemProvider problem) {
    return "problem " + problem.name();
  }

  Map<String, String> of(String subject) {
    assumeFalse(skipped.containsKey(subject), skipped.get(subject));
    return bySubject.get(subject);
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    StrictFacts all = new StrictFacts(mathIsStrict(), new HashMap<>(), new HashMap<>());
    for (AlgorithmProvider algorithm : Algorithms.providers()) {
      Facts facts = AlgorithmFacts.of(algorithm, Files.createTempDirectory(folder, "algorithm"));
      all.bySubject.put(subject(algorithm), facts.values());
    }
    for (ProblemProvider problem : Problems.providers()) {
      try {
        Facts facts = ProblemFacts.of(problem, Files.createTempDirectory(folder, "problem"));
        all.bySubject.put(subject(problem), facts.values());
      } catch (TestAbortedException e) {
        all.skipped.put(subject(problem), e.getMessage());
      }
    }
    new ObjectMapper().writeValue(folder.resolve(FILE).toFile(), all);
  }

  /** Tries the functions whose last bit Java leaves to the platform. */
  private static boolean mathIsStrict() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      double x = 10 * random.nextDouble();
      double y = 20 * random.nextDouble() - 10;
      if (Math.pow(x, y) != StrictMath.pow(x, y)
          || Math.exp(y) != StrictMath.exp(y)
          || Math.log(x) != StrictMath.log(x)
          || Math.log10(x) != StrictMath.log10(x)
          || Math.sin(y) != StrictMath.sin(y)
          || Math.cos(y) != StrictMath.cos(y)
          || Math.tan(y) != StrictMath.tan(y)) {
        return false;
      }
    }
    return true;
  }
}
