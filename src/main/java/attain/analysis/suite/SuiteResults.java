package attain.analysis.suite;

import attain.analysis.ranking.OverallRanking;
import attain.analysis.table.Cohort;
import attain.study.Entry;
import attain.study.RankedIndicator;
import attain.study.SuiteFolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every statistic over a suite's problems (docs/reference/suites.md).
 *
 * @param problems those that have tables, ranked or not
 * @param omitted for each problem that is not ranked, why
 * @param rankings the default cohort's first; none if no two algorithms share a problem
 * @param hypervolume the ranking by hypervolume in the first of those cohorts, whatever is ranked
 *     by
 */
public record SuiteResults(
    SuiteFolder suite,
    List<String> algorithms,
    List<ProblemScores> problems,
    Map<String, String> omitted,
    List<CohortRanking> rankings,
    Optional<OverallRanking> hypervolume,
    List<RankSpread> spreads,
    List<TargetProgress> progress) {

  /** The ranking by one indicator of one cohort. */
  public record CohortRanking(RankedIndicator indicator, Cohort cohort, OverallRanking ranking) {}

  public List<CohortRanking> rankings(Cohort cohort) {
    return rankings.stream().filter(each -> each.cohort() == cohort).toList();
  }

  /** The label of random search, if the suite has it. */
  public Optional<String> floor() {
    return problems.stream()
        .flatMap(problem -> problem.manifest().entries().stream())
        .filter(Entry::floor)
        .map(Entry::label)
        .findFirst();
  }
}
