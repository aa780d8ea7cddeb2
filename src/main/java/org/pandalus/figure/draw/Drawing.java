package org.pandalus.figure.draw;

import java.util.List;

/** A finished picture, in points, with its marks in the order of painting. */
public record Drawing(double width, double height, List<Mark> marks) {}
