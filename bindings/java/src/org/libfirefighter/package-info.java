/**
 * Containing a spread on a network, with proven bounds. Start at {@link Instance}.
 *
 * <p>A fire starts at the sources at time 0. At each step t = 1, 2, ... up to B(t) unburnt vertices
 * are protected, then the fire crosses one edge. Vertices are numbered from 0 and steps from 1.
 *
 * <p>A call that the library refuses throws {@link FirefighterException} and changes nothing. No
 * argument may be null. Arrays are copied on the way in and out, and lists are unmodifiable. Later
 * releases may add enum constants.
 */
package org.libfirefighter;
