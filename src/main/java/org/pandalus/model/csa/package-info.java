/** Catch-survey analysis (Collie and Sissenwine 1983), fitted by least squares. */
package org.pandalus.model.csa;
