package attain.workflow;

import attain.design.Experiment;
import attain.design.suite.Suite;
import attain.design.suite.SuitePlan;
import attain.io.InputException;
import attain.run.Runner;
import attain.run.Verification;
import attain.run.progress.Journal;
import attain.study.DamagedRunException;
import attain.study.Freshness;
import attain.study.Inventory;
import attain.study.PlannedRun;
import attain.study.Study;
import attain.text.NoticeKind;
import attain.text.Quantities;
import attain.text.Shell;
import attain.threads.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches and verifies the runs of all a suite's problems, on one pool of threads. */
final class Computation {
  private final Workflow workflow;
  private final SuitePlan plan;
  private final boolean upgrade;
  private final boolean whole;
  private final int threads;
  private final Observer observer;
  private List<Part> parts = List.of();

  /** The arguments are those of {@link Workflow#compute}. */
  Computation(Workflow workflow, SuitePlan plan, boolean upgrade, boolean whole) {
    this.workflow = workflow;
    this.plan = plan;
    this.upgrade = upgrade;
    this.whole = whole;
    threads = workflow.threads();
    observer = workflow.observer();
  }

  /** Returns a line for each run that fails. In a suite, bad input stops only its own problem. */
  List<String> of(Map<String, List<PlannedRun>> runs) {
    ProblemNotes notes = new ProblemNotes(runs.size());
    parts =
        plan.suite().members().stream()
            .map(
                member ->
                    new Part(
                        member,
                        runs.getOrDefault(member.label(), List.of()),
                        line -> notes.add(member.label(), line)))
            .toList();
    notes.lines().forEach(observer::note);
    long planned = runs.values().stream().mapToLong(List::size).sum();
    long due = parts.stream().mapToLong(part -> part.due.size()).sum();
    observer.note(
        "%s: %s%s, %s finished already."
            .formatted(
                plan.suite().name(),
                Quantities.count(planned, "run"),
                plan.suite().isSingle() ? "" : " on " + Quantities.count(parts.size(), "problem"),
                Quantities.grouped(planned - due)));
    parts.forEach(part -> verify(part.study, part.kept, true, threads, observer));
    if (due > 0) {
      try (Observer.Stage stage =
          observer.begin(
              "Running", parts.stream().mapToLong(part -> part.due.size() * part.budget()).sum())) {
        Runner.runAll(parts.stream().flatMap(part -> part.jobs(stage)).toList(), threads);
      }
    }
    parts.stream()
        .flatMap(part -> part.due.stream().map(part.study.store()::logFile))
        .filter(Files::exists)
        .findFirst()
        .ifPresent(
            log -> observer.note("What the model printed is in each run's log, such as " + log));
    return parts.stream().flatMap(Part::failures).toList();
  }

  /** Whether the results still hold now that all is done. Any that do not are set aside. */
  boolean holds() {
    return parts.stream().filter(part -> !part.holds()).toList().isEmpty();
  }

  /**
   * Verifies those of some finished runs whose verification is not fresh.
   *
   * @param retry whether that includes those on which the model failed before
   */
  static void verify(
      Study study, List<PlannedRun> runs, boolean retry, int threads, Observer observer) {
    Set<Path> files = new HashSet<>();
    List<PlannedRun> distinct =
        runs.stream().filter(run -> files.add(study.verifications().file(run))).toList();
    Predicate<PlannedRun> onOtherInputs = Freshness.verifiedOnOtherInputs(study);
    Iterator<Boolean> stale =
        Workers.map(
                distinct,
                threads,
                run ->
                    onOtherInputs.test(run)
                        || Freshness.ofVerification(study, run)
                            .filter(cause -> retry || cause != Freshness.Cause.FAILED)
                            .isPresent())
            .iterator();
    List<PlannedRun> due = new ArrayList<>(distinct);
    due.removeIf(run -> !stale.next());
    if (due.isEmpty()) {
      return;
    }
    observer.note(
        "Verifying " + Quantities.count(due.size(), "finished run") + " on independent inputs.");
    try (Observer.Stage stage = observer.begin("Verifying", due.size())) {
      Workers.forEach(
          due,
          threads,
          run -> {
            try {
              new Verification(study, run, Math.max(1, threads / due.size())).ofStoredSets();
            } catch (DamagedRunException reportedByAnalysis) {
              // Only a new search can mend it.
            }
            stage.advance(1);
          });
    }
  }

