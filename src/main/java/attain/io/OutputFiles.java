package attain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * Writes where a user's own files may be, and replaces or removes only what attain wrote. That is a
 * file in one of attain's forms, or else one whose checksum is in the folder's ledger.
 */
public final class OutputFiles {
  private static final String LEDGER = ".written";
  private static final int HEAD_BYTES = 1 << 16;

  /** How files start in every release. */
  private static final Pattern FORMS =
      Pattern.compile(
          String.join(
              "|",
              // A page, and a figure as SVG or PNG.
              "<!DOCTYPE html>\n<html lang=\"en\">.{0,200}default-src \\S+; img-src data:; style-src",
              "<svg xmlns=[^>]* role=\"img\" fill=\"none\" stroke-linejoin=\"round\"",
              "\\x89PNG.{20}\\x08\\x03.{0,1200}pHYs(\\x00\\x00\\.#){2}",
              // Exported sets. MOEA Framework's own name their problem.
              "# Version=5\n# NumberOfVariables=",
              "# Variables = \\d+\n# Objectives = \\d+\n",
              // A verdict.
              "\\{\n  \"name\": [^\n]*\n  \"sentences\": \\[",
              // A front, a study's parameters, a suite's scores, and the results of bench.
              "[^\n]*,algorithm,sample,seed\n",
              "algorithm,sample,id\\b",
              "problem,algorithm,sample,seed,hypervolume,relative_hypervolume,",
              "\\[\\s*\\{\\s*\"name\"[^}]*\"unit\" ?: \"(microseconds|times the other's time)\""),
          Pattern.DOTALL);

  private OutputFiles() {}

  /**
   * As {@link AtomicFiles#write}.
   *
   * @throws InputException if a file that attain did not write is in the way
   */
  public static void write(Path file, AtomicFiles.Content content) {
    requireReplaceable(List.of(file));
    AtomicFiles.write(file, content, whole -> record(file, whole));
  }

  public static void writeString(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Lets a command stop before it has computed or written anything. */
  public static void requireReplaceable(List<Path> files) {
    for (Path file : files) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && !Files.isDirectory(file)
          && !isOwn(file)) {
        throw InputException.in(
            file,
            "would be overwritten, and attain did not write it or it has been changed since; move it, or name another place for the output");
      }
    }
  }

  /** Removes those of the files that attain wrote. */
  public static void remove(List<Path> files) {
    // Judged first, as one may vouch for another.
    files.stream().filter(OutputFiles::isOwn).toList().forEach(Disk::remove);
  }

  /** Whether the file exists, and starts as only attain's do. */
  public static boolean hasOwnForm(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return FORMS
          .matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    } catch (IOException e) {
      throw IoErrors.cannot("read", file, e);
    }
  }

  private static boolean isOwn(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    if (file.toFile().length() == 0 || hasOwnForm(file)) {
      return true;
    }
    List<String> entries = entries(file);
    return entries.isEmpty()
        ? isVouchedFor(file.toAbsolutePath().normalize())
        : entries.contains(entry(file, file));
  }

  /** Earlier releases kept no ledger, so their other files speak for one that has no form. */
  private static boolean isVouchedFor(Path file) {
    String name = String.valueOf(file.getFileName());
    Path folder = file.resolveSibling("");
    String above = String.valueOf(folder.getFileName());
    return (name.matches(".*\\.(pdf|txt)")
            && hasOwnForm(file.resolveSibling(name.replaceFirst("...$", "svg"))))
        || (name.equals("parameters.csv")
            && Files.isDirectory(folder.resolve("sampled"))
            && hasOwnForm(folder.resolveSibling(above + ".set")))
        || (name.startsWith("suite-") && hasOwnForm(file.resolveSibling("scores.csv")))
        || links(file.resolveSibling("index.html"), name)
        || links(file.resolveSibling("classic.html"), name)
        || links(folder.resolveSibling("index.html"), above + "/" + name);
  }

  private static boolean links(Path page, String address) {
    return hasOwnForm(page) && read(page).contains("href=\"" + address + "\"");
  }

  /** It only grows, so processes that share a folder need no lock. */
  private static synchronized void record(Path file, Path whole) {
    if (hasOwnForm(whole)) {
      return;
    }
    String entry = entry(file, whole);
    if (!entries(file).contains(entry)) {
      try {
        Files.writeString(
            file.resolveSibling(LEDGER),
            entry + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw IoErrors.cannot("write", file.resolveSibling(LEDGER), e);
      }
    }
  }

  private static List<String> entries(Path file) {
    Path ledger = file.resolveSibling(LEDGER);
    return Files.exists(ledger)
        ? read(ledger).lines().filter(line -> line.endsWith(" " + file.getFileName())).toList()
        : List.of();
  }

  private static String entry(Path file, Path content) {
    try {
      return Long.toHexString(FileUtils.checksumCRC32(content.toFile())) + " " + file.getFileName();
    } catch (IOException e) {
      throw IoErrors.cannot("read", file, e);
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw IoErrors.cannot("read", file, e);
    }
  }
}
