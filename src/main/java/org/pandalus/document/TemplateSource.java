package org.pandalus.document;

import java.util.Optional;

/** Where templates come from. A template can read nothing else. */
public interface TemplateSource {
  /** The text of a template, by a relative name with forward slashes, such as text/summary.md. */
  Optional<String> read(String name);

  /** What to call a template in a message. */
  default String displayName(String name) {
    return name;
  }
}
