package attain.slurm;

import attain.design.suite.SuitePlan;
import attain.io.InputException;
import attain.text.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A batch script.
 *
 * @param options repeated on sbatch's command line, since SBATCH_* variables override a script's
 * @param command a line of shell
 */
record Script(Path file, List<String> options, String command) {
  /**
   * Java often misses the job's memory limit, and would size its heap by the whole node's. Slurm
   * sets one of the two variables. If both are set one is inherited, and the smaller is safe.
   */
  private static final String HEAP =
      """
      megabytes=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))
      node=${SLURM_MEM_PER_NODE:-0}
      megabytes=$((node > 0 && (megabytes == 0 || node < megabytes) ? node : megabytes))
      heap=$([ "$megabytes" -lt 200 ] || echo "-Xmx$((megabytes * 6 / 10))m")
      """;

  /** The launcher's choice, made anew, since a node need not have the login node's processor. */
  private static final String VECTORS =
      "vectors=$(! grep -qsw avx512vl /proc/cpuinfo || echo -XX:UseAVX=3)\n";

  static Script array(
      Batch batch, Path experimentFile, int tasks, TimeLimit time, Request request) {
    List<String> options = options(batch.arrayName(), log(batch, "task-%a.log"), time, request);
    options.add(
        "--array=1-" + tasks + (request.maxRunning() == null ? "" : "%" + request.maxRunning()));
    String command =
        command(request, "slurm-task", absolute(experimentFile), absolute(batch.folder()));
    return new Script(
        batch.folder().resolve("runs.sh"), options, command + " \"$SLURM_ARRAY_TASK_ID\"");
  }

  /** For a study that adapts, this job may queue more runs in place of a report. */
  static Script report(Batch batch, SuitePlan plan, TimeLimit time, Request request) {
    return new Script(
        batch.folder().resolve("report.sh"),
        options(batch.reportName(), log(batch, "report.log"), time, request),
        plan.adapts()
            ? command(
                request, "slurm-look", absolute(plan.suite().file()), absolute(batch.folder()))
            : command(
                request,
                "report",
                absolute(batch.results()),
                "--reports",
                absolute(request.reports())));
  }

  String text() {
    StringBuilder text = new StringBuilder("#!/bin/sh\n");
    options.forEach(option -> text.append("#SBATCH ").append(Shell.quote(option)).append('\n'));
    // Java needs the locale to spell accented paths, and a site may pass no environment on.
    if (!command.chars().allMatch(letter -> letter < 128)) {
      text.append("export LC_ALL=C.UTF-8\n");
    }
    text.append("cd ").append(Shell.quote(absolute(Path.of("")))).append(" || exit\n");
    return text.append(HEAP)
        .append(VECTORS)
        .append("exec ")
        .append(command)
        .append('\n')
        .toString();
  }

  private static List<String> options(String name, String log, TimeLimit time, Request request) {
    List<String> options = new ArrayList<>(request.sbatchOptions());
    if (request.partition() != null) {
      options.add("--partition=" + request.partition());
    }
    options.add("--job-name=" + name);
    options.add("--output=" + log);
    // A task that is preempted starts again, and would otherwise wipe its log.
    options.add("--open-mode=append");
    options.add("--time=" + time);
    options.add("--nodes=1");
    options.add("--ntasks=1");
    options.add("--cpus-per-task=" + request.threads());
    return options;
  }

  /** Slurm expands % in the whole path, even in the working folder's part of a relative one. */
  private static String log(Batch batch, String pattern) {
    String folder = absolute(batch.folder());
    if (folder.chars().anyMatch(letter -> letter == '\\' || Character.isISOControl(letter))) {
      throw InputException.in(
          batch.results(), "Slurm cannot log to a path with a backslash or a line break");
    }
    return folder.replace("%", "%%") + "/" + pattern;
  }

  private static String command(Request request, String... arguments) {
    List<String> java = request.attain();
    return "%s $heap $vectors %s \\\n  %s --threads %s"
        .formatted(
            Shell.quote(java.get(0)),
            Shell.line(java.subList(1, java.size())),
            Shell.line(List.of(arguments)),
            request.threads());
  }

  private static String absolute(Path path) {
    return path.toAbsolutePath().toString();
  }
}
