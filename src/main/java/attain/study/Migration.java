package attain.study;

import attain.problem.ProblemSpec;
import attain.problem.process.Command;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognizes the problems of results formats 1 and 2, whose fingerprints were made by other rules.
 * No stored run is renamed: the manifest notes which fingerprint its runs keep.
 */
public final class Migration {
  /**
   * A problem, or a file of an algorithm, whose runs have a fingerprint of an earlier format.
   *
   * @param fingerprint the one that it would get today
   * @param verification a hash of the settings with which those runs were verified
   */
  public record Inherited(String fingerprint, String kept, String verification) {}

  private Migration() {}

  /** What a plan inherits from a stored one, given its problems and the files of its algorithms. */
  public static List<Inherited> inherited(
      Manifest stored, List<ProblemIdentity> planned, List<Path> files) {
    Map<String, Inherited> inherited = new LinkedHashMap<>();
    stored.inherited().forEach(each -> inherited.put(each.fingerprint(), each));
    for (ProblemRecord then :
        stored.isOfEarlierFormat() ? stored.problems() : List.<ProblemRecord>of()) {
      for (ProblemIdentity now : planned) {
        if (!then.fingerprint().equals(now.fingerprint())
            && isFormerRecord(then, now, firstWithTheSameRuns(now))) {
          inherited.putIfAbsent(
              now.fingerprint(),
              new Inherited(
                  now.fingerprint(), then.fingerprint(), Fingerprints.of(verifying(then, now))));
        }
      }
    }
    if (stored.isOfEarlierFormat()) {
      Stream.concat(files.stream(), planned.stream().flatMap(problem -> problem.files().stream()))
          .map(file -> new Inherited(Content.hash(file), Fingerprints.ofContent(file), ""))
          .forEach(each -> inherited.putIfAbsent(each.fingerprint(), each));
    }
    return List.copyOf(inherited.values());
  }

  /** The hash under which a folder's runs know a file. */
  public static String kept(String hash, List<Inherited> inherited) {
    return inherited.stream()
        .filter(each -> each.fingerprint().equals(hash))
        .map(Inherited::kept)
        .findFirst()
        .orElse(hash);
  }

  /** Whether a stored problem can be verified and explained as the present one. */
  public static boolean describes(Manifest manifest, ProblemRecord then, ProblemIdentity now) {
    return manifest.presentFingerprint(then).equals(now.fingerprint())
        || (manifest.isOfEarlierFormat() && isFormerRecord(then, now, firstWithTheSameModel(now)));
  }

  /** Formats 1 and 2 counted units, the settings of verification, and every byte of a file. */
  private static boolean isFormerRecord(
      ProblemRecord then, ProblemIdentity now, int firstRevision) {
    ProblemSpec spec = now.spec();
    Map<String, Object> settings =
        ProblemIdentity.replaceFiles(spec.changedSettings(), Fingerprints::ofContent);
    settings.keySet().removeIf(spec::isForVerification);
    settings.putAll(verifying(then, now));
    Object objectives = then.settings().get(ProblemIdentity.OBJECTIVES);
    if (objectives != null
        && ProblemIdentity.withoutUnits(objectives)
            .equals(now.searched().get(ProblemIdentity.OBJECTIVES))) {
      settings.put(ProblemIdentity.OBJECTIVES, objectives);
    }
    BiPredicate<Integer, List<Path>> matches =
        (revision, files) ->
            then.fingerprint()
                .equals(
                    Fingerprints.of(
                        List.of(
                            spec.name(),
                            revision,
                            settings,
                            files.stream().map(Fingerprints::ofContent).toList())));
    int revision = spec.provider().revision();
    return IntStream.rangeClosed(firstRevision, revision)
            .anyMatch(each -> matches.test(each, now.files()))
        // Format 1 counted an interpreter that the command names by its path.
        || (spec.name().equals("program")
            && matches.test(
                revision,
                Command.of(spec.settings().given("command"), spec.settings().folder()).files()));
  }

  /** The revisions of the SFPUC problems differ only in their fresh draws and their rounding. */
  private static int firstWithTheSameModel(ProblemIdentity problem) {
    return problem.spec().name().startsWith("sfpuc") ? 1 : problem.spec().provider().revision();
  }

  /** The second revision of the debt problems changed nothing but the fresh draws. */
  private static int firstWithTheSameRuns(ProblemIdentity problem) {
    Map<String, Object> settings = problem.spec().resolvedSettings();
    boolean draws = "fresh".equals(settings.get("sampling")) && !settings.containsKey("ensemble");
    int revision = problem.spec().provider().revision();
    return revision == 2 && !draws ? firstWithTheSameModel(problem) : revision;
  }

  private static Map<String, Object> verifying(ProblemRecord then, ProblemIdentity now) {
    return ProblemIdentity.verifyingAmong(then.settings(), now.spec());
  }
}
