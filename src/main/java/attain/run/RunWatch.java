package attain.run;

import attain.problem.Batch;
import attain.problem.ConstraintSigns;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.NumberedEvaluator;
import attain.problem.SavedEvaluation;
import attain.problem.Signature;
import attain.run.progress.Journal;
import attain.study.ModelFiles;
import attain.study.PlannedRun;
import attain.study.RunNotes;
import attain.study.Study;
import attain.text.Notice;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what one run's model does besides answering: its log, its {@link RunNotes}, and the
 * solution that it failed on. Any number of evaluators and threads may share it.
 */
final class RunWatch implements ModelObserver, Journal.ModelNotes, AutoCloseable {
  private static final int MAX_WARNINGS = 20;

  private final Signature signature;
  private final ModelFiles files;
  private final String plugIns;
  private final BoundedLog log;
  private final ConstraintSigns signs;
  private final NavigableMap<String, String> inputs = new TreeMap<>();

  /** Sorted, since workers warn in any order. */
  private final Set<String> warnings = new TreeSet<>();

  private double leastViolation = Double.POSITIVE_INFINITY;
  private @Nullable SavedEvaluation failed;
  private @Nullable Integer endedAt;

  /** Null once anything in it has changed. */
  private @Nullable RunNotes modelNotes;

  RunWatch(Signature signature, Study study, PlannedRun run) {
    this(signature, study, run.entry().plugIns(), study.store().logFile(run));
  }

  RunWatch(Signature signature, Study study, String plugIns, Path logFile) {
    this.signature = signature;
    files = study.modelFiles();
    this.plugIns = plugIns;
    log = new BoundedLog(logFile);
    signs = new ConstraintSigns(signature.constraints());
  }

  /** Watches each numbered evaluation of an evaluator that was opened with this seed. */
  Evaluator around(Evaluator evaluator, long seed) {
    return new NumberedEvaluator() {
      @Override
      public void evaluate(
          long evaluation, double[] variables, double[] objectives, double[] violations) {
        try {
          evaluator.evaluate(evaluation, variables, objectives, violations);
        } catch (RuntimeException | Error e) {
          failedOn(new SavedEvaluation(seed, evaluation, variables.clone()));
          throw e;
        }
        if (violations.length > 0) {
          see(objectives, violations);
        }
      }

      @Override
      public void expect(Batch batch) {
        batch.announceTo(evaluator);
      }

      @Override
      public void close() {
        evaluator.close();
      }
    };
  }

  private synchronized void see(double[] objectives, double[] violations) {
    signs.see(violations);
    if (leastViolation > 0 && Arrays.stream(objectives).allMatch(Double::isFinite)) {
      double sum = 0;
      for (double violation : violations) {
        sum += Math.abs(violation);
      }
      leastViolation = sum < leastViolation ? sum : leastViolation;
    }
  }

  private synchronized void failedOn(SavedEvaluation evaluation) {
    if (failed == null || evaluation.number() < failed.number()) {
      failed = evaluation;
    }
  }

  /** Writes the earliest evaluation that threw, and returns whether there is one. */
  synchronized boolean saveFailedEvaluation(Path file) {
    if (failed != null) {
      failed.write(file, signature);
    }
    return failed != null;
  }

  @Override
  public void printed(byte[] buffer, int count) {
    log.append(buffer, count);
  }

  /** The version that was read first is what counts. */
  @Override
  public synchronized void read(Path file) {
    modelNotes = null;
    files.hash(file).ifPresent(hash -> inputs.putIfAbsent(files.name(file), hash));
  }

  @Override
  public synchronized void wrote(Path file) {
    modelNotes = null;
    inputs.remove(files.name(file));
  }

  @Override
  public void warn(Notice notice) {
    keepWarning(notice.text());
  }

  private synchronized void keepWarning(String sentence) {
    modelNotes = null;
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(sentence);
    }
  }

  synchronized void endedEarly(int evaluations) {
    endedAt = evaluations;
  }

  /** For a run that has ended. */
  synchronized RunNotes notes() {
    return new RunNotes(
        inputs,
        Stream.concat(signs.warnings().stream().map(Notice::text), warnings.stream()).toList(),
        leastViolation > 0 && Double.isFinite(leastViolation) ? leastViolation : null,
        endedAt,
        plugIns.isEmpty() ? null : plugIns,
        null,
        false);
  }

  @Override
  public synchronized RunNotes modelNotes() {
    if (modelNotes == null) {
      modelNotes = new RunNotes(inputs, List.copyOf(warnings), null, null, null, null, false);
    }
    return modelNotes;
  }

  @Override
  public synchronized void restore(RunNotes earlier) {
    modelNotes = null;
    earlier.inputs().forEach(inputs::putIfAbsent);
    earlier.warnings().forEach(this::keepWarning);
  }

  void closeLog() {
    log.close();
  }

  @Override
  public void close() {
    closeLog();
  }
}
