package org.pandalus.result;

import java.util.List;

/**
 * What an assessment says of itself. Text that was not declared is empty.
 *
 * @param date as declared; no clock reaches a report
 * @param credit whose data and methods these are
 * @param simulated whether the data are simulated, which every page must then say
 * @param version of Pandalus
 */
public record About(
    String title,
    String subtitle,
    List<String> authors,
    String date,
    String credit,
    boolean simulated,
    long seed,
    String version) {}
