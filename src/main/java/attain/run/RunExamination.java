package attain.run;

import attain.algorithm.Candidate;
import attain.algorithm.Snapshot;
import attain.problem.Batch;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.NumberedEvaluator;
import attain.problem.ObservedProblem;
import attain.problem.SeededModel;
import attain.study.Answers;
import attain.study.KnownAnswers;
import attain.text.NoticeKind;
import attain.threads.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a user's model again when a run ends, for the run's {@link Answers}. It uses a copy that the
 * run has used, since a new one may be slow to start, and may already be another model.
 */
final class RunExamination {
  private static final int OTHER_SEEDS = 4;

  private final Questions questions;
  private final RunSpec spec;
  private final RunRecording recording;
  private final ModelObserver observer;
  private Answers.@Nullable Witness early;
  private boolean earlyIsInfeasible;
  private volatile boolean searchHasEnded;
  private @Nullable Answers answers;
  private boolean noisy;

  RunExamination(
      Questions questions, RunSpec spec, RunRecording recording, ModelObserver observer) {
    this.observer = observer;
    this.questions = questions;
    this.spec = spec;
    this.recording = recording;
  }

  /** Takes the first infeasible evaluation, which shows a looser constraint, or else the first. */
  synchronized void see(long number, double[] variables, double[] objectives, double[] violations) {
    boolean infeasible =
        violations.length > 0
            && Arrays.stream(violations).anyMatch(violation -> Math.abs(violation) > 0);
    if (early == null || (infeasible == earlyIsInfeasible ? number < early.number() : infeasible)) {
      early = Questions.witness(number, variables, objectives, violations);
      earlyIsInfeasible = infeasible;
    }
  }

  void snapshot(Snapshot snapshot) {
    searchHasEnded = snapshot.label() == spec.budget().evaluations();
  }

  /** A copy of the model that is asked just before it is closed, unless another has been. */
  Evaluator around(Evaluator copy) {
    Evaluator inTurn = Turns.around(questions.study(), copy);
    return new NumberedEvaluator() {
      @Override
      public void evaluate(
          long number, double[] variables, double[] objectives, double[] violations) {
        inTurn.evaluate(number, variables, objectives, violations);
      }

      @Override
      public void expect(Batch batch) {
        batch.announceTo(copy);
      }

      @Override
      public void close() {
        try (copy) {
          if (searchHasEnded && !Thread.currentThread().isInterrupted()) {
            examine(copy);
          }
        }
      }
    };
  }

  /**
   * Whether the run, searched again, gets a witness's answer.
   *
   * @param unrepeated whether it must then also fail to repeat itself, as it once did
   */
  static boolean remakes(
      Questions questions, RunSpec spec, Answers.Witness witness, boolean unrepeated) {
    RunRecording recording = new RunRecording(questions.study(), spec);
    RunExamination again = new RunExamination(questions, spec, recording, ModelObserver.NONE);
    CompletableFuture<Boolean> agrees = new CompletableFuture<>();
    Watched.Watcher watcher =
        (number, variables, objectives, violations) -> {
          again.see(number, variables, objectives, violations);
          if (number == witness.number()) {
            Answers.Witness seen = Questions.witness(number, variables, objectives, violations);
            agrees.complete(
                seen.variables().equals(witness.variables())
                    && questions.difference(witness.answer(), seen.answer()).isEmpty());
          }
        };
    Runnable stopOnceKnown =
        () -> {
          if (agrees.isDone() && !(agrees.join() && unrepeated)) {
            throw new CancellationException();
          }
        };
    try {
      spec.compute(
          seed -> new Watched(again.around(spec.problem().open(seed)), watcher),
          ModelObserver.NONE,
          new MeteredQueue.Meter(stopOnceKnown, () -> {}),
          recording::offer,
          snapshot -> {
            recording.snapshot(snapshot);
            again.snapshot(snapshot);
          });
    } catch (RuntimeException stoppedOrFailed) {
      Workers.stopIfInterrupted();
    }
    return agrees.getNow(false) && !(unrepeated && again.answers().repeated());
  }

  /** For a run that has ended. */
  synchronized Answers answers() {
    if (answers == null) {
      // The journal has answered every evaluation.
      List<Answers.Witness> witnesses = witnesses();
      return judge(witnesses, some -> questions.ask(spec.problemSeed(), some), Optional.empty());
    }
    return answers;
  }

  /** Whether a problem that declares no noise has shown some. Ask for the answers first. */
  synchronized boolean showedNoise() {
    return noisy;
  }

