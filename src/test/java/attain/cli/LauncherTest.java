package attain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import attain.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that the launcher gives to a Java that only prints them. */
class LauncherTest {

  /** The vector flags that Linux lists for a Xeon Platinum 8171M. */
  private static final String SKYLAKE =
      "sse sse2 ssse3 fma sse4_1 sse4_2 avx avx2 avx512f avx512dq avx512cd avx512bw avx512vl";

  private static final String FIRST_EPYC =
      "sse sse2 ssse3 fma sse4_1 sse4_2 avx sse4a misalignsse avx2";

  @TempDir Path folder;

  @Test
  void asksForAvx512WhereThereIsSome() throws Exception {
    assertThat(flags(SKYLAKE)).contains("-XX:UseAVX=3");
    assertThat(flags(FIRST_EPYC)).noneMatch(flag -> flag.contains("UseAVX"));
    assertThat(flags("fp asimd sve")).noneMatch(flag -> flag.contains("UseAVX"));
  }

  @ParameterizedTest
  @CsvSource({
    "ATTAIN_OPTS, -XX:UseAVX=2, -XX:UseAVX=3",
    "JAVA_TOOL_OPTIONS, -XX:UseAVX=2, -XX:UseAVX=3",
    "JDK_JAVA_OPTIONS, -XX:UseSSE=2, -XX:UseAVX=3",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, -XX:+UseParallelGC",
    "JAVA_TOOL_OPTIONS, -XX:FreqInlineSize=325, -XX:FreqInlineSize=100"
  })
  void aUsersFlagTakesThePlaceOfOursAndOfNoOther(String variable, String theirs, String ours)
      throws Exception {
    List<String> expected = new ArrayList<>(flags(SKYLAKE));
    assertThat(expected.remove(ours)).isTrue();
    assertThat(flags(SKYLAKE, variable + "=" + theirs)).containsAll(expected).doesNotContain(ours);
  }

  private List<String> flags(String processor, String... environment)
      throws IOException, InterruptedException {
    Path cpuinfo = Files.writeString(folder.resolve("cpuinfo"), "flags\t\t: " + processor + "\n");
    Path launcher = folder.resolve("attain");
    Files.writeString(
        launcher, Files.readString(Path.of("attain")).replace("/proc/cpuinfo", cpuinfo.toString()));
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    List<String> command =
        new ArrayList<>(
            List.of("env", "-i", "PATH=" + System.getenv("PATH"), "JAVA_HOME=" + folder));
    command.addAll(List.of(environment));
    command.addAll(List.of("sh", launcher.toString(), "run"));
    Jvm jvm = Jvm.start(folder, command);
    assertThat(jvm.status()).as(jvm.output()).isZero();
    return jvm.output().lines().toList();
  }
}
