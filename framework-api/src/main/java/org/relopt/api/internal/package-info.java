/** Shared by the API and the host. Not for plugins: it may change in any release. */
@NullMarked
package org.relopt.api.internal;

import org.jspecify.annotations.NullMarked;
