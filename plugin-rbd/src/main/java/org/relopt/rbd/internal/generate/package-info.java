/** Random instances. Start at {@link CampusGenerator}. */
@NullMarked
package org.relopt.rbd.internal.generate;

import org.jspecify.annotations.NullMarked;
