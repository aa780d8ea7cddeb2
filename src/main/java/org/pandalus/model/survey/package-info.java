/** Survey indices from tows, and their split into recruits and post-recruits. */
package org.pandalus.model.survey;
