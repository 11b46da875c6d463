package attain.run;

import attain.algorithm.Candidate;
import attain.algorithm.PassiveArchive;
import attain.algorithm.Snapshot;
import attain.problem.Signature;
import attain.run.progress.Journal;
import attain.run.progress.ProgressWriter;
import attain.study.ArchiveInfo;
import attain.study.Freshness;
import attain.study.IndependentInputs;
import attain.study.PlannedRun;
import attain.study.RunRecorder;
import attain.study.StoredRun;
import attain.study.Study;
import attain.study.VerifiedSnapshots;
import attain.text.NoticeKind;
import attain.threads.Workers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates a run's solutions again, on {@link IndependentInputs}. It comes after a search has
 * ended and is stored apart from it, so neither can disturb the other.
 *
 * @param workers how many solutions are evaluated at a time
 */
public record Verification(Study study, PlannedRun run, int workers) {

  /**
   * Verifies a finished run from its files.
   *
   * @throws DamagedRunException if one fails its checksum
   */
  public void ofStoredSets() {
    VerifiedSnapshots mode = Freshness.verifiable(study, run);
    StoredRun stored = study.readArchive(run).orElseGet(() -> study.read(run));
    int count = stored.snapshots().size();
    of(
        mode,
        IntStream.range(mode == VerifiedSnapshots.ALL ? 0 : count - 1, count)
            .mapToObj(stored::recorded)
            .toList(),
        study.readReserve(run));
  }

  /** Stores the snapshots with their new values, or else why the model failed. */
  void of(VerifiedSnapshots mode, List<Snapshot> snapshots, Optional<List<Candidate>> reserve) {
    IndependentInputs inputs = study.independentInputs(run.entry()).orElseThrow();
    Signature signature = study.signature(run.entry());
    Optional<ArchiveInfo> archive = study.store().archiveInfo(run);
    Snapshot last = snapshots.get(snapshots.size() - 1);
    // An imported run may not say how long it was.
    long budget =
        Allowance.ofRun(
            inputs,
            Math.max(
                last.label(), Objects.requireNonNull(study.manifest().source()).evaluations()));
    boolean whole = mode == VerifiedSnapshots.ALL || inputs.kind() != IndependentInputs.Kind.SEEDS;
    List<Candidate> required =
        whole ? snapshots.stream().flatMap(each -> each.front().stream()).toList() : List.of();
    RunRecorder verified = RunRecorder.of(signature, false);
    PassiveArchive passed = new PassiveArchive(signature);
    String failure = null;
    ArchiveInfo.Effort effort = null;
    try (RunWatch watch = new RunWatch(signature, study, run);
        Journal journal = Journal.ofVerification(study, run, watch);
        ProgressWriter progress =
            new ProgressWriter(
                study,
                run,
                signature,
                () -> archive.isPresent() ? last.front() : List.of(),
                journal)) {
      progress.begin(
          true,
          budget
              + inputs.snapshots().count()
                  * required.stream().mapToInt(Candidate::evaluation).distinct().count(),
          seconds -> {});
      try (Readings readings =
          new Readings(
              study, inputs.snapshots(), workers, watch, journal, progress::advance, () -> {})) {
        Refill refill = new Refill(readings, signature);
        // All runs share the seeds, so without a margin kind ones would pass whole fronts that fall
        // short.
        refill.requireMargin(1 / Math.sqrt(inputs.snapshots().count()));
        reserve.ifPresent(refill::consider);
        refill.consider(last.front());
        refill.verify(required);
        boolean thinned = refill.fill(budget);
        record(refill.passed(), snapshots, archive.isPresent(), passed, verified);
        effort = new ArchiveInfo.Effort(readings.made(), thinned, reserve.isPresent());
        if (refill.seedsChangedNothing() && study.declaredInputs(run.entry()).isPresent()) {
          watch.warn(NoticeKind.SEED_IGNORED.of());
        }
      } catch (CancellationException e) {
        throw e;
      } catch (Exception | LinkageError | AssertionError e) {
        Workers.stopIfInterrupted();
        failure = summary(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        verified = RunRecorder.of(signature, false);
      }
      verified.finishArchive(
          new ArchiveInfo(
              failure == null ? mode : VerifiedSnapshots.NONE,
              failure,
              Math.max(passed.doublings(), archive.map(ArchiveInfo::doublings).orElse(0)),
              false,
              study.verifications().source(run),
              watch.notes(),
              effort),
          archive.isPresent() && failure == null ? last.front() : List.of());
      study.verifications().save(run, verified);
      progress.finished();
      journal.stored(run);
    }
  }

  /** A verified snapshot is the archive of all that had been found by then, and has passed. */
  private static void record(
      List<Candidate> passed,
      List<Snapshot> snapshots,
      boolean withState,
      PassiveArchive archive,
      RunRecorder verified) {
    Set<Integer> offered = new HashSet<>();
    Map<Integer, Candidate> byNumber =
        passed.stream().collect(Collectors.toMap(Candidate::evaluation, each -> each));
    for (Snapshot each : snapshots) {
      // An imported run's numbers need not be those of its evaluations.
      Stream.concat(
              passed.stream()
                  .takeWhile(solution -> withState && solution.evaluation() <= each.label()),
              each.front().stream()
                  .map(member -> byNumber.get(member.evaluation()))
                  .filter(Objects::nonNull))
          .filter(solution -> offered.add(solution.evaluation()))
          .forEach(archive::offer);
      verified.accept(
          new Snapshot(
              each.label(),
              each.evaluations(),
              each.failures(),
              archive.members(),
              withState ? each.state() : Map.of()));
    }
  }

  /** The first line, and the last if the first announces a traceback. */
  private static String summary(String message) {
    List<String> lines = message.lines().toList();
    String first = lines.isEmpty() ? "" : lines.get(0);
    return first.endsWith(":") && lines.size() > 1
        ? first + " " + lines.get(lines.size() - 1).strip()
        : first;
  }
}
