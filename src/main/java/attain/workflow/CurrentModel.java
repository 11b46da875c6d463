package attain.workflow;

import attain.design.Plan;
import attain.io.InputException;
import attain.problem.ObservedProblem;
import attain.run.ModelCheck;
import attain.run.Questions;
import attain.run.RowMixing;
import attain.run.Turns;
import attain.run.progress.Journal;
import attain.study.Answers;
import attain.study.Entry;
import attain.study.Freshness;
import attain.study.ImportedRuns;
import attain.study.KnownAnswers;
import attain.study.ManifestFile;
import attain.study.PlannedRun;
import attain.study.ProblemRecord;
import attain.study.SetAside;
import attain.study.Shard;
import attain.study.Study;
import attain.text.NoticeKind;
import attain.text.Quantities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Holds a study's stored results against its model as it is now. Each of its problems is asked when
 * that is first needed, and only once. Internal.
 */
public final class CurrentModel {
  private static final long PATIENCE_SECONDS = 20;

  private final Study study;
  private final @Nullable Plan plan;
  private final Observer observer;
  private final Memory memory;

  /** What one command has found out so far about a folder's model. */
  static final class Memory {
    final Map<String, ModelCheck> checks = new HashMap<>();
    boolean runsHold;
    boolean copiesArePrepared;
  }

  /** The plan is null if there is no experiment file at hand. */
  public CurrentModel(Study study, @Nullable Plan plan, Observer observer) {
    this(study, plan, observer, new Memory());
  }

  CurrentModel(Study study, @Nullable Plan plan, Observer observer, Memory memory) {
    this.memory = memory;
    this.study = study;
    this.plan = plan;
    this.observer = observer;
  }

  /** Those of some runs that are finished but no longer hold. It says why, and changes nothing. */
  public List<PlannedRun> stale(List<PlannedRun> runs) {
    return stale(runs, observer);
  }

  private List<PlannedRun> stale(List<PlannedRun> runs, Observer told) {
    Freshness.changes(study, runs).ifPresent(told::warn);
    Map<Boolean, List<PlannedRun>> outdated =
        runs.stream()
            .filter(study::isFinished)
            .collect(Collectors.partitioningBy(run -> Freshness.isOutdated(study, run)));
    List<PlannedRun> stale = new ArrayList<>(outdated.getOrDefault(true, List.of()));
    for (ModelCheck.Disowned found : disowned(study, outdated.getOrDefault(false, List.of()))) {
      told.warn(
          found.disturbed()
              ? NoticeKind.RUNS_DISTURBED.of(
                  Quantities.count(found.runs().size(), "stored run"), found.evidence())
              : NoticeKind.OTHER_ANSWERS.of(
                  Quantities.count(found.runs().size(), "stored run"), found.evidence()));
      if (found.disturbed()) {
        Turns.require(study);
      }
      stale.addAll(found.runs());
    }
    return stale;
  }

  /** Checks finished runs that any folder holds for this study's problems. */
  List<ModelCheck.Disowned> disowned(Study holder, List<PlannedRun> runs) {
    Map<String, List<PlannedRun>> byProblem =
        runs.stream()
            .filter(run -> !run.entry().imported() && study.isOwnModel(run.entry()))
            .collect(
                Collectors.groupingBy(
                    run -> key(run.entry()), LinkedHashMap::new, Collectors.toList()));
    return byProblem.values().stream()
        .flatMap(
            own ->
                patiently(
                    () -> {
                      ModelCheck check = check(own.get(0).entry());
                      Optional.ofNullable(holder.store().notes(own.get(0)).answers())
                          .filter(stored -> check.failsUnlike(stored.probes()))
                          .ifPresent(any -> observer.warn(NoticeKind.MODEL_NOT_ASKED.of()));
                      return check.of(
                          holder,
                          own,
                          run ->
                              Optional.ofNullable(plan)
                                  .filter(any -> holder.folder().equals(study.folder()))
                                  .map(known -> known.spec(run)));
                    })
                    .stream())
        .toList();
  }

