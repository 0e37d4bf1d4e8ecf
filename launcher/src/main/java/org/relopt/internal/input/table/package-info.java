/** The cells of CSV, TSV and xlsx files, and the ways in which spreadsheets write numbers. */
@NullMarked
package org.relopt.internal.input.table;

import org.jspecify.annotations.NullMarked;
