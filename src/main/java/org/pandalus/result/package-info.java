/**
 * {@link org.pandalus.result.Results}: tidy values with their units and the run that made them,
 * beside the declared tables and their provenance. Templates read nothing else.
 */
package org.pandalus.result;
