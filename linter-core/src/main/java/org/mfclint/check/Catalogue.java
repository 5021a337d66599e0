package org.mfclint.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.mfclint.lint.Rule;

/** The rules on the class path, in the order in which they are listed there. */
public final class Catalogue {
  private final Map<String, Rule> rules = new LinkedHashMap<>();

  public Catalogue(Iterable<Rule> found) {
    for (Rule rule : found) {
      Rule rival = rules.put(rule.info().id(), rule);
      if (rival != null) {
        throw new IllegalStateException(
            rival.getClass().getName()
                + " and "
                + rule.getClass().getName()
                + " are both named "
                + rule.info().id());
      }
    }
    if (rules.isEmpty()) {
      throw new IllegalStateException("no rules on the class path: add org.mfclint:rules");
    }
  }

  public static Catalogue load() {
    return new Catalogue(ServiceLoader.load(Rule.class, Rule.class.getClassLoader()));
  }

  public List<Rule> rules() {
    return List.copyOf(rules.values());
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(rules.keySet());
  }

  public Optional<Rule> find(String id) {
    return Optional.ofNullable(rules.get(id));
  }
}
