package attain.problem.sfpuc;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one evaluation of a problem with debt, on 50,000 realizations. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(DebtBenchmark.POLICIES)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class DebtBenchmark {
  static final int POLICIES = 16;

  @Param({"sfpuc-debt", "sfpuc-debt-static"})
  public String problem = "";

  private PolicyMix plain;
  private PolicyMix kernel;

  @Setup
  public void prepare() {
    plain = policies("double");
    kernel = policies("single");
  }

  int realizations() {
    return 50_000;
  }

  private PolicyMix policies(String precision) {
    return new PolicyMix(
        problem,
        POLICIES,
        Map.of("precision", precision, "sampling", "fixed", "realizations", realizations()));
  }

  @Benchmark
  public double plain() {
    return plain.evaluateAll();
  }

  @Benchmark
  public double kernel() {
    return kernel.evaluateAll();
  }
}
