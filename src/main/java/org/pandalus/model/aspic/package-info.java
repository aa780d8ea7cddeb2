/** The non-equilibrium surplus-production model of ASPIC (Prager 1994). */
package org.pandalus.model.aspic;
