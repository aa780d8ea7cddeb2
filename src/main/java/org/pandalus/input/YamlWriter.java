package org.pandalus.input;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Writes settings as YAML in one fixed form, which reads back and writes again to the same text.
 */
public final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)(?:-?\\d|\\p{L})(?:[\\p{L}\\d _./%+()-]*[\\p{L}\\d_./%)])?");

  private YamlWriter() {}

  public static String write(Setting mapping) {
    StringBuilder yaml = new StringBuilder();
    block(yaml, mapping, "");
    return yaml.toString();
  }

  /** Any text as a YAML value, in quotes where it needs them. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xfeff) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static void block(StringBuilder yaml, Setting mapping, String indent) {
    for (Setting value : mapping.allEntries().values()) {
      yaml.append(indent).append(scalar(value.key())).append(':');
      if (value.isMapping() && !value.allEntries().isEmpty()) {
        block(yaml.append('\n'), value, indent + "  ");
      } else {
        yaml.append(' ').append(flow(value)).append('\n');
      }
    }
  }

  private static String flow(Setting value) {
    if (value.isList()) {
      return "[" + String.join(", ", value.items().stream().map(YamlWriter::flow).toList()) + "]";
    }
    if (value.isMapping()) {
      return "{"
          + String.join(
              ", ",
              value.allEntries().values().stream()
                  .map(entry -> scalar(entry.key()) + ": " + flow(entry))
                  .toList())
          + "}";
    }
    return value.content() instanceof Setting.Scalar scalar ? scalar(scalar.text()) : "~";
  }
}
