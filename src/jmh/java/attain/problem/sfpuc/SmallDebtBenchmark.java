package attain.problem.sfpuc;

/**
 * The same on realizations that fit in a core's own cache. The full 50,000 take 13 MB of a cache
 * that other programs share, so their time says as much about those programs as about the kernel.
 */
public class SmallDebtBenchmark extends DebtBenchmark {
  @Override
  int realizations() {
    return 1_536;
  }
}