  /**
   * Why the study's finished runs are of another model than the present one, if they all are.
   *
   * @throws InputException if only some are
   */
  public Optional<String> whyRunsAreOfAnother() {
    List<PlannedRun> finished = Shard.WHOLE.of(study).stream().filter(study::isFinished).toList();
    return study
        .whyProblemIsLost()
        .or(
            () -> {
              if (memory.runsHold) {
                return Optional.empty();
              }
              List<String> said = new ArrayList<>();
              List<PlannedRun> stale = stale(finished, said::add);
              Set<String> problems =
                  stale.stream().map(run -> key(run.entry())).collect(Collectors.toSet());
              if (finished.stream().filter(run -> problems.contains(key(run.entry()))).count()
                      > stale.size()
                  || mixed(study, stale).isPresent()) {
                throw InputException.in(
                    study.folder(),
                    "these runs are of different models, and cannot be scored together. "
                        + String.join(" ", said)
                        + " 'attain run' redoes what no longer holds");
              }
              memory.runsHold = stale.isEmpty();
              return stale.isEmpty()
                  ? Optional.empty()
                  : Optional.of(StringUtils.removeEnd(String.join(" ", said), "."));
            });
  }

  /** Names two runs whose models gave different answers, which needs no model at hand. */
  Optional<String> mixed(Study holder, List<PlannedRun> runs) {
    return mixed(runs.stream().map(run -> Map.entry(holder, run)).toList());
  }

