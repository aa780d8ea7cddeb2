package org.pandalus.document.value;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The forms that one declared name takes in templates, labels and headings. */
public final class Spelling {
  private static final Pattern YEAR = Pattern.compile("(?!.*per_)(.*_)?(year|season)");

  private Spelling() {}

  /** Such as postRecruits. */
  public static String camel(String name) {
    StringBuilder camel = new StringBuilder(name.length());
    boolean capital = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        camel.append(capital ? Character.toUpperCase(c) : c);
      }
      capital = !Character.isLetterOrDigit(c);
    }
    return camel.toString();
  }

  /** Such as "Post recruits". */
  public static String words(String name) {
    String spaced = name.replace('_', ' ');
    return spaced.isEmpty()
        ? ""
        : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
  }

  /** Such as post-recruits, with only what a label or a file's name may hold. */
  public static String slug(String name) {
    String bare = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String slug = bare.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    return slug.isEmpty() ? "n" + Integer.toHexString(name.hashCode()) : slug;
  }

  /** The declared name that a template means, in either spelling. */
  public static Optional<String> among(String wanted, Collection<String> declared) {
    return declared.contains(wanted)
        ? Optional.of(wanted)
        : declared.stream().filter(name -> camel(name).equals(wanted)).findFirst();
  }

  /** Whether a quantity or column of this name holds years. */
  public static boolean isYear(String name) {
    return YEAR.matcher(name).matches();
  }
}
