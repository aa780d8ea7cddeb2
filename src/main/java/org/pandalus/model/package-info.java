/** What every model offers. One package a model lies below: typed data in, a fit out. */
package org.pandalus.model;
