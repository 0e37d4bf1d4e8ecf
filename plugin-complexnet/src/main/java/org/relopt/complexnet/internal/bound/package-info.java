/** The search trees and their bounds. Start at {@code ComplexNetBranching}. */
@NullMarked
package org.relopt.complexnet.internal.bound;

import org.jspecify.annotations.NullMarked;
