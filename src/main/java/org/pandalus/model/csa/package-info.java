/** Catch-survey analysis (Collie and Sissenwine 1983), by least squares or maximum likelihood. */
package org.pandalus.model.csa;