  /**
   * A lucky solution seldom repeats its luck, so those of the front are tried under other seeds.
   */
  private boolean differsBySeed(
      List<Answers.Witness> witnesses, Function<List<Answers.Witness>, List<List<Double>>> asking) {
    if (witnesses.isEmpty()
        || (spec.problem() instanceof SeededModel model && model.statedNoise().isPresent())) {
      return false;
    }
    List<Answers.Witness> reseeded =
        IntStream.range(0, OTHER_SEEDS)
            .mapToObj(
                i -> {
                  Answers.Witness last = witnesses.get(Math.max(0, witnesses.size() - 1 - i % 2));
                  return new Answers.Witness(
                      spec.budget().evaluations() + 1L + i, last.variables(), last.answer());
                })
            .toList();
    return questions
        .differenceAmong(
            reseeded.stream().map(Answers.Witness::answer).toList(), asking.apply(reseeded))
        .isPresent();
  }

  private synchronized void examine(Evaluator copy) {
    if (answers == null) {
      List<Answers.Witness> witnesses = witnesses();
      answers =
          judge(
              witnesses,
              some -> questions.ask(copy, some, () -> {}),
              spec.problem() instanceof ObservedProblem observed
                  ? observed.reseeded(copy, Questions.PROBE_SEED)
                  : Optional.empty());
    }
  }

  private Answers judge(
      List<Answers.Witness> seen,
      Function<List<Answers.Witness>, List<List<Double>>> asking,
      Optional<Evaluator> forProbes) {
    List<Answers.Witness> witnesses =
        ObservedProblem.isVectorized(spec.problem()) ? answered(seen, asking.apply(seen)) : seen;
    List<List<Double>> again = asking.apply(witnesses);
    Map<Boolean, List<Answers.Witness>> byRepetition =
        IntStream.range(0, witnesses.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> questions.difference(witnesses.get(i).answer(), again.get(i)).isEmpty(),
                    Collectors.mapping(witnesses::get, Collectors.toList())));
    boolean repeated = byRepetition.getOrDefault(false, List.of()).isEmpty();
    noisy =
        questions.study().declaredInputs(spec.run().entry()).isEmpty()
            && (!repeated || differsBySeed(witnesses, asking));
    List<List<Double>> probes =
        forProbes
            .filter(any -> repeated)
            .map(copy -> probesOf(copy, witnesses))
            .orElseGet(this::probesOfNewCopy);
    // One stream of noise is in order for a model that gets no seed for each evaluation.
    if (!repeated
        && (forProbes.isPresent()
            || questions.differenceAmong(probes, probesOfNewCopy()).isPresent())) {
      observer.warn(NoticeKind.UNREPEATABLE_MODEL.of());
    }
    return new Answers(
        probes, byRepetition.values().stream().flatMap(List::stream).toList(), repeated);
  }

  /** The noise that a solution had in a batch cannot be drawn again for it alone. */
  private static List<Answers.Witness> answered(
      List<Answers.Witness> seen, List<List<Double>> alone) {
    return IntStream.range(0, seen.size())
        .mapToObj(
            i -> new Answers.Witness(seen.get(i).number(), seen.get(i).variables(), alone.get(i)))
        .toList();
  }

  /** A model with a memory, such as a cache, gives the folder's answers only from its start. */
  private List<List<Double>> probesOf(Evaluator used, List<Answers.Witness> witnesses) {
    List<List<Double>> probes = questions.ask(used, questions.probes(), () -> {});
    List<List<Double>> known =
        new KnownAnswers(questions.study().folder())
            .of(questions.study().problemRecord(spec.run().entry()).orElseThrow());
    List<Answers.Witness> first = witnesses.stream().limit(1).toList();
    boolean remembers =
        questions.differenceAmong(known, probes).isPresent()
            && questions
                .differenceAmong(
                    first.stream().map(Answers.Witness::answer).toList(),
                    questions.ask(spec.problemSeed(), first))
                .isEmpty()
            && questions.differenceAmong(known, probesOfNewCopy()).isEmpty();
    return remembers ? known : probes;
  }

  private List<List<Double>> probesOfNewCopy() {
    return questions.ask(Questions.PROBE_SEED, questions.probes());
  }

  /** Wrong values tend to reach the front, and its ends are the least like the probes. */
  private List<Answers.Witness> witnesses() {
    List<Candidate> front = recording.archiveMembers();
    int k = spec.run().seed() % spec.signature().objectives().size();
    double sign = spec.signature().objectives().get(k).sign();
    Stream<Candidate> chosen =
        Stream.concat(
            front.stream()
                .min(Comparator.comparingDouble(each -> sign * each.objectives()[k]))
                .stream(),
            front.stream().skip(front.size() / 2).limit(1));
    return Stream.concat(Stream.ofNullable(early), chosen.map(questions::witness))
        .distinct()
        .toList();
  }
}
