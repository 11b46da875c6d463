package attain.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against shell scripts that stand in for Slurm's commands. */
@DisabledOnOs(OS.WINDOWS)
class SlurmCommandsTest {
  private static final String FULL = "sbatch: error: Slurm job queue full, sleeping and retrying";

  @TempDir Path folder;

  @Test
  void aCommandThatIsGivenUpOnIsQuotedOnce() throws IOException {
    String script = "echo '%s' >&2; echo '%s' >&2; exec sleep 600".formatted(FULL, FULL);
    SlurmCommands slurm = mock(script, Map.of(), Duration.ofSeconds(2));

    assertThatThrownBy(() -> slurm.submit(folder, List.of()))
        .hasMessage("sbatch did not finish in 2 seconds, and said:\n" + FULL);
  }

  @Test
  void theJobsInheritNeitherTheSessionsMemoryNorItsHeap() throws IOException {
    Path seen = folder.resolve("environment");
    Map<String, String> login =
        Map.of(
            "SLURM_MEM_PER_NODE", "65536",
            "JAVA_TOOL_OPTIONS", "-Xms4g -Dsite=a-Xmx1 -XX:MaxRAMPercentage=5",
            "_JAVA_OPTIONS", "-Xmx8g",
            "LICENCE", "here");

    String job =
        mock("env >'" + seen + "'; echo 7", login, Duration.ofMinutes(1)).submit(folder, List.of());

    assertThat(job).isEqualTo("7");
    assertThat(Files.readAllLines(seen))
        .contains("JAVA_TOOL_OPTIONS=-Dsite=a-Xmx1", "LICENCE=here")
        .noneMatch(line -> line.startsWith("SLURM_MEM") || line.startsWith("_JAVA"));
  }

  @Test
  void onlyAHeapThatWasGivenToAttainItselfIsPassedOn() {
    LoginEnvironment login = new LoginEnvironment(Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m -Da=b"));

    assertThat(login.withoutInheritedHeap(List.of("-Xmx256m", "-Da=b", "-Xmx3g")))
        .containsExactly("-Da=b", "-Xmx3g");
    assertThat(login.withoutInheritedHeap(List.of("-Xmx256m", "-Da=b", "-Xmx256m")))
        .containsExactly("-Da=b", "-Xmx256m");
  }

  /** A script that is queued by hand still inherits the session's variable beside its own. */
  @ParameterizedTest
  @CsvSource({
    "500, , -Xmx300m",
    ", 1000, -Xmx1200m",
    "65536, 1000, -Xmx1200m",
    "500, 8000, -Xmx300m",
    "0, , ''",
    ", , ''"
  })
  void theHeapIsAShareOfTheJobsMemory(String perNode, String perCpu, String heap) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", "-c", new Script(folder, List.of(), "echo $heap").text());
    Map<String, String> variables = shell.environment();
    variables.put("SLURM_CPUS_PER_TASK", "2");
    variables.compute("SLURM_MEM_PER_NODE", (name, inherited) -> perNode);
    variables.compute("SLURM_MEM_PER_CPU", (name, inherited) -> perCpu);

    Process job = shell.redirectErrorStream(true).start();

    assertThat(new String(job.getInputStream().readAllBytes(), UTF_8)).isEqualTo(heap + "\n");
  }

  @ParameterizedTest
  @CsvSource({"avx2 avx512f avx512vl, -XX:UseAVX=3", "avx2, ''"})
  void eachNodeAsksForTheVectorsThatItHas(String flags, String asked) throws IOException {
    Path cpuinfo = Files.writeString(folder.resolve("cpuinfo"), "flags : " + flags);
    String script =
        new Script(folder, List.of(), "echo $vectors")
            .text()
            .replace("/proc/cpuinfo", cpuinfo.toString());

    Process job = new ProcessBuilder("/bin/sh", "-c", script).redirectErrorStream(true).start();

    assertThat(new String(job.getInputStream().readAllBytes(), UTF_8)).isEqualTo(asked + "\n");
  }

  private SlurmCommands mock(String script, Map<String, String> login, Duration patience)
      throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("mock"), "#!/bin/sh\nPATH=/usr/bin:/bin\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return new SlurmCommands(name -> program, new LoginEnvironment(login), patience);
  }
}
