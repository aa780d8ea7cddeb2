/** Growth, maturity and weight at age, and tests on mean lengths. */
package org.pandalus.model.biology;
