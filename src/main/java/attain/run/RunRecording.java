package attain.run;

import attain.algorithm.Candidate;
import attain.algorithm.PassiveArchive;
import attain.algorithm.Snapshot;
import attain.io.AtomicFiles;
import attain.io.Disk;
import attain.problem.ObservedProblem;
import attain.problem.Signature;
import attain.study.ArchiveInfo;
import attain.study.Entry;
import attain.study.IndependentInputs;
import attain.study.PlannedRun;
import attain.study.RunNotes;
import attain.study.RunRecorder;
import attain.study.Study;
import attain.study.VerifiedSnapshots;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Records one search for both views: what its algorithm holds, and its passive archive. */
public final class RunRecording {
  private final RunRecorder held;
  private final RunRecorder searched;
  private final PassiveArchive archive;
  private final VerifiedSnapshots wanted;
  private final boolean dear;
  private final boolean storesEnoughToVerify;
  private final @Nullable Reserve reserve;

  /** The snapshots of the archive that verification will want, with their variables. */
  private final List<Snapshot> toVerify = new ArrayList<>();

  public RunRecording(Study study, RunSpec spec) {
    Signature signature = spec.signature();
    Entry entry = spec.run().entry();
    Optional<IndependentInputs> inputs = study.declaredInputs(entry);
    wanted =
        inputs.map(own -> own.wanted(study.manifest().analysis())).orElse(VerifiedSnapshots.NONE);
    // A problem with cheap inputs is quick to search again, and its variables would fill the disk.
    dear = inputs.filter(own -> !own.cheap()).isPresent();
    boolean allVariables =
        dear && (wanted == VerifiedSnapshots.ALL || spec.problem() instanceof ObservedProblem);
    reserve =
        dear || wanted != VerifiedSnapshots.NONE || study.isOwnModel(entry)
            ? new Reserve(signature)
            : null;
    storesEnoughToVerify = dear || wanted == VerifiedSnapshots.NONE;
    archive = new PassiveArchive(signature);
    held = RunRecorder.of(signature, false);
    searched = RunRecorder.of(signature, allVariables);
  }

  /** Takes each feasible solution, in order of evaluation. */
  public synchronized void offer(Candidate feasible) {
    archive.offer(feasible);
    if (reserve != null) {
      reserve.offer(feasible);
    }
  }

  /** Takes a snapshot of the algorithm, and with it one of the archive. */
  public void snapshot(Snapshot snapshot) {
    held.accept(snapshot);
    List<Candidate> members = archive.members();
    // The archive has seen every evaluation up to the label, wherever the algorithm's steps end.
    Snapshot ofArchive =
        new Snapshot(
            snapshot.label(),
            snapshot.label(),
            snapshot.failures(),
            members,
            Map.of("passive_archive_size", (double) members.size()));
    searched.accept(ofArchive);
    if (wanted != VerifiedSnapshots.ALL) {
      toVerify.clear();
    }
    toVerify.add(ofArchive);
  }

  RunRecorder held() {
    return held;
  }

  RunRecorder searchedArchive() {
    return searched;
  }

  /** Any thread may ask. */
  synchronized List<Candidate> archiveMembers() {
    return archive.members();
  }

  /**
   * Stores the run, and has it verified. It counts as finished as soon as a later process could do
   * the rest.
   *
   * @param finished is run at that moment
   */
  public void save(Study study, RunSpec spec, RunNotes notes, Runnable finished) {
    PlannedRun run = spec.run();
    Runnable finish =
        () -> {
          study.store().save(run, held);
          finished.run();
        };
    searched.finishArchive(
        ArchiveInfo.searched(archive.doublings(), searched.hasAllVariables()), List.of());
    Disk.remove(study.store().file(run));
    Disk.remove(study.verifications().file(run));
    study.store().saveNotes(run, notes);
    study.store().saveArchive(run, searched);
    Optional<List<Candidate>> behind = Optional.ofNullable(reserve).map(Reserve::members);
    if (dear || notes.noisy()) {
      RunRecorder stored = RunRecorder.of(spec.signature(), false);
      stored.accept(new Snapshot(1, 1, 0, behind.orElseThrow(), Map.of()));
      AtomicFiles.write(study.store().reserveFile(run), out -> stored.writeTo(out, run.id()));
    } else {
      Disk.remove(study.store().reserveFile(run));
    }
    if (storesEnoughToVerify) {
      finish.run();
    }
    Verification verification = new Verification(study, run, spec.workers());
    if (wanted != VerifiedSnapshots.NONE) {
      verification.of(wanted, toVerify, behind);
    } else if (notes.noisy() && study.manifest().analysis().verify()) {
      study.noteNoise(run.entry());
      verification.of(VerifiedSnapshots.FINAL, toVerify, behind);
    }
    if (!storesEnoughToVerify) {
      finish.run();
    }
  }
}
