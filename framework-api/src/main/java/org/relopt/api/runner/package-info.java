/** Where the runs of a study take place. Models and optimizers need nothing from this package. */
@NullMarked
package org.relopt.api.runner;

import org.jspecify.annotations.NullMarked;
