package org.pandalus.figure;

import java.util.List;
import org.pandalus.figure.draw.Label;

/** One pair of axes and what is drawn on them. */
public record Panel(Label title, Axis x, Axis y, List<Layer> layers) {}