  Optional<String> mixed(List<Map.Entry<Study, PlannedRun>> stored) {
    Map<String, Map.Entry<String, Answers>> first = new HashMap<>();
    for (Map.Entry<Study, PlannedRun> each : stored) {
      PlannedRun run = each.getValue();
      Answers answers = each.getKey().store().notes(run).answers();
      if (answers != null && answers.repeated()) {
        String name = run + " in " + each.getKey().folder();
        Map.Entry<String, Answers> other =
            first.computeIfAbsent(key(run.entry()), key -> Map.entry(name, answers));
        if (Questions.of(study, run.entry())
            .differenceAmong(other.getValue().probes(), answers.probes())
            .isPresent()) {
          return Optional.of(other.getKey() + " and " + name);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Makes the present model the folder's. If it is another, the journals and the imported runs of
   * the former are set aside. Returns whether that changed the manifest.
   */
  boolean adopt() {
    KnownAnswers known = new KnownAnswers(study.folder());
    boolean changed = false;
    for (Entry entry : models()) {
      ProblemRecord problem = study.problemRecord(entry).orElseThrow();
      ModelCheck check = patiently(() -> check(entry));
      boolean other = check.differenceFrom(known.of(problem)).isPresent();
      if (other) {
        SetAside.journals(study);
        changed |=
            study.manifest().entries().stream()
                .anyMatch(each -> each.imported() && key(each).equals(key(entry)));
      }
      if (other || known.of(problem).stream().allMatch(List::isEmpty)) {
        known.put(problem, check.answers());
      }
    }
    if (changed) {
      ManifestFile.write(study.folder(), ImportedRuns.withoutImports(study.manifest()));
    }
    return changed;
  }

  /** Sets aside those of some runs that no longer hold, and returns whether there were any. */
  boolean setAsideStale(List<PlannedRun> runs) {
    List<PlannedRun> stale = stale(runs);
    if (!stale.isEmpty()) {
      observer.warn(NoticeKind.SET_ASIDE.of(SetAside.runs(study, stale)));
    }
    return !stale.isEmpty();
  }

  /** The same once runs have been made, during which the model may have changed. */
  boolean setAsideStaleAgain(List<PlannedRun> runs) {
    memory.checks.clear();
    return setAsideStale(runs);
  }

  /** Brings back runs from a study that was set aside, if the model is once more what it was. */
  void restore(Path kept, List<PlannedRun> runs) {
    Set<String> missing =
        runs.stream()
            .filter(run -> !study.isFinished(run))
            .map(PlannedRun::id)
            .collect(Collectors.toSet());
    Study former = Study.open(kept);
    List<PlannedRun> finished =
        Shard.WHOLE.of(former).stream()
            .filter(
                run ->
                    missing.contains(run.id())
                        && former.isFinished(run)
                        && !Freshness.isOutdated(former, run)
                        && Optional.ofNullable(former.store().notes(run).answers())
                            .filter(stored -> check(run.entry()).gives(stored.probes()))
                            .isPresent())
            .toList();
    if (!finished.isEmpty() && disowned(former, finished).isEmpty()) {
      finished.forEach(run -> Merge.copy(former, study, run, true));
      observer.note(
          "The model gives the answers of "
              + Quantities.count(finished.size(), "run")
              + " in "
              + kept
              + " again, so they are back in use.");
    }
  }

  /** Sets the journals aside if going on from them would not give the runs that they began. */
  void vetJournals(List<PlannedRun> due) {
    if (due.stream()
        .anyMatch(
            run ->
                study.isOwnModel(run.entry())
                    && Journal.exists(study, run)
                    && check(run.entry()).repeatsOnlyFromItsStart())) {
      observer.warn(NoticeKind.JOURNALS_UNUSED.of());
      SetAside.journals(study);
    }
  }

  /**
   * Finds out whether copies of the model can work side by side, and has them take turns if not.
   *
   * @param alone whether no other process will run copies of it, which could not take turns
   */
  public void prepareCopies(boolean alone) {
    for (Entry entry :
        memory.copiesArePrepared || (Turns.areRequired(study) && alone)
            ? List.<Entry>of()
            : models()) {
      patiently(
              () ->
                  Turns.areRequired(study)
                      ? Optional.of("its stored runs show")
                      : check(entry).interference())
          .ifPresent(
              cause -> {
                if (!alone) {
                  throw new InputException(
                      "copies of the model disturb each other, as "
                          + cause
                          + ". Give each copy its own files, in a temporary folder say, or make the whole study with one 'attain run'");
                }
                observer.warn(NoticeKind.COPIES_INTERFERE.of(cause));
                Turns.require(study);
              });
    }
    memory.copiesArePrepared = true;
  }

  /** Refuses a vectorized model in which the solutions of a batch affect each other. */
  public void requireIndependentRows() {
    models().forEach(this::requireIndependentRows);
  }

  private void requireIndependentRows(Entry entry) {
    Questions questions = Questions.of(study, entry);
    if (ObservedProblem.isVectorized(questions.problem())) {
      patiently(() -> RowMixing.in(questions))
          .ifPresent(
              result -> {
                throw new InputException(
                    "vectorized: a solution's '%s' is not the same alone as in a batch. Look for a sum, mean or maximum that lacks axis=1, or set vectorized = false"
                        .formatted(result));
              });
    }
  }

  /** Refuses a pooled study whose results this model does not give. */
  void checkPool() {
    for (String name : study.manifest().analysis().pool()) {
      Optional<Study> other =
          Optional.of(study.resolve(name)).filter(ManifestFile::existsIn).map(Study::open);
      for (Entry entry : other.isPresent() ? models() : List.<Entry>of()) {
        Study pooled = other.orElseThrow();
        String fingerprint =
            study.manifest().presentFingerprint(study.problemRecord(entry).orElseThrow());
        List<PlannedRun> runs =
            Shard.WHOLE.of(pooled).stream()
                .filter(
                    run ->
                        pooled
                            .problemRecord(run.entry())
                            .map(pooled.manifest()::presentFingerprint)
                            .equals(Optional.of(fingerprint)))
                .toList();
        runs.stream()
            .findFirst()
            .flatMap(
                run ->
                    check(entry)
                        .differenceFrom(
                            new KnownAnswers(pooled.folder())
                                .of(pooled.problemRecord(run.entry()).orElseThrow())))
            .or(
                () ->
                    check(entry)
                        .of(
                            pooled,
                            runs.stream().filter(pooled::isFinished).toList(),
                            run -> Optional.empty())
                        .stream()
                        .map(ModelCheck.Disowned::evidence)
                        .findFirst())
            .ifPresent(
                evidence -> {
                  throw InputException.in(
                      pooled.folder(),
                      "this pooled study is of another model than "
                          + study.folder()
                          + " ("
                          + evidence
                          + "). Run it again with the same model and data, or take it out of pool");
                });
      }
    }
  }

  /** One entry for each of the user's own problems. */
  private List<Entry> models() {
    Set<String> seen = new HashSet<>();
    return study.manifest().entries().stream()
        .filter(entry -> study.isOwnModel(entry) && seen.add(key(entry)))
        .toList();
  }

  private ModelCheck check(Entry entry) {
    return memory.checks.computeIfAbsent(key(entry), key -> new ModelCheck(study, entry));
  }

  private String key(Entry entry) {
    return study.problemRecord(entry).map(ProblemRecord::key).orElse("");
  }

  /** Asking has no progress to show, so it says what it waits for if that takes long. */
  private <T> T patiently(Supplier<T> asking) {
    CompletableFuture<Void> timer =
        CompletableFuture.runAsync(
            () ->
                observer.warn(
                    NoticeKind.LONG_EVALUATION.of(
                        "checking the model", "up to " + Quantities.duration(PATIENCE_SECONDS))),
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    try {
      return asking.get();
    } finally {
      timer.cancel(false);
    }
  }
}
