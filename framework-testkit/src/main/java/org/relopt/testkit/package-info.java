/** JUnit 5 contract tests. Extend the class for your kind of plugin, and name the plugin. */
@NullMarked
package org.relopt.testkit;

import org.jspecify.annotations.NullMarked;
