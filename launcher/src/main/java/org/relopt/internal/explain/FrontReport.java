package org.relopt.internal.explain;

import java.util.SortedMap;
import org.relopt.internal.results.TradeOff;

/**
 * All that the report of {@code front} shows.
 *
 * @param shown by the index of their points: all of them, or as many as a page can hold, evenly spread
 */
public record FrontReport(TradeOff front, SortedMap<Integer, Illustration> shown) {}
