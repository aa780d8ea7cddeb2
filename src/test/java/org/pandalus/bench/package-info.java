/** The figures of {@code docs/performance.md}. No test runs them. */
package org.pandalus.bench;
