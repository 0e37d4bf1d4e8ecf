/** What the host derives from a plugin's records: descriptions, JSON Schema and instance files. */
@NullMarked
package org.relopt.internal.describe;

import org.jspecify.annotations.NullMarked;
