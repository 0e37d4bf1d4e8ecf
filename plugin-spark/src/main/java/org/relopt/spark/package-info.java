/** Runs studies on Apache Spark. Only the driver's process and the executors load Spark's classes. */
@NullMarked
package org.relopt.spark;

import org.jspecify.annotations.NullMarked;
