package org.pandalus.result;

import java.util.Map;

/**
 * How a run was declared.
 *
 * @param title its declared title, or else its name
 * @param like the run that it varies, or nothing
 * @param settings every setting in force as text, in declared order, under dotted keys such as
 *     {@code bootstrap.trials}
 */
public record RunInfo(
    String name, String model, String title, String like, Map<String, String> settings) {}
