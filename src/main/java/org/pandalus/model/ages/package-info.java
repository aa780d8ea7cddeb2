/** Age-structured models: cohort analysis, ADAPT and the age-structured production model. */
package org.pandalus.model.ages;
