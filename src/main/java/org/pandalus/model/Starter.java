package org.pandalus.model;

/**
 * A small working assessment, with one run named for its model.
 *
 * @param yaml the text of {@code assessment.yaml}
 * @param data the text of {@code data.csv}
 */
public record Starter(String yaml, String data) {}
