package org.pandalus.figure;

import org.pandalus.figure.draw.Label;
import java.util.List;
/** One pair of axes and what is drawn on them. */
public record Panel(Label title, Axis x, Axis y, List<Layer> layers) {}
