package attain.problem.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import attain.io.TextFiles;
import attain.problem.ModelObserver;
import attain.problem.process.Command;
import attain.problem.process.Conversation;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import attain.text.NoticeKind;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Python that runs one of attain's adapters for a user's function.
 *
 * <p>An adapter is a module in this package's resources with a {@code main(request)}. It has the
 * {@link #SHARED_MODULES} to build on, and sends the messages that {@link #receive} reads.
 */
public final class PythonProcess implements AutoCloseable {
  /** Each imports only those before it. */
  private static final List<String> SHARED_MODULES =
      List.of("attain_channel", "attain_seeds", "attain_inputs", "attain_function");

  private static final String GREETING = "attain-adapter";

  /** Valid in any Python, so that an old one says what is wrong. */
  private static final String FIRST_WORDS =
      "import sys; sys.version_info < (3, 9) and sys.exit('attain needs Python 3.9 or newer, not '"
          + " + sys.version.split()[0]); exec(sys.stdin.buffer.read(%s))";

  /**
   * Unless the user has set them. The order of a set must be the same in every process, and runs
   * use the cores already.
   */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("PYTHONHASHSEED", "0", "OMP_NUM_THREADS", "1");

  /** A crash prints Python's stack, which ends with the adapter's own frames. */
  private static final Conversation.Wording WORDING = new Conversation.Wording("Python", "", 12);

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What an adapter says besides its answers. */
  public record Message(String kind, String text) {
    /** Call it outside an exchange, which would add Python's standard error to the traceback. */
    public void throwIfError() {
      if (kind.equals("error")) {
        throw new ProgramException(text);
      }
    }
  }

  private final Conversation conversation;
  private final ModelObserver observer;

  /**
   * Starts Python and the adapter.
   *
   * @param adapter its modules, of which the last has {@code main}
   * @param details what its request holds besides the function and the time of this start
   */
  public PythonProcess(
      PythonFunction function,
      List<String> adapter,
      Map<String, Object> details,
      Timeouts timeouts,
      ModelObserver observer) {
    this.observer = observer;
    byte[] start = source("attain_start").getBytes(UTF_8);
    Map<String, Object> request = new HashMap<>(details);
    request.put("folder", function.folder());
    request.put("module", function.module());
    request.put("function", function.name());
    request.put("started", (System.currentTimeMillis() + 1) / 1e3);
    Map<String, String> modules = new LinkedHashMap<>();
    Stream.concat(SHARED_MODULES.stream(), adapter.stream())
        .forEach(name -> modules.put(name, source(name)));
    conversation =
        new Conversation(
            command(function.interpreter(), start.length),
            unset(ENVIRONMENT),
            timeouts,
            WORDING,
            observer);
    try {
      conversation.exchange(
          (requests, answers) -> {
            requests.write(start);
            requests.write(JSON.writeValueAsBytes(Map.of("modules", modules, "request", request)));
            requests.write('\n');
            requests.flush();
            return skipToGreeting(answers);
          });
    } catch (RuntimeException e) {
      conversation.close();
      throw e;
    }
  }

  /** See {@link Conversation#exchange}. */
  public <T> T exchange(Conversation.Exchange<T> exchange) {
    return conversation.exchange(exchange);
  }

  /** Reads a message's line. Gives nothing for one that only the observer needs to hear. */
  public Optional<Message> receive(String line) throws IOException {
    JsonNode message = JSON.readTree(line);
    String kind = message.path("kind").asText();
    String text = message.path("text").asText();
    switch (kind) {
      case "read" -> path(text).ifPresent(observer::read);
      case "wrote" -> path(text).ifPresent(observer::wrote);
      case "reread", "handed" ->
          path(text).ifPresent(file -> observer.usedAsScratch(file, kind.equals("reread")));
      case "warning" -> observer.warn(NoticeKind.QUOTED.of(harmless(text)));
      default -> {
        return Optional.of(new Message(kind, harmless(text)));
      }
    }
    return Optional.empty();
  }

  /** Within an exchange: the next message that is not only for the observer. */
  public Message next(InputStream answers) throws IOException {
    Optional<Message> message = Optional.empty();
    while (message.isEmpty()) {
      message = receive(Conversation.readLine(answers));
    }
    return message.get();
  }

  /** Lets Python exit in good order. Input that ends without a last byte means a killed attain. */
  @Override
  public void close() {
    conversation.closeAfter((byte) 0);
  }

  /** A wrapper script, or Python's own start-up files, may print before the adapter runs. */
  private String skipToGreeting(InputStream answers) throws IOException {
    String line = Conversation.readLine(answers);
    for (; !line.equals(GREETING); line = Conversation.readLine(answers)) {
      byte[] printed = (line + "\n").getBytes(UTF_8);
      observer.printed(printed, line.isEmpty() ? 0 : printed.length);
    }
    return line;
  }

  /** Output is unbuffered, so that a crash loses none. */
  private static Command command(Command interpreter, int startLength) {
    List<String> words = new ArrayList<>(interpreter.words());
    words.addAll(List.of("-u", "-c", FIRST_WORDS.formatted(startLength)));
    return new Command(words, interpreter.folder());
  }

  private static Map<String, String> unset(Map<String, String> environment) {
    Map<String, String> unset = new HashMap<>(environment);
    unset.keySet().removeAll(System.getenv().keySet());
    return unset;
  }

  private static String source(String module) {
    return TextFiles.readResource(PythonProcess.class, module + ".py");
  }

  private Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      observer.warn(NoticeKind.UNWATCHED_FILE.of(harmless(name)));
      return Optional.empty();
    }
  }

  /** Without control characters, which a terminal would obey. */
  private static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
  }
}
