package org.mfclint.internal.engine;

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

  /** These rules, of which there has to be at least one, and no two with one id. */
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

  /** The rules that the class path lists as services. */
  public static Catalogue load() {
    return new Catalogue(ServiceLoader.load(Rule.class, Rule.class.getClassLoader()));
  }

  /** All rules, in their order. */
  public List<Rule> rules() {
    return List.copyOf(rules.values());
  }

  /** The rules' ids, in their order. */
  public Set<String> ids() {
    return Collections.unmodifiableSet(rules.keySet());
  }

  /** The rule with this id. */
  public Optional<Rule> find(String id) {
    return Optional.ofNullable(rules.get(id));
  }
}
