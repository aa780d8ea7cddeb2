package org.pandalus.document;

/**
 * What names a figure or a table.
 *
 * @param id as the template gave it; empty where it has no number
 * @param label such as "Table A6-2"
 */
public record Caption(String id, String anchor, String label, Text text) {}
