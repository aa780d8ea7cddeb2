package org.pandalus.document.fill;

import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.markup.Declared;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Spelling;
import org.pandalus.figure.Layer;

/** The tags that templates can use, and the figure or table that they are filling in. */
final class Vocabulary {
  private static final String AXES = "x y unit xUnit log xLog zero xMin xMax yMin yMax";

  /** These give way to a macro of the same name, which older folders may have. */
  private static final Set<String> YIELDING = Set.of("lights", "quadrants");

  private static final String LAYER = "of label style x each";
  private static final String INTERVAL = " band low high";

  private static final Pattern TAG_NAME = Pattern.compile("(</?@)([a-z]++)(?=[\\s/>])");

  private interface Action {
    void run(Call call) throws TemplateException, IOException;
  }

  private final Draft draft;
  private final Map<String, TemplateModel> tags = new LinkedHashMap<>();
  private @Nullable FigureTag figure;
  private @Nullable TableTag table;

  Vocabulary(Draft draft) {
    this.draft = draft;
    add("figure", "id caption alt columns height sharedY " + AXES, this::figure);
    add("panel", "title " + AXES, call -> inFigure(call).panel(call));
    add(
        "line",
        LAYER + INTERVAL + " dots smooth",
        call ->
            layers(call)
                .series(
                    call,
                    call.flag("dots", false)
                        ? Layer.Kind.PATH
                        : call.flag("smooth", false) ? Layer.Kind.CURVE : Layer.Kind.LINE));
    add("points", LAYER + INTERVAL + " tags", call -> layers(call).series(call, Layer.Kind.POINTS));
    add(
        "bars",
        LAYER + INTERVAL + " stacked",
        call ->
            layers(call)
                .series(call, call.flag("stacked", false) ? Layer.Kind.STACKED : Layer.Kind.BARS));
    add("path", "of label style x", call -> layers(call).path(call));
    add("cloud", "of label x", call -> layers(call).cloud(call));
    add("rule", "at x label style", call -> layers(call).rule(call));
    add("quadrants", "at x", call -> layers(call).quadrants(call));
    add("bubbles", "of label style x y", call -> layers(call).bubbles(call));
    add("lights", "of label", call -> layers(call).lights(call));
    add("waterfall", "of start startLabel endLabel", call -> layers(call).waterfall(call));
    add("map", "of land tags", call -> layers(call).map(call));
    add("table", "id caption note heading summary of", this::table);
    add("column", "of each heading group unit decimals", call -> inTable(call).column(call));
    add("row", "cells heading strong", call -> inTable(call).row(call));
    add("caution", "", call -> declare(call, new Declared.Caution(call.place(), call.body())));
    add(
        "references",
        "file heading",
        call ->
            declare(
                call,
                new Declared.References(call.place(), call.text("file"), call.words("heading"))));
    add("appendices", "", call -> declare(call, new Declared.Appendices(call.place())));
    add(
        "document",
        "title subtitle prefix brief",
        call ->
            declare(
                call,
                new Declared.Front(
                    call.place(),
                    Marks.plain(call.words("title")),
                    Marks.plain(call.words("subtitle")),
                    Marks.plain(call.words("prefix")),
                    call.flag("brief", false))));
  }

  /** A template with a capital on each of our tags, so that a variable named row hides no tag. */
  String setApart(String template) {
    return TAG_NAME
        .matcher(template)
        .replaceAll(
            name ->
                tags.containsKey(Spelling.words(name.group(2)))
                    ? name.group(1) + Spelling.words(name.group(2))
                    : name.group());
  }

  Map<String, TemplateModel> tags() {
    return tags;
  }

  private void add(String name, String attributes, Action action) {
    List<String> allowed = attributes.isEmpty() ? List.of() : List.of(attributes.split(" ", -1));
    TemplateDirectiveModel tag =
        (environment, given, loopVariables, body) ->
            action.run(new Call(name, allowed, environment, given, body));
    tags.put(YIELDING.contains(name) ? name : Spelling.words(name), tag);
  }

  private void declare(Call call, Declared block) throws IOException {
    call.print(draft.declare(block));
  }

  private void figure(Call call) throws TemplateException, IOException {
    refuseNesting(call);
    FigureTag opened = new FigureTag(call, draft);
    figure = opened;
    String stray = call.body();
    figure = null;
    refuseText(call, stray);
    declare(call, opened.finish());
  }

  private void table(Call call) throws TemplateException, IOException {
    refuseNesting(call);
    TableTag opened = new TableTag(call, draft);
    table = opened;
    String body = call.body();
    table = null;
    Declared.Grid grid = opened.finish(body);
    refuseText(call, grid.columns().isEmpty() ? "" : body);
    declare(call, grid);
  }

  private void refuseNesting(Call call) {
    if (figure != null || table != null) {
      throw call.misuse("stands inside a figure or a table", "Close that one first.");
    }
  }

  static void refuseText(Call call, String body) {
    if (!body.isBlank()) {
      throw call.misuse(
          "holds text that would not be shown",
          "Move '"
              + Marks.plain(body).strip().lines().findFirst().orElse("")
              + "' into the caption, or outside the tag.");
    }
  }

  private FigureTag inFigure(Call call) {
    if (figure == null) {
      throw call.misuse("stands outside a figure", "Put it between <@figure> and </@figure>.");
    }
    return figure;
  }

  private Layers layers(Call call) {
    return inFigure(call).layers(call);
  }

  private TableTag inTable(Call call) {
    if (table == null) {
      throw call.misuse("stands outside a table", "Put it between <@table> and </@table>.");
    }
    return table;
  }
}
