/** How a stock follows its surroundings: lagged correlation, and recruitment with a covariate. */
package org.pandalus.model.environment;
