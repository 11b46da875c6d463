package attain.problem.external;

import attain.io.Given;
import attain.io.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One table of a list in the experiment file, with its keys checked. */
record Item(Given whole, Map<String, Given> fields) {
  static List<Item> all(Given list, String key, List<String> valid) {
    List<Item> items = new ArrayList<>();
    for (Given each : list.items()) {
      String origin = each.origin() + ": item " + (items.size() + 1) + " of " + key;
      items.add(of(new Given(each.value(), origin, each.folder()), valid));
    }
    return items;
  }

  private static Item of(Given whole, List<String> valid) {
    if (!(whole.value() instanceof Map<?, ?> table)) {
      throw whole.mustBe("it", "a table such as { name = \"a\", " + valid.get(1) + " = 1, ... }");
    }
    Map<String, Given> fields = new HashMap<>();
    table.forEach(
        (typed, value) -> {
          String key =
              Names.match(typed.toString(), valid)
                  .orElseThrow(() -> whole.invalid(Names.unknown("key", typed.toString(), valid)));
          if (fields.put(key, whole.part(value)) != null) {
            throw whole.invalid(key + " is set twice");
          }
        });
    return new Item(whole, fields);
  }

  Optional<Given> find(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  Given require(String key) {
    return find(key).orElseThrow(() -> whole.invalid("'" + key + "' is missing"));
  }

  boolean flag(String key) {
    return find(key).map(given -> given.flag(key)).orElse(false);
  }

  void refuseBeside(String key, Stream<String> others) {
    others
        .filter(fields::containsKey)
        .findFirst()
        .ifPresent(
            other -> {
              throw whole.invalid(other + " does not go with " + key);
            });
  }
}
