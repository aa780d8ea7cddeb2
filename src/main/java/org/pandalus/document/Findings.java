package org.pandalus.document;

import java.util.List;

/** What reading the templates found. Each message begins with a template, line and column. */
public record Findings(List<String> errors, List<String> warnings) {}
