package attain.problem.sfpuc;

/**
 * The same on realizations that fit in a core's own cache. The full 50,000 take 13 MB of a cache
 * that other programs share, so their time says as much about those programs as about the kernel.
 *
 * <p>The size is no JMH parameter, because "bench --against" finds a benchmark by its class. A
 * build that lacked the parameter would be timed at full size.
 */
public class SmallDebtBenchmark extends DebtBenchmark {
  @Override
  int realizations() {
    return 1_536;
  }
}
