package org.pandalus.build;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pandalus.document.Document;
import org.pandalus.document.Documents;

/**
 * Writes a scrap of text in each format and throws it away. The templates are filled on one thread,
 * so another is free to load the fonts and the code that the real report will need.
 */
final class Rehearsal {
  private static final String SCRAP =
      """
      # A *heading*

      Some **words**, *a* [link](#sec:a), $x^2$ and $\\frac{a}{b}$.

      ## Another {#sec:a}

      - An item

      | A | *B* |
      |---|-----|
      | a | 1.5 |
      """;

  private static final AtomicBoolean DONE = new AtomicBoolean();

  private Rehearsal() {}

  /** Starts it, unless this process has had one. */
  static void start(Set<Format> formats, Runner runner) {
    if (!DONE.getAndSet(true)) {
      runner.meanwhile(() -> run(formats));
    }
  }

  private static void run(Set<Format> formats) {
    Document scrap = scrap();
    for (Format format : formats) {
      Sha256.of(write(scrap, format));
    }
  }

  static Document scrap() {
    return Documents.scrap(new Templates(), SCRAP);
  }

  /** The attachment is a manifest, since a build also writes one and reads the last. */
  static byte[] write(Document scrap, Format format) {
    byte[] manifest = Manifest.by("").json();
    Manifest.parse(manifest);
    return format.prepare(scrap, List.of(Report.attachment(Manifest.FILE, "", manifest))).get();
  }
}
