package attain.run;

import attain.algorithm.Candidate;
import attain.algorithm.PassiveArchive;
import attain.algorithm.Snapshot;
import attain.problem.Encoding;
import attain.problem.ModelObserver;
import attain.problem.ObservedProblem;
import attain.problem.Replicates;
import attain.study.IndependentInputs;
import attain.study.Study;
import attain.study.VerifiedSnapshots;
import attain.threads.Workers;

/** Makes the start of a run, stores nothing, and extrapolates to the whole of it. */
final class CostProbe {
  /** Verification is timed for this share of the search's allowance. */
  private static final double VERIFYING_SHARE = 0.2;

  private final Study study;
  private final RunSpec spec;
  private final int runs;
  private final RunRecording recording;
  private final RecordGrowth held;
  private final RecordGrowth archive;
  private final long allowedNanos;
  private long startedAt;
  private long latestAt;
  private int begun;
  private int issued;
  private int endOfRound;
  private long halfwayAt;
  private int begunAtHalfway;

  private static final class TimeUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private CostProbe(Study study, RunSpec spec, double seconds) {
    this.study = study;
    this.spec = spec;
    runs = study.runs().size();
    recording = new RunRecording(study, spec);
    held = new RecordGrowth(recording.held(), spec.budget());
    archive = new RecordGrowth(recording.searchedArchive(), spec.budget());
    allowedNanos = (long) (seconds * 1e9);
  }

  /** Searches for about the given time, or for one round of evaluations if that takes longer. */
  static RunCost of(Study study, RunSpec spec, double seconds) {
    return new CostProbe(study, spec, seconds).measure();
  }

  private RunCost measure() {
    int budget = spec.budget().evaluations();
    double searchSeconds;
    try {
      spec.compute(
          spec.problem()::open,
          ModelObserver.NONE,
          new MeteredQueue.Meter(this::beforeEvaluation, () -> {}, () -> issued++),
          recording::offer,
          this::record);
      searchSeconds = (System.nanoTime() - startedAt) / 1e9;
    } catch (TimeUp stopped) {
      // The later half of the probe is the better guide: it is warm, and past the random start.
      double perEvaluation = (latestAt - halfwayAt) / 1e9 / (begun - begunAtHalfway);
      searchSeconds = (latestAt - startedAt) / 1e9 + perEvaluation * (budget - begun);
    }
    return new RunCost(searchSeconds * spec.workers(), 0, 0, 0)
        .plus(held.storing(held.points(), held.finalPoints()))
        .plus(archiveCost(searchSeconds * spec.workers()));
  }

  /** The clock starts at the first evaluation, since a problem prepares its inputs only once. */
  private void beforeEvaluation() {
    Workers.stopIfInterrupted();
    // Workers answer together, as does a batch, so only whole rounds show the pace.
    if (begun < endOfRound) {
      begun++;
      return;
    }
    endOfRound = ObservedProblem.isVectorized(spec.problem()) ? issued : begun + spec.workers();
    latestAt = System.nanoTime();
    if (begun == 0) {
      startedAt = latestAt;
    } else if (latestAt - startedAt > allowedNanos) {
      throw new TimeUp();
    }
    if (latestAt - startedAt <= allowedNanos / 2) {
      halfwayAt = latestAt;
      begunAtHalfway = begun;
    }
    begun++;
  }

  private void record(Snapshot snapshot) {
    recording.snapshot(snapshot);
    held.note(snapshot.label());
    archive.note(snapshot.label());
  }

  /** Reads some of the archive, to learn the time that verifying takes. */
  private RunCost archiveCost(double searchSeconds) {
    double finalPoints = Math.min(archive.finalPoints(), PassiveArchive.MAX_SIZE);
    RunCost searched = archive.storing(archive.points(), finalPoints);
    VerifiedSnapshots mode = study.wanted(spec.run().entry());
    if (mode == VerifiedSnapshots.NONE) {
      double checking =
          study.manifest().analysis().verify()
              ? Allowance.expectedRows(finalPoints)
                  * searchSeconds
                  / spec.budget().evaluations()
                  / runs
              : 0;
      return searched.plus(new RunCost(checking, 0, checking, 0));
    }
    IndependentInputs inputs = study.independentInputs(spec.run().entry()).orElseThrow();
    int budget = spec.budget().evaluations();
    double points = mode == VerifiedSnapshots.FINAL ? finalPoints : archive.points();
    double each = readingSeconds(inputs.snapshots());
    double analysis =
        Allowance.expectedOfAnalysis(inputs, runs, budget, finalPoints)
            / runs
            * (inputs.kind() == IndependentInputs.Kind.SEEDS ? each : searchSeconds / budget);
    double seconds = Allowance.expectedOfRun(inputs, mode, budget, points) * each + analysis;
    double reserve =
        inputs.cheap() ? 0 : Math.min(budget, 0.75 * Reserve.capacity(spec.signature()));
    return searched
        .plus(new RunCost(seconds, seconds, analysis, 0))
        .plus(held.storing(points + finalPoints, finalPoints))
        .plus(held.storingReserve(reserve));
  }

  private double readingSeconds(Replicates replicates) {
    double[] variables =
        recording.archiveMembers().stream()
            .findFirst()
            .map(Candidate::variables)
            .orElseGet(() -> new Encoding(spec.signature().variables()).at(() -> 0));
    try (Replicates.Source source = replicates.opener().apply(ModelObserver.NONE)) {
      // The first may have to prepare the inputs.
      source.read(0, variables);
      long start = System.nanoTime();
      int count = 0;
      do {
        source.read(0, variables);
        count++;
      } while (System.nanoTime() - start < VERIFYING_SHARE * allowedNanos);
      return (System.nanoTime() - start) / 1e9 / count;
    }
  }
}
