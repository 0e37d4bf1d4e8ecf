/** Block diagrams, fault trees and networks, with standby, repair and common causes. */
@NullMarked
package org.relopt.rbd;

import org.jspecify.annotations.NullMarked;