  /** One problem's share of the work. */
  private final class Part {
    private final Suite.Member member;
    private final Study study;
    private final Runner runner;
    private final List<PlannedRun> runs;
    private final List<PlannedRun> due;
    private final List<PlannedRun> kept;
    private volatile @Nullable String stopped;

    /** It says why any runs that are stored will be redone. */
    Part(Suite.Member member, List<PlannedRun> runs, Observer own) {
      this.member = member;
      study = plan.plan(member.label()).study();
      this.runs = runs;
      runner = new Runner(study, upgrade, notice -> observer.note(prefix() + notice));
      study.store().removeAbandonedFiles();
      Inventory inventory = Inventory.of(study, runs, threads);
      inventory
          .with(Freshness.Cause.DAMAGED)
          .forEach(
              run -> own.warn(NoticeKind.DAMAGED_FILE.of(study.store().damagedFile(run), run)));
      Map<Boolean, List<PlannedRun>> lacking =
          inventory.fresh().stream()
              .collect(
                  Collectors.partitioningBy(run -> upgrade && Freshness.canUpgrade(study, run)));
      List<PlannedRun> upgraded = lacking.getOrDefault(true, List.of());
      kept = lacking.getOrDefault(false, List.of());
      due = Stream.concat(inventory.due().stream(), upgraded.stream()).toList();
      if (upgrade) {
        own.note(
            "Redoing " + Quantities.count(upgraded.size(), "finished run") + " for the fair view.");
      }
      CurrentModel model = model(own);
      model.vetJournals(due);
      if (!due.isEmpty()) {
        model.requireIndependentRows();
      }
      boolean parallel = !whole || threads > 1 || member.experiment().sizes().workers() > 1;
      if (parallel
          && (!due.isEmpty()
              || kept.stream()
                  .anyMatch(
                      run ->
                          study.isOwnModel(run.entry())
                              && Freshness.ofVerification(study, run).isPresent()))) {
        model.prepareCopies(whole);
      }
      long journaled = due.stream().filter(run -> Journal.exists(study, run)).count();
      if (journaled > 0) {
        own.note(
            "Earlier evaluations of %s are in %s, and are reused."
                .formatted(Quantities.count(journaled, "run"), study.journals()));
      }
    }

    boolean holds() {
      boolean holds =
          due.isEmpty() || !model(line -> observer.note(prefix() + line)).setAsideStaleAgain(runs);
      workflow.memory(study).runsHold = holds && whole;
      return holds;
    }

    private CurrentModel model(Observer own) {
      return workflow.model(study, plan.plan(member.label()), own);
    }

    private String prefix() {
      return member.label().isEmpty() ? "" : member.label() + ": ";
    }

    long budget() {
      return member.experiment().sizes().budget().evaluations();
    }

    Stream<Runner.Job> jobs(Observer.Stage stage) {
      Stream<Runner.Job> jobs =
          runner.jobs(plan.plan(member.label()).specs(due), stage::advance).stream();
      return plan.suite().isSingle()
          ? jobs
          : jobs.map(job -> new Runner.Job(job.cores(), () -> unlessStopped(job, stage)));
    }

    private void unlessStopped(Runner.Job job, Observer.Stage stage) {
      try {
        if (stopped == null) {
          job.work().run();
          return;
        }
      } catch (InputException e) {
        stopped = e.getMessage();
      }
      stage.advance(budget());
    }

    Stream<String> failures() {
      return Stream.concat(
              Stream.ofNullable(stopped).map(cause -> "stopped: " + cause),
              runner.failures(due).stream()
                  .map(
                      failure ->
                          failure
                              + failure
                                  .evaluation()
                                  .map(file -> repetition(failure.run(), file))
                                  .orElse("")))
          .map(
              line ->
                  (member.label().isEmpty() ? "" : member.label() + ", ")
                      + member.locate().apply(line));
    }

    private String repetition(PlannedRun run, Path saved) {
      Experiment experiment = member.experiment();
      return experiment.searchesFileProblem(run)
          ? "\nTo repeat it: "
              + Shell.line(
                  List.of("attain", "evaluate", experiment.file().toString(), saved.toString()))
          : "\nIts variables are in " + saved;
    }
  }
}
